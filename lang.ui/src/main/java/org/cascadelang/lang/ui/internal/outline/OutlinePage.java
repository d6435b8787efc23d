package org.cascadelang.lang.ui.internal.outline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The declarations of a file. Picking one selects it in the editor, and moving the cursor picks its row. */
final class OutlinePage extends ContentOutlinePage {
    /** A tree takes a second to add some thousand rows, and longer the more it has. */
    private static final int ROWS_AT_A_TIME = 100;

    private static final int MOST_ROWS = 5000;

    private final ITextEditor editor;
    private final OutlineRow root = OutlineRow.root();
    private List<Symbol> latest = List.of();
    private Runnable stop = () -> {};

    OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Rows());
        tree.setLabelProvider(
                new DelegatingStyledCellLabelProvider(new SymbolLabels(row -> ((OutlineRow) row).symbol())));
        tree.setInput(root);
        // Unlike the viewer, the widget reports only what the user picks.
        tree.getTree().addListener(SWT.Selection, event -> revealPick());
        stop = ViewerSession.attach(editor.getAdapter(ITextViewer.class), this::start);
    }

    private void start(ViewerSession session) {
        session.follow(ViewerSession.PAUSE_IN_TYPING, Snapshot::outline, symbols -> {
            latest = abridged(symbols);
            fill(session);
        });
        if (session.viewer() instanceof TextViewer viewer) {
            ISelectionChangedListener moves = event -> pickRowAt(viewer);
            viewer.addPostSelectionChangedListener(moves);
            session.onEnd(() -> viewer.removePostSelectionChangedListener(moves));
        }
    }

    private static List<Symbol> abridged(List<Symbol> symbols) {
        if (symbols.size() <= MOST_ROWS) {
            return symbols;
        }
        Symbol next = symbols.get(MOST_ROWS);
        Symbol rest = new Symbol(
                (symbols.size() - MOST_ROWS) + " more",
                "",
                ElementKind.BLOCK,
                next.whole(),
                next.selection(),
                List.of());
        return Stream.concat(symbols.stream().limit(MOST_ROWS), Stream.of(rest)).toList();
    }

    /** Keystrokes get their turn between the batches. */
    private void fill(ViewerSession session) {
        int rows = Math.min(latest.size(), root.children().size() + ROWS_AT_A_TIME);
        root.update(latest.subList(0, rows), getTreeViewer());
        if (rows < latest.size()) {
            session.later(() -> fill(session));
        }
    }

    private void revealPick() {
        if (getTreeViewer().getStructuredSelection().getFirstElement() instanceof OutlineRow picked) {
            Span name = picked.symbol().selection();
            editor.selectAndReveal(name.offset(), name.length());
        }
    }

    /** Opens no row, since a large file would end up with all of them open. */
    private void pickRowAt(TextViewer viewer) {
        if (!editor.equals(editor.getSite().getPage().getActivePart())) {
            return;
        }
        int cursor = viewer.getSelectedRange().x;
        Optional<OutlineRow> row = root.childAt(cursor);
        while (row.isPresent()
                && getTreeViewer().getExpandedState(row.get())
                && row.get().childAt(cursor).isPresent()) {
            row = row.get().childAt(cursor);
        }
        getTreeViewer().setSelection(new StructuredSelection(row.stream().toList()), true);
    }

    @Override
    public void dispose() {
        stop.run();
        super.dispose();
    }

    private static final class Rows implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object root) {
            return getChildren(root);
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((OutlineRow) row).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object row) {
            return ((OutlineRow) row).parent();
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((OutlineRow) row).children().isEmpty();
        }
    }
}
