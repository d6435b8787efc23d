package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.outline.QuickOutline;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens the quick outline. */
public final class ShowOutline extends EditorCommand {
    public ShowOutline() {
        super("Quick Outline");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        Snapshot version = live.snapshot();
        Tasks.run(title(), monitor -> version.outline(), outline -> {
            if (live.isCurrent(version) && LiveText.of(editor).isPresent()) {
                new QuickOutline(editor, outline).open();
            }
        });
    }
}
