package org.cascadelang.lang.ide.internal.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.DocumentStatus;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/** A document that the editor has open: applies its changes, and publishes its problems and status. */
final class OpenFile {
    private final String uri;
    private final CascadeLanguageClient client;
    private final ClientFeatures features;
    private final Function<Path, String> uris;
    private final OpenDocument document;
    private int version;
    private @Nullable PublishDiagnosticsParams published;
    private @Nullable DesignView designView;
    private boolean closed;

    OpenFile(
            TextDocumentItem item,
            Workspace workspace,
            CascadeLanguageClient client,
            ClientFeatures features,
            Function<Path, String> uris) {
        this.uri = item.getUri();
        this.version = item.getVersion();
        this.client = client;
        this.features = features;
        this.uris = uris;
        // The first check may end before this constructor does.
        synchronized (this) {
            document = workspace.open(Uris.file(uri), item.getText(), this::publish);
        }
    }

    LspSnapshot view() {
        return new LspSnapshot(uri, document.snapshot(), uris, features);
    }

    synchronized void change(DidChangeTextDocumentParams params) {
        String text = document.snapshot().text();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Span replaced = change.getRange() == null
                    ? new Span(0, text.length())
                    : new Positions(text).span(change.getRange());
            text = text.substring(0, replaced.offset()) + change.getText() + text.substring(replaced.end());
        }
        version = Objects.requireNonNullElse(params.getTextDocument().getVersion(), version + 1);
        document.update(text);
    }

    synchronized void close() {
        closed = true;
        closeView();
        document.close();
        client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }

    /** Returns the design view of this file, which is opened if need be. */
    synchronized DesignView designView() {
        if (designView == null) {
            designView = document.openView(new RemoteViewHost(uri, client, this::versionOf));
        }
        return designView;
    }

    synchronized void closeView() {
        if (designView != null) {
            designView.close();
            designView = null;
        }
    }

    /** Returns the editor's number for a text, or if that has been edited since, one that it never gives. */
    private synchronized int versionOf(Snapshot snapshot) {
        return document.snapshot().text().equals(snapshot.text()) ? version : -1;
    }

    private void publish(Snapshot snapshot) {
        LspSnapshot view = new LspSnapshot(uri, snapshot, uris, features);
        DocumentStatus status = snapshot.status();
        List<Diagnostic> diagnostics =
                snapshot.problems().stream().map(view::diagnostic).toList();
        List<String> dependencies = snapshot.dependencies().stream()
                .map(file -> file.toUri().toString())
                .toList();
        synchronized (this) {
            if (!closed && document.snapshot().equals(snapshot)) {
                send(
                        new PublishDiagnosticsParams(uri, diagnostics, version),
                        status,
                        snapshot.revision(),
                        dependencies);
            }
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The answer to a refresh says nothing.
    private void send(
            PublishDiagnosticsParams diagnostics, DocumentStatus status, long revision, List<String> dependencies) {
        if (!diagnostics.equals(published)) {
            published = diagnostics;
            client.publishDiagnostics(diagnostics);
        }
        String verdict = status.verdict().map(Verdict::keyword).orElse(null);
        client.status(new CascadeLanguageClient.StatusParams(
                uri, version, verdict, status.solving(), status.label(), status.detail(), revision, dependencies));
        if (features.hintRefresh()) {
            client.refreshInlayHints();
        }
    }
}
