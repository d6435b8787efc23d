package org.cascadelang.lang.ide.internal.server;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** An editor, with the one notification that Cascade adds to the protocol. */
public interface CascadeLanguageClient extends LanguageClient {
    /** Tells how the latest text of a document stands. Editors that do not know this notification ignore it. */
    @JsonNotification("cascade/status")
    void status(StatusParams status);

    /**
     * A document's status.
     *
     * @param uri the document
     * @param version the version of its text, as the editor counts them
     * @param verdict as it is spelt in JSON, if there is one
     * @param solving whether a verdict is on its way
     * @param label a few words for a status bar
     * @param detail a sentence or two for its tooltip
     */
    record StatusParams(
            String uri, int version, @Nullable String verdict, boolean solving, String label, String detail) {}
}
