package org.cascadelang.lang.ide.internal.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** The commands of {@code workspace/executeCommand}. Only {@link #GENERATE} writes files. */
final class ServerCommands {
    /** Takes a document's URI and, if wanted, the URI of a source folder and a package. */
    static final String GENERATE = "cascade.server.generate";
    /** Takes a document's URI, and answers with an HTML page. */
    static final String REPORT = "cascade.server.report";

    static final String EXAMPLES = "cascade.server.examples";
    /** Takes a workspace edit, and has the editor make it. It is a quick fix for editors that know only commands. */
    static final String APPLY_EDIT = "cascade.server.applyEdit";

    static final List<String> NAMES = List.of(GENERATE, REPORT, EXAMPLES, APPLY_EDIT);

    private final Workspace workspace;
    private final RequestScheduler requests;
    private final Supplier<LanguageClient> client;

    ServerCommands(Workspace workspace, RequestScheduler requests, Supplier<LanguageClient> client) {
        this.client = client;
        this.workspace = workspace;
        this.requests = requests;
    }

    CompletableFuture<Object> execute(ExecuteCommandParams params) {
        String uri = argument(params, 0).orElse("The document");
        return switch (params.getCommand()) {
            case GENERATE -> generate(uri, params);
            case REPORT -> requests.latest(uri, view -> view.snapshot().report(), (view, html) -> html);
            case EXAMPLES -> CompletableFuture.completedFuture(workspace.examples());
            case APPLY_EDIT -> applyEdit(params);
            default -> invalid("The commands are " + NAMES + ".");
        };
    }

    private static CompletableFuture<Object> invalid(String reason) {
        return CompletableFuture.failedFuture(
                new ResponseErrorException(new ResponseError(ResponseErrorCode.InvalidParams, reason, null)));
    }

    private CompletableFuture<Object> applyEdit(ExecuteCommandParams params) {
        if (params.getArguments() == null
                || params.getArguments().isEmpty()
                || !(params.getArguments().get(0) instanceof JsonObject given)) {
            return invalid(APPLY_EDIT + " takes a workspace edit.");
        }
        WorkspaceEdit edit = new MessageJsonHandler(Map.of()).getGson().fromJson(given, WorkspaceEdit.class);
        return client.get().applyEdit(new ApplyWorkspaceEditParams(edit)).thenApply(answer -> answer);
    }

    /** Controllers are made for the text that the user saw, never for what was typed while the solver worked. */
    private CompletableFuture<Object> generate(String uri, ExecuteCommandParams params) {
        AtomicBoolean asked = new AtomicBoolean();
        return requests.latest(
                uri,
                view -> {
                    if (asked.getAndSet(true)) {
                        throw new RefusedException(
                                "Nothing was generated, since the plant changed while it was being solved.");
                    }
                    return view.snapshot().generate(sourceFolder(params), argument(params, 2));
                },
                (view, done) -> Map.of("mainClass", done.mainClass().toUri().toString(), "summary", done.summary()));
    }

    private static Path sourceFolder(ExecuteCommandParams params) {
        Optional<String> given = argument(params, 1);
        Optional<Path> folder = given.isPresent()
                ? given.flatMap(Uris::file)
                : argument(params, 0).flatMap(Uris::file).map(file -> file.resolveSibling("src-gen"));
        return folder.orElseThrow(() -> new RefusedException("Name a folder for the controllers, as a file: URI."));
    }

    private static Optional<String> argument(ExecuteCommandParams params, int index) {
        List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
        return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive given
                ? Optional.of(given.getAsString()).filter(text -> !text.isBlank())
                : Optional.empty();
    }
}
