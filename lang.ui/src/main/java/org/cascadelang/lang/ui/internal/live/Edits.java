package org.cascadelang.lang.ui.internal.live;

import java.util.List;
import java.util.function.Consumer;
import org.cascadelang.lang.ide.frontend.Edit;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;

/** Changes to Eclipse's documents. */
public final class Edits {
    private Edits() {}

    /** Applies the edits as one step to undo. */
    public static void apply(IDocument text, List<Edit> edits) {
        MultiTextEdit all = new MultiTextEdit();
        edits.forEach(edit ->
                all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text())));
        try {
            new RewriteSessionEditProcessor(text, all, TextEdit.NONE).performEdits();
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The edits do not fit the text.", e);
        }
    }

    static IDocumentListener listener(Consumer<DocumentEvent> afterEdit) {
        return new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                afterEdit.accept(event);
            }
        };
    }
}
