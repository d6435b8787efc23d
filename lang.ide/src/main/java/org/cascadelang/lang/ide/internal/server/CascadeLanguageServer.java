package org.cascadelang.lang.ide.internal.server;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.Hint;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.cascadelang.lang.ide.internal.text.RealPaths;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.jspecify.annotations.Nullable;

/**
 * Xtext's language server, with a {@link Workspace} in the place of its builder. The builder would validate twice and
 * generate on each keystroke, and hold every request back until the solver is done.
 */
public final class CascadeLanguageServer extends LanguageServerImpl {
    static final String UNSAVED_DATA = "cascade/unsavedData";
    static final String VIEW_EVENT = "cascade/viewEvent";

    private final Workspace workspace;
    private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();
    private final RequestScheduler requests;
    private final ServerCommands commands;
    private volatile ClientFeatures features = ClientFeatures.NONE;

    @Inject
    CascadeLanguageServer(Workspace workspace, ExecutorService threads) {
        this.workspace = workspace;
        this.requests = new RequestScheduler(files, threads);
        this.commands = new ServerCommands(workspace, requests, this::getLanguageClient);
    }

    @Override
    @SuppressWarnings("deprecation") // Editors without workspace folders still send a root.
    protected ServerCapabilities createServerCapabilities(InitializeParams params) {
        features = new ClientFeatures(params.getCapabilities());
        Optional.ofNullable(params.getRootUri()).flatMap(Uris::file).ifPresent(folders::add);
        changeFolders(Objects.requireNonNullElse(params.getWorkspaceFolders(), List.of()), List.of());
        return ServerFeatures.offeredTo(features);
    }

    /** An editor that opens a single file sends no root, which Xtext cannot do without, though it reads nothing there. */
    @Override
    @SuppressWarnings("deprecation") // Xtext still calls it.
    protected URI getBaseDir(InitializeParams params) {
        return URI.createFileURI(Path.of("").toAbsolutePath().toString());
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        changeFolders(params.getEvent().getAdded(), params.getEvent().getRemoved());
    }

    private void changeFolders(List<WorkspaceFolder> added, List<WorkspaceFolder> removed) {
        removed.forEach(folder -> Uris.file(folder.getUri()).ifPresent(folders::remove));
        added.forEach(folder -> Uris.file(folder.getUri()).ifPresent(folders::add));
        workspace.setFolders(List.copyOf(folders));
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        close(item.getUri());
        files.put(
                item.getUri(),
                new OpenFile(item, workspace, (CascadeLanguageClient) getLanguageClient(), features, this::uriOf));
    }

    /** Editors compare URIs as text, so an open file keeps the spelling that it came with. */
    private String uriOf(Path file) {
        Optional<Path> real = Optional.of(RealPaths.of(file));
        return files.keySet().stream()
                .filter(uri -> Uris.file(uri).map(RealPaths::of).equals(real))
                .findFirst()
                .orElseGet(() -> file.toUri().toString());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Optional.ofNullable(files.get(params.getTextDocument().getUri())).ifPresent(file -> file.change(params));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        close(params.getTextDocument().getUri());
    }

    private void close(String uri) {
        Optional.ofNullable(files.remove(uri)).ifPresent(OpenFile::close);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> Uris.file(change.getUri()).ifPresent(workspace::fileChanged));
    }

    /** Hears of an edit to a data file, which the protocol would report only to the server of its own language. */
    @JsonNotification(UNSAVED_DATA)
    public void unsavedData(UnsavedDataParams params) {
        Uris.file(params.uri())
                .ifPresent(file -> workspace.setUnsaved(
                        file, Optional.ofNullable(params.text()).map(text -> () -> text)));
    }

    /** Hears what happens to the design view of a document. Any event but {@code close} opens it. */
    @JsonNotification(VIEW_EVENT)
    public void viewEvent(ViewEvent event) {
        OpenFile file = files.get(event.uri());
        if (file == null) {
            return;
        }
        switch (event.kind()) {
            case "close" -> file.closeView();
            case "previewLockUpdate" -> file.designView().previewLockUpdate();
            default -> {
                DesignView view = file.designView();
                Optional.ofNullable(event.message()).ifPresent(view::receive);
                Optional.ofNullable(event.cursor())
                        .map(cursor -> file.view().positions().offset(cursor))
                        .ifPresent(view::cursorMoved);
            }
        }
    }

    /** With a message from the page, or a new place of the cursor, if that is what happened. */
    public record ViewEvent(
            String uri,
            String kind,
            @Nullable String message,
            @Nullable Position cursor) {}

    /** A file's unsaved text, or none once it is saved or closed. */
    public record UnsavedDataParams(String uri, @Nullable String text) {}

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return requests.latest(
                params.getTextDocument().getUri(),
                view -> view.snapshot().hover(view.offset(params)),
                (view, hover) -> hover.map(found -> LspConversions.hover(view, found, features.markdown()))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return requests.latest(
                params.getTextDocument().getUri(),
                view -> hintsInTime(view.snapshot()),
                (view, hints) -> LspConversions.hints(view, hints, params.getRange()));
    }

    /** An editor shows the old hints while it waits. If it can be told to ask again, a long solve replaces them. */
    private CompletableFuture<List<Hint>> hintsInTime(Snapshot snapshot) {
        CompletableFuture<List<Hint>> hints = snapshot.hints();
        return features.hintRefresh() && snapshot.status().solving()
                ? hints.completeOnTimeout(snapshot.hintsSoFar(), 250, TimeUnit.MILLISECONDS)
                : hints;
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return requests.now(params.getTextDocument(), view -> {
            List<Proposal> proposals = view.snapshot().proposals(view.offset(params));
            // The list is cut to the begun word, so it must be asked for again when that changes.
            return Either.forRight(new CompletionList(true, CompletionItems.of(proposals, view.positions(), features)));
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return requests.now(params.getTextDocument(), view -> LspConversions.fixes(view, params));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return requests.now(
                params.getTextDocument(),
                view -> Either.forLeft(view.snapshot().definition(view.offset(params)).map(view::location).stream()
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return requests.now(params.getTextDocument(), view -> LspConversions.references(view, params));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return requests.inTurn(params.getTextDocument(), view -> LspConversions.highlights(view, view.offset(params)));
    }

    @Override
    public CompletableFuture<@Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return requests.now(params.getTextDocument(), view -> {
            Optional<Range> name =
                    view.snapshot().renameable(view.offset(params)).map(view.positions()::range);
            return name.isPresent() ? Either3.forFirst(name.get()) : null;
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return requests.now(params.getTextDocument(), view -> LspConversions.rename(view, params));
    }

    @Override
    @SuppressWarnings("deprecation") // The flat form is part of the signature.
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return requests.inTurn(params.getTextDocument(), LspConversions::symbols);
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return requests.now(params.getTextDocument(), LspConversions::folds);
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return requests.now(
                params.getTextDocument(),
                view -> view.positions().edits(view.snapshot().format()));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return requests.inTurn(params.getTextDocument(), SemanticTokenEncoder::of);
    }

    @Override
    public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
        return commands.execute(params);
    }
}
