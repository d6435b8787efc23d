package org.cascadelang.lang.ui.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.cascadelang.lang.ui.internal.ListDifference;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.jspecify.annotations.Nullable;

/** A row of the outline. It outlives the symbols that it shows, so that typing redraws only the rows that change. */
final class OutlineRow {
    /** More rows than these are quicker to redo all at once than to insert or remove one by one. */
    private static final int FEW_ROWS = 20;

    private final @Nullable OutlineRow parent;
    private final List<OutlineRow> children = new ArrayList<>();
    private Symbol symbol;

    private OutlineRow(@Nullable OutlineRow parent, Symbol symbol) {
        this.parent = parent;
        this.symbol = symbol;
        symbol.children().forEach(child -> children.add(new OutlineRow(this, child)));
    }

    static OutlineRow root() {
        return new OutlineRow(
                null, new Symbol("file", "", ElementKind.FILE, new Span(0, 0), new Span(0, 0), List.of()));
    }

    Symbol symbol() {
        return symbol;
    }

    @Nullable
    OutlineRow parent() {
        return parent;
    }

    List<OutlineRow> children() {
        return children;
    }

    /** Makes the rows below this one show these symbols. */
    void update(List<Symbol> symbols, AbstractTreeViewer tree) {
        ListDifference difference = ListDifference.between(children, symbols, OutlineRow::looksLike);
        List<OutlineRow> stale = difference.of(children);
        List<Symbol> fresh = difference.of(symbols);
        // Rows are reused as far as they go, so that a row stays open while its name is typed.
        int reused = Math.min(stale.size(), fresh.size());
        List<OutlineRow> surplus = stale.subList(reused, stale.size());
        Object[] removed = surplus.toArray();
        surplus.clear();
        List<OutlineRow> added = fresh.stream()
                .skip(reused)
                .map(each -> new OutlineRow(this, each))
                .toList();
        children.addAll(difference.head() + reused, added);
        if (removed.length == 0 && difference.tail() == 0 && !added.isEmpty()) {
            tree.add(this, added.toArray());
        } else if (removed.length + added.size() > FEW_ROWS) {
            tree.refresh(this, false);
        } else if (removed.length + added.size() > 0) {
            tree.remove(this, removed);
            for (int i = 0; i < added.size(); i++) {
                tree.insert(this, added.get(i), difference.head() + reused + i);
            }
        }
        for (int i = 0; i < symbols.size(); i++) {
            children.get(i).show(symbols.get(i), tree);
        }
    }

    private void show(Symbol latest, AbstractTreeViewer tree) {
        boolean relabel = !looksLike(latest);
        symbol = latest;
        if (relabel) {
            tree.update(this, null);
        }
        update(latest.children(), tree);
    }

    private boolean looksLike(Symbol other) {
        return symbol.name().equals(other.name())
                && symbol.detail().equals(other.detail())
                && symbol.kind() == other.kind();
    }

    /** Returns the row below this one whose declaration holds an offset. */
    Optional<OutlineRow> childAt(int offset) {
        return children.stream()
                .filter(child -> child.symbol.whole().touches(offset))
                .findFirst();
    }
}
