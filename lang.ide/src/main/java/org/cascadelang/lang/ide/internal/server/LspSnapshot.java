package org.cascadelang.lang.ide.internal.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentPositionParams;

/** One version of an open file, with its places in the protocol's terms. */
final class LspSnapshot {
    private final String uri;
    private final Snapshot snapshot;
    private final Function<Path, String> uris;
    private final ClientFeatures client;
    private final Map<String, Positions> positionsByText = new HashMap<>();

    LspSnapshot(String uri, Snapshot snapshot, Function<Path, String> uris, ClientFeatures client) {
        this.client = client;
        this.uri = uri;
        this.snapshot = snapshot;
        this.uris = uris;
    }

    String uri() {
        return uri;
    }

    ClientFeatures client() {
        return client;
    }

    Snapshot snapshot() {
        return snapshot;
    }

    Positions positions() {
        return positionsIn(snapshot.text());
    }

    int offset(TextDocumentPositionParams params) {
        return positions().offset(params.getPosition());
    }

    Location location(org.cascadelang.lang.ide.frontend.FileSpan place) {
        return new Location(
                place.otherFile().map(uris).orElse(uri),
                positionsIn(place.text()).range(place.span()));
    }

    Diagnostic diagnostic(EditorProblem problem) {
        DiagnosticSeverity severity = switch (problem.severity()) {
            case ERROR -> DiagnosticSeverity.Error;
            case WARNING -> DiagnosticSeverity.Warning;
            case INFO -> DiagnosticSeverity.Information;
        };
        Diagnostic diagnostic = new Diagnostic(
                positions().range(problem.span()), problem.message(), severity, "cascade", problem.code());
        if (client.relatedInformation()) {
            diagnostic.setRelatedInformation(problem.related().stream()
                    .map(related -> new DiagnosticRelatedInformation(location(related.location()), related.message()))
                    .toList());
        }
        return diagnostic;
    }

    private synchronized Positions positionsIn(String text) {
        return positionsByText.computeIfAbsent(text, Positions::new);
    }
}
