package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.cascadelang.lang.ide.internal.server.ServerLauncher;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What only shows on the wire: positions, versions, capabilities, errors and the end of a session. */
class ProtocolTest extends EditorTest {
    /** It reports each closed pipe with a stack trace. */
    private static final Logger PIPES = Logger.getLogger(Launcher.class.getPackageName());

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final BlockingQueue<JsonObject> statuses = new LinkedBlockingQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private OutputStream toServer;
    private Future<Integer> exitStatus;
    private LanguageServer server;
    private TextDocumentService documents;
    private TextDocumentIdentifier document;
    private int version = 1;

    @BeforeEach
    void connect() throws IOException {
        PIPES.setLevel(Level.SEVERE);
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        toServer = Channels.newOutputStream(up.sink());
        exitStatus = threads.submit(() -> ServerLauncher.run(
                workspace, Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
        Launcher<LanguageServer> launcher = Launcher.createLauncher(
                new Inbox(), LanguageServer.class, Channels.newInputStream(down.source()), toServer, threads, null);
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        documents = server.getTextDocumentService();
        document = new TextDocumentIdentifier(
                folder.resolve("my plants [1]/plant.cascade").toUri().toString());
    }

    @AfterEach
    void hangUp() {
        threads.shutdownNow();
    }

    private void start(String text) {
        CompletionCapabilities completion = new CompletionCapabilities(new CompletionItemCapabilities(true));
        ClientCapabilities capabilities = new ClientCapabilities();
        capabilities.setTextDocument(new TextDocumentClientCapabilities());
        capabilities.getTextDocument().setCompletion(completion);
        InitializeParams params = new InitializeParams();
        params.setCapabilities(capabilities);
        server.initialize(params).join();
        server.initialized(new InitializedParams());
        documents.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(document.getUri(), "cascade", 1, text)));
    }

    private void change(Range range, String text) {
        documents.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(document.getUri(), ++version),
                List.of(new TextDocumentContentChangeEvent(range, text))));
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    private CompletableFuture<Object> execute(String command) {
        return server.getWorkspaceService()
                .executeCommand(new ExecuteCommandParams(command, List.of(document.getUri())));
    }

    @Test
    void columnsCountUtf16UnitsAndAnswersCarryTheirVersion() throws InterruptedException {
        start("cascade Lag\r\n/*😀*/ subsystem s { A = -1  Bw = 1  C = 1 }\r\n");
        assertThat(published.take().getVersion()).isOne();
        change(range(1, 26, 27), "rate");

        PublishDiagnosticsParams wrong = published.take();
        while (wrong.getVersion() < 2) {
            wrong = published.take();
        }
        assertThat(wrong.getDiagnostics()).extracting(Diagnostic::getRange).containsExactly(range(1, 26, 30));
        JsonObject status = statuses.take();
        while (status.get("version").getAsInt() < 2) {
            status = statuses.take();
        }
        assertThat(status.get("verdict").getAsString()).isEqualTo("invalid");

        documents.didClose(new DidCloseTextDocumentParams(document));
        assertThat(published.take().getDiagnostics()).isEmpty();
    }

    @Test
    void aHoverThatWaitsThroughAnEditAnswersForTheNewText() throws InterruptedException {
        engines.held = true;
        start("cascade Lag\nsubsystem s { A = -1  Bw = 1  C = 1 }");
        var hover = documents.hover(new HoverParams(document, new Position(1, 10)));
        engines.started.acquire();
        change(range(1, 19, 20), "7");
        engines.cancelled.acquire();
        engines.held = false;

        assertThat(hover.join().getContents().getRight().getValue()).contains("messenger M = 14");
    }

    @Test
    void proposalsAreSnippetsAndComeWhileTheSolverWorks() throws InterruptedException {
        engines.held = true;
        start(Plants.PAIR);
        engines.started.acquire();
        assertThat(documents
                        .completion(new CompletionParams(document, new Position(1, 0)))
                        .join()
                        .getRight()
                        .getItems())
                .extracting(item -> item.getTextEdit().getLeft().getNewText())
                .contains("for ${1:i} in ${2:1}..${3:n} {\n\t${0}\n\\}");
    }

    @Test
    void onlyTheCommandWritesFiles() {
        start(Plants.PAIR);
        change(range(1, 0, 0), "// saved");
        documents.didSave(new DidSaveTextDocumentParams(document));
        server.getWorkspaceService().didChangeConfiguration(new DidChangeConfigurationParams(new JsonObject()));
        assertThat(execute("cascade.server.report").join().toString()).contains("<svg");
        assertThat(folder).isEmptyDirectory();

        execute("cascade.server.generate").join();
        assertThat(folder.resolve("my plants [1]/src-gen/pair/PumpController.java"))
                .exists();
        assertThat(engines.solves).hasValue(1);
    }

    @Test
    void anEditWhileGeneratingWaitsForTheSolverWritesNothing() {
        engines.held = true;
        start(Plants.PAIR);
        CompletableFuture<Object> generated = execute("cascade.server.generate");
        change(range(9, 22, 22), "1");

        assertThatThrownBy(generated::join).hasMessageContaining("Nothing was generated");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void namesAreFoundColouredAndRenamedInLinesAndColumns() {
        start("cascade Lag\nparam k = 1\nsubsystem s {\n  A = -k\n}");
        Position use = new Position(3, 7);
        assertThat(documents
                        .definition(new DefinitionParams(document, use))
                        .join()
                        .getLeft())
                .singleElement()
                .isEqualTo(new Location(document.getUri(), range(1, 6, 7)));
        assertThat(documents
                        .references(new ReferenceParams(document, use, new ReferenceContext(false)))
                        .join())
                .extracting(Location::getRange)
                .containsExactly(range(3, 7, 8));
        assertThat(documents
                        .rename(new RenameParams(document, use, "rate"))
                        .join()
                        .getChanges()
                        .get(document.getUri()))
                .containsExactly(new TextEdit(range(1, 6, 7), "rate"), new TextEdit(range(3, 7, 8), "rate"));
        // Each token is: lines down, column from the token before, length, type, modifiers.
        assertThat(Lists.partition(
                        documents
                                .semanticTokensFull(new SemanticTokensParams(document))
                                .join()
                                .getData(),
                        5))
                .map(token -> token.subList(0, 3).toString())
                .containsExactly("[0, 8, 3]", "[1, 6, 1]", "[1, 10, 1]", "[1, 2, 1]", "[0, 5, 1]");
        assertThat(documents
                        .foldingRange(new FoldingRangeRequestParams(document))
                        .join())
                .containsExactly(new FoldingRange(2, 3));
    }

    @Test
    void aRefusalIsAnErrorWithItsReasonAndNoStackTrace() {
        start(Plants.PAIR);
        assertThatThrownBy(documents.rename(new RenameParams(document, new Position(2, 11), "tank"))::join)
                .cause()
                .isInstanceOfSatisfying(ResponseErrorException.class, refusal -> {
                    assertThat(refusal.getMessage()).startsWith("tank is taken");
                    assertThat(refusal.getResponseError().getData()).isNull();
                });
    }

    @Test
    void theServerExitsCleanlyWhenToldEvenDuringASolve() throws Exception {
        engines.held = true;
        start(Plants.PAIR);
        engines.started.acquire();
        server.shutdown().join();
        server.exit();
        assertThat(exitStatus.get()).isZero();
    }

    @Test
    void theServerEndsWhenTheEditorHangsUp() throws Exception {
        start(Plants.PAIR);
        toServer.close();
        assertThat(exitStatus.get()).isOne();
    }

    /** The editor's side. */
    final class Inbox {
        @JsonNotification("textDocument/publishDiagnostics")
        public void diagnostics(PublishDiagnosticsParams params) {
            published.add(params);
        }

        @JsonNotification("cascade/status")
        public void status(JsonObject status) {
            statuses.add(status);
        }
    }
}
