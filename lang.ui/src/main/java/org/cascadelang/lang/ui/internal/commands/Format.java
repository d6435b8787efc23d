package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lays out the whole file. */
public final class Format extends EditorCommand {
    public Format() {
        super("Format");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        if (mayChange(editor)) {
            Snapshot version = live.snapshot();
            Tasks.run(title(), monitor -> version.format(), edits -> {
                if (live.isCurrent(version)) {
                    live.apply(version, edits);
                }
            });
        }
    }
}
