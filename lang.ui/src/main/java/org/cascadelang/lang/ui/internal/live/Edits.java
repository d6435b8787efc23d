package org.cascadelang.lang.ui.internal.live;

import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.ide.frontend.Edit;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Changes to Eclipse's documents. */
public final class Edits {
    private Edits() {}

    /** Applies the edits as one step to undo. */
    public static void apply(IDocument text, List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
        Optional<IDocumentUndoManager> undo =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(text));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            new RewriteSessionEditProcessor(text, all, TextEdit.NONE).performEdits();
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The edits do not fit the text.", e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
