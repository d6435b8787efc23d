package org.cascadelang.lang.ui.internal.outline;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;

/** The declarations of a file in a pop-up. Typing narrows them down, and Enter goes to the one selected. */
public final class QuickOutline extends PopupDialog {
    private static final int MOST_ROWS = 200;

    private final ITextEditor editor;
    private final List<Symbol> symbols;

    public QuickOutline(ITextEditor editor, List<Symbol> outline) {
        super(editor.getSite().getShell(), INFOPOPUPRESIZE_SHELLSTYLE, true, false, false, false, false, null, null);
        this.editor = editor;
        symbols = outline.stream().flatMap(QuickOutline::declarations).toList();
    }

    /** Slots and settings are left out: every subsystem has the same ones. */
    private static Stream<Symbol> declarations(Symbol symbol) {
        return symbol.kind() == ElementKind.SLOT || symbol.kind() == ElementKind.SETTING
                ? Stream.empty()
                : Stream.concat(Stream.of(symbol), symbol.children().stream().flatMap(QuickOutline::declarations));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        Text filter = new Text(area, SWT.SINGLE);
        filter.setMessage("Go to a declaration");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);

        TableViewer rows = new TableViewer(area, SWT.SINGLE | SWT.V_SCROLL);
        Table table = rows.getTable();
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(420, 14 * table.getItemHeight())
                .applyTo(table);
        rows.setContentProvider(ArrayContentProvider.getInstance());
        rows.setLabelProvider(new DelegatingStyledCellLabelProvider(new SymbolLabels(Symbol.class::cast)));
        narrow(rows, "");

        filter.addListener(SWT.Modify, event -> narrow(rows, filter.getText()));
        filter.addListener(SWT.KeyDown, key -> {
            int step = key.keyCode == SWT.ARROW_DOWN ? 1 : key.keyCode == SWT.ARROW_UP ? -1 : 0;
            if (step != 0 && table.getItemCount() > 0) {
                table.setSelection(Math.floorMod(table.getSelectionIndex() + step, table.getItemCount()));
                key.doit = false;
            }
        });
        filter.addListener(SWT.DefaultSelection, event -> go(rows));
        table.addListener(SWT.DefaultSelection, event -> go(rows));
        table.addListener(SWT.MouseUp, event -> go(rows));
        return area;
    }

    /** Names that start with what was typed come before those that only contain it. */
    private void narrow(TableViewer rows, String typed) {
        String wanted = typed.strip().toLowerCase(Locale.ROOT);
        ToIntFunction<Symbol> position =
                symbol -> symbol.name().toLowerCase(Locale.ROOT).indexOf(wanted);
        rows.setInput(symbols.stream()
                .filter(symbol -> position.applyAsInt(symbol) >= 0)
                .sorted(Comparator.comparing(symbol -> position.applyAsInt(symbol) > 0))
                .limit(MOST_ROWS)
                .toList());
        rows.getTable().setSelection(0);
    }

    private void go(TableViewer rows) {
        if (rows.getStructuredSelection().getFirstElement() instanceof Symbol chosen) {
            close();
            editor.selectAndReveal(
                    chosen.selection().offset(), chosen.selection().length());
        }
    }

    @Override
    protected Point getDefaultLocation(Point size) {
        Control text = editor.getAdapter(Control.class);
        return text.toDisplay(Math.max(0, (text.getSize().x - size.x) / 2), 0);
    }
}
