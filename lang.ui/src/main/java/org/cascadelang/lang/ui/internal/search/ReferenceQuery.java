package org.cascadelang.lang.ui.internal.search;

import java.util.HashMap;
import java.util.Map;
import org.cascadelang.lang.ide.frontend.FileSpan;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.live.DocumentLines;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.Navigator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;

/** The search for a name's declaration and uses, in the version of the text in which it was asked for. */
public final class ReferenceQuery implements ISearchQuery {
    private final LiveText live;
    private final Snapshot version;
    private final int offset;
    private final ReferenceResult result = new ReferenceResult(this);
    private volatile String name = "";

    public ReferenceQuery(LiveText live, int offset) {
        this.live = live;
        this.version = live.snapshot();
        this.offset = offset;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        Map<String, DocumentLines> linesByText = new HashMap<>();
        for (FileSpan place : version.references(offset)) {
            DocumentLines lines = linesByText.computeIfAbsent(place.text(), DocumentLines::of);
            Span span = place.span();
            int line = lines.at(span.offset());
            name = place.text().substring(span.offset(), span.end());
            Navigator.fileOf(place, live)
                    .map(file ->
                            new Reference(file, span, line + 1, lines.text(line).strip()))
                    .ifPresent(reference -> result.addMatch(new Match(reference, span.offset(), span.length())));
        }
        return Status.OK_STATUS;
    }

    @Override
    public String getLabel() {
        return name.isEmpty() ? "References" : "References to " + name;
    }

    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
