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
import java.util.function.Function;
import java.util.function.Supplier;
import org.cascadelang.generator.Target;
import org.cascadelang.lang.ide.frontend.CodeSettings;
import org.cascadelang.lang.ide.frontend.OutputKind;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.cascadelang.lang.ide.internal.view.ViewPage;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;

/** The commands of {@code workspace/executeCommand}. Nothing else in the protocol writes files. */
final class ServerCommands {
    /** Takes a document's URI and, if wanted, the URI of a source folder, a package, a target, and whether to replace. */
    static final String GENERATE = "cascade.server.generate";
    /** Takes a document's URI, and answers with an HTML page. */
    static final String REPORT = "cascade.server.report";

    /** Takes a document's URI. */
    static final String LOCK = "cascade.server.lock";

    /** Takes a document's URI, the keyword of an {@link OutputKind}, and the URI of the file to write. */
    static final String WRITE = "cascade.server.write";

    /** Takes the first two of those, and answers with the URI of a file to offer to the user. */
    static final String PROPOSE_FILE = "cascade.server.proposeFile";

    static final String DESIGN_PAGE = "cascade.server.designPage";
    static final String EXAMPLES = "cascade.server.examples";
    /** Takes a workspace edit, and has the editor make it. It is a quick fix for editors that know only commands. */
    static final String APPLY_EDIT = "cascade.server.applyEdit";

    static final List<String> NAMES =
            List.of(GENERATE, REPORT, LOCK, WRITE, PROPOSE_FILE, DESIGN_PAGE, EXAMPLES, APPLY_EDIT);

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
            case LOCK -> once(uri, "locked", Snapshot::lock, summary -> summary);
            case WRITE ->
                once(uri, "written", version -> version.write(kind(params), file(params, 2)), summary -> summary);
            case PROPOSE_FILE ->
                once(
                        uri,
                        "proposed",
                        version ->
                                CompletableFuture.completedFuture(kind(params).beside(file(params, 0))),
                        file -> file.toUri().toString());
            case DESIGN_PAGE -> CompletableFuture.completedFuture(ViewPage.html());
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

    private CompletableFuture<Object> generate(String uri, ExecuteCommandParams params) {
        return once(
                uri,
                "generated",
                version -> version.generate(new CodeSettings(
                        sourceFolder(params),
                        argument(params, 3).orElse(Target.JAVA.keyword()),
                        argument(params, 2).orElse(""),
                        argument(params, 4).map(Boolean::parseBoolean).orElse(false))),
                done -> Map.of("mainClass", done.mainClass().toUri().toString(), "summary", done.summary()));
    }

    /** Files are made for the text that the user saw, never for what was typed while the solver worked. */
    private <T> CompletableFuture<Object> once(
            String uri, String done, Function<Snapshot, CompletableFuture<T>> work, Function<T, Object> answer) {
        AtomicBoolean asked = new AtomicBoolean();
        return requests.latest(
                uri,
                view -> {
                    if (asked.getAndSet(true)) {
                        throw new RefusedException(
                                "Nothing was " + done + ", since the plant changed while it was being solved.");
                    }
                    return work.apply(view.snapshot());
                },
                (view, outcome) -> answer.apply(outcome));
    }

    private static OutputKind kind(ExecuteCommandParams params) {
        return argument(params, 1)
                .flatMap(OutputKind::of)
                .orElseThrow(() ->
                        new RefusedException("Name what to write: simulation, handoff, reply, matlab or python."));
    }

    private static Path file(ExecuteCommandParams params, int index) {
        return argument(params, index)
                .flatMap(Uris::file)
                .orElseThrow(() -> new RefusedException("Name the file by a file: URI."));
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
