package org.cascadelang.lang.ide.internal.server;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Token;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Encodes the names of a text as semantic tokens. Keywords, comments and literals are left to the editor. */
final class SemanticTokenEncoder {
    private static final Map<ElementKind, String> TYPES = new EnumMap<>(Map.of(
            ElementKind.CASCADE, SemanticTokenTypes.Namespace,
            ElementKind.SUBSYSTEM, SemanticTokenTypes.Class,
            ElementKind.MODEL, SemanticTokenTypes.Function,
            ElementKind.PARAM, SemanticTokenTypes.Variable,
            ElementKind.SIGNAL, SemanticTokenTypes.EnumMember,
            ElementKind.SLOT, SemanticTokenTypes.Property,
            ElementKind.SETTING, SemanticTokenTypes.Property,
            ElementKind.CONSTANT, SemanticTokenTypes.EnumMember,
            ElementKind.FUNCTION, SemanticTokenTypes.Function));

    static final SemanticTokensLegend LEGEND =
            new SemanticTokensLegend(TYPES.values().stream().distinct().toList(), List.of());

    private SemanticTokenEncoder() {}

    static SemanticTokens of(LspSnapshot view) {
        List<Integer> data = new ArrayList<>();
        Positions positions = view.positions();
        Position last = new Position(0, 0);
        for (Token token : view.snapshot().tokens()) {
            String type = TYPES.get(token.kind());
            if (type != null) {
                Position start = positions.position(token.span().offset());
                int linesDown = start.getLine() - last.getLine();
                int column = start.getCharacter() - (linesDown == 0 ? last.getCharacter() : 0);
                Collections.addAll(
                        data,
                        linesDown,
                        column,
                        token.span().length(),
                        LEGEND.getTokenTypes().indexOf(type),
                        0);
                last = start;
            }
        }
        return new SemanticTokens(data);
    }
}
