package org.cascadelang.lang.ui.internal;

import java.util.function.Consumer;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;

/** Listeners to Eclipse's documents, as lambdas. */
public final class DocumentListeners {
    private DocumentListeners() {}

    public static IDocumentListener afterEdit(Consumer<DocumentEvent> afterEdit) {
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
