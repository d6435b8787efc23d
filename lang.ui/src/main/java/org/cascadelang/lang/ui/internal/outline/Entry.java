package org.cascadelang.lang.ui.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.ide.internal.api.Kind;
import org.cascadelang.lang.ide.internal.api.Span;
import org.cascadelang.lang.ide.internal.api.Symbol;
import org.cascadelang.lang.ui.internal.Difference;
import org.eclipse.jface.viewers.AbstractTreeViewer;
import org.jspecify.annotations.Nullable;

/** A row of the outline. It outlives the symbols that it shows, so that typing redraws only the rows that change. */
final class Entry {
    /** More rows than these are quicker to redo all at once than to insert or remove one by one. */
    private static final int FEW_ROWS = 20;

    private final @Nullable Entry parent;
    private final List<Entry> children = new ArrayList<>();
    private Symbol symbol;

    private Entry(@Nullable Entry parent, Symbol symbol) {
        this.parent = parent;
        this.symbol = symbol;
        symbol.children().forEach(child -> children.add(new Entry(this, child)));
    }

    static Entry root() {
        return new Entry(null, new Symbol("file", "", Kind.FILE, new Span(0, 0), new Span(0, 0), List.of()));
    }

    Symbol symbol() {
        return symbol;
    }

    @Nullable
    Entry parent() {
        return parent;
    }

    List<Entry> children() {
        return children;
    }

    /** Makes the rows below this one show these symbols. */
    void update(List<Symbol> symbols, AbstractTreeViewer tree) {
        Difference difference = Difference.between(children, symbols, Entry::looksLike);
        List<Entry> stale = difference.of(children);
        List<Symbol> fresh = difference.of(symbols);
        // Rows are reused as far as they go, so that a row stays open while its name is typed.
        int reused = Math.min(stale.size(), fresh.size());
        List<Entry> surplus = stale.subList(reused, stale.size());
        Object[] removed = surplus.toArray();
        surplus.clear();
        List<Entry> added =
                fresh.stream().skip(reused).map(each -> new Entry(this, each)).toList();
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
    Optional<Entry> childAt(int offset) {
        return children.stream()
                .filter(child -> child.symbol.whole().touches(offset))
                .findFirst();
    }
}
