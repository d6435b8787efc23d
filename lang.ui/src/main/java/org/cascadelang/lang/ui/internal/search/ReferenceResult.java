package org.cascadelang.lang.ui.internal.search;

import java.util.Arrays;
import java.util.function.Predicate;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.jspecify.annotations.Nullable;

/** The references that were found. Through its adapters, Eclipse marks them in the editors and follows later edits. */
public final class ReferenceResult extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ReferenceQuery query;

    ReferenceResult(ReferenceQuery query) {
        this.query = query;
    }

    @Override
    public String getLabel() {
        return query.getLabel() + ": " + getMatchCount() + " found";
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
        return null;
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public @Nullable IFile getFile(Object element) {
        return element instanceof Reference reference
                ? reference.file().resource().orElse(null)
                : null;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        IFile file = getFile(match.getElement());
        return file != null && file.equals(ResourceUtil.getFile(editor.getEditorInput()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return matches(match -> isShownInEditor(match, editor));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matches(match -> file.equals(getFile(match.getElement())));
    }

    private Match[] matches(Predicate<Match> wanted) {
        return Arrays.stream(getElements())
                .flatMap(element -> Arrays.stream(getMatches(element)))
                .filter(wanted)
                .toArray(Match[]::new);
    }
}
