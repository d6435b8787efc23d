package org.cascadelang.lang.ide.internal.server;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.ide.internal.api.Kind;
import org.cascadelang.lang.ide.internal.api.Token;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Encodes the names of a text as semantic tokens. Keywords, comments and literals are left to the editor. */
final class Colours {
    private static final Map<Kind, String> TYPES = new EnumMap<>(Map.of(
            Kind.CASCADE, SemanticTokenTypes.Namespace,
            Kind.SUBSYSTEM, SemanticTokenTypes.Class,
            Kind.MODEL, SemanticTokenTypes.Function,
            Kind.PARAM, SemanticTokenTypes.Variable,
            Kind.SIGNAL, SemanticTokenTypes.EnumMember,
            Kind.SLOT, SemanticTokenTypes.Property,
            Kind.SETTING, SemanticTokenTypes.Property,
            Kind.CONSTANT, SemanticTokenTypes.EnumMember,
            Kind.FUNCTION, SemanticTokenTypes.Function));

    static final SemanticTokensLegend LEGEND =
            new SemanticTokensLegend(TYPES.values().stream().distinct().toList(), List.of());

    private Colours() {}

    static SemanticTokens of(View view) {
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
