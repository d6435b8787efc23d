package org.cascadelang.lang.ui.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.Navigator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;

/** Lists references in the Search view, by file and line. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
    private static final Comparator<Reference> IN_READING_ORDER = Comparator.comparing(
                    (Reference reference) -> reference.file().path())
            .thenComparingInt(reference -> reference.span().offset());

    public ReferencesPage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer table) {
        table.setContentProvider(
                (IStructuredContentProvider) result -> Arrays.stream(((ReferenceResult) result).getElements())
                        .map(Reference.class::cast)
                        .sorted(IN_READING_ORDER)
                        .toArray());
        table.setLabelProvider(LabelProvider.createTextImageProvider(
                row -> label((Reference) row), row -> CascadePlugin.icon(ElementKind.FILE)));
    }

    private static String label(Reference reference) {
        return reference.file().name() + ":" + reference.line() + ":  " + reference.text();
    }

    @Override
    protected void configureTreeViewer(TreeViewer tree) {
        throw new UnsupportedOperationException("The page has only the flat layout.");
    }

    @Override
    protected void elementsChanged(Object[] changed) {
        getViewer().refresh();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Ui.attempt("Open", () -> Navigator.reveal(((Reference) match.getElement()).file(), new Span(offset, length)));
    }
}
