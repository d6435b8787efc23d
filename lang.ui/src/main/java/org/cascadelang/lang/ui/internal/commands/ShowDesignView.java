package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.view.DesignViewPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens the design view beside the text. */
public final class ShowDesignView extends EditorCommand {
    public ShowDesignView() {
        super("Show Design View");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        DesignViewPart.showFor(editor);
    }
}
