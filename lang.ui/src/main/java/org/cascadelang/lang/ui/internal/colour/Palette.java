package org.cascadelang.lang.ui.internal.colour;

import java.util.EnumMap;
import java.util.Map;
import org.cascadelang.lang.ide.internal.api.Kind;
import org.cascadelang.lang.ide.internal.api.Token;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The look of each kind of token. The colours belong to the theme, and users can change them under Colors and Fonts. */
final class Palette {
    static final String PREFIX = CascadePlugin.ID + ".color.";

    private final Map<Kind, Color> colours = new EnumMap<>(Kind.class);

    Palette() {
        ColorRegistry theme =
                PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
        for (Kind kind : Kind.values()) {
            colours.put(kind, theme.get(PREFIX + name(kind)));
        }
    }

    StyleRange style(Token token) {
        int weight = token.kind() == Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        return new StyleRange(token.span().offset(), token.span().length(), colours.get(token.kind()), null, weight);
    }

    private static String name(Kind kind) {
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
