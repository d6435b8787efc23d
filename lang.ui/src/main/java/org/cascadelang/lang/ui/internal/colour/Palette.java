package org.cascadelang.lang.ui.internal.colour;

import java.util.EnumMap;
import java.util.Map;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The look of each kind of token. The colours belong to the theme, and users can change them under Colors and Fonts. */
final class Palette {
    static final String PREFIX = CascadePlugin.ID + ".color.";

    private final Map<ElementKind, Color> colours = new EnumMap<>(ElementKind.class);

    Palette() {
        ColorRegistry theme =
                PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
        for (ElementKind kind : ElementKind.values()) {
            colours.put(kind, theme.get(PREFIX + name(kind)));
        }
    }

    StyleRange style(Token token) {
        int weight = token.kind() == ElementKind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        return new StyleRange(token.span().offset(), token.span().length(), colours.get(token.kind()), null, weight);
    }

    private static String name(ElementKind kind) {
        return switch (kind) {
            case KEYWORD, BLOCK, SNIPPET, COUPLING -> "keyword";
            case COMMENT -> "comment";
            case STRING, FILE -> "string";
            case NUMBER, CONSTANT -> "number";
            case CASCADE, SUBSYSTEM -> "subsystem";
            case MODEL, FUNCTION -> "function";
            case PARAM -> "param";
            case SIGNAL -> "signal";
            case SLOT, SETTING -> "slot";
        };
    }
}
