package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.assist.HoverContent;
import org.cascadelang.lang.ui.internal.assist.HoverControl;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.ui.texteditor.ITextEditor;

/** Gives the keyboard to the hover that is showing, or else shows the one for the cursor. */
public final class Explain extends EditorCommand {
    public Explain() {
        super("Explain");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        if (editor.getAdapter(ITextViewer.class) instanceof TextViewer viewer && !viewer.moveFocusToWidgetToken()) {
            Snapshot version = live.snapshot();
            Tasks.run(title(), monitor -> HoverContent.at(version, selection.offset()), hover -> {
                if (hover.isPresent() && live.isCurrent(version) && viewer.getTextWidget() != null) {
                    HoverControl.showAt(viewer, hover.get());
                }
            });
        }
    }
}
