package org.cascadelang.lang.ide.internal.server;

import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** An editor, with the notifications that Cascade adds to the protocol. */
public interface CascadeLanguageClient extends LanguageClient {
    /** Tells how the latest text of a document stands. Editors that do not know this notification ignore it. */
    @JsonNotification("cascade/status")
    void status(StatusParams status);

    /** Passes on what a design view needs. It is sent only to an editor that has opened one. */
    @JsonNotification("cascade/viewAction")
    void viewAction(ViewAction action);

    /**
     * One of the things that a design view asks of the editor.
     *
     * @param version of the text that a range refers to
     * @param message for the page
     * @param reveal a place to select
     * @param edit to be made as one step
     * @param command one of the editor's own
     */
    record ViewAction(
            String uri,
            int version,
            @Nullable String message,
            @Nullable Range reveal,
            @Nullable TextEdit edit,
            @Nullable String command) {}

    /**
     * A document's status.
     *
     * @param uri the document
     * @param version the version of its text, as the editor counts them
     * @param verdict as it is spelt in JSON, if there is one
     * @param solving whether the final result is still on its way
     * @param label a few words for a status bar
     * @param detail a sentence or two for its tooltip
     * @param revision changes with the text, and with any file that the text reads
     * @param dependencies the URIs of those files
     */
    record StatusParams(
            String uri,
            int version,
            @Nullable String verdict,
            boolean solving,
            String label,
            String detail,
            long revision,
            List<String> dependencies) {}
}
