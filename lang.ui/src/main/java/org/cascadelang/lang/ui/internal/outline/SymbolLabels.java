package org.cascadelang.lang.ui.internal.outline;

import java.util.function.Function;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Labels;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** The icon, name and detail of the symbol that a row stands for. */
final class SymbolLabels extends BaseLabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final Function<Object, Symbol> symbolOf;

    SymbolLabels(Function<Object, Symbol> symbolOf) {
        this.symbolOf = symbolOf;
    }

    @Override
    public StyledString getStyledText(Object row) {
        Symbol symbol = symbolOf.apply(row);
        return Labels.of(symbol.name(), symbol.detail());
    }

    @Override
    public Image getImage(Object row) {
        return CascadePlugin.icon(symbolOf.apply(row).kind());
    }
}
