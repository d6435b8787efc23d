package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.Navigator;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;

/** Goes to the declaration of the name at the cursor. Unlike a link, it waits for the parser however long that takes. */
public final class OpenDeclaration extends EditorCommand {
    public OpenDeclaration() {
        super("Open Declaration");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        Snapshot version = live.snapshot();
        Tasks.run(title(), monitor -> version.definition(selection.offset()), declaration -> {
            if (declaration.isEmpty()) {
                editor.getAdapter(IEditorStatusLine.class).setMessage(true, "Nothing here has a declaration.", null);
            } else if (live.isCurrent(version)) {
                Navigator.fileOf(declaration.get(), live)
                        .ifPresent(
                                file -> Navigator.reveal(file, declaration.get().span()));
            }
        });
    }
}
