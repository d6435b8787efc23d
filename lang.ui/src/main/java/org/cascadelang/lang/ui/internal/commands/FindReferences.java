package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.Navigator;
import org.cascadelang.lang.ui.internal.search.ReferenceQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the declaration and the uses of the name at the cursor in the Search view. */
public final class FindReferences extends EditorCommand {
    public FindReferences() {
        super("Find References");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        Navigator.searchOpenProjects();
        NewSearchUI.runQueryInBackground(new ReferenceQuery(live, selection.offset()));
    }
}
