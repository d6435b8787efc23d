package org.cascadelang.lang.internal.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.internal.format.SpacedToken.Bracket;
import org.cascadelang.lang.internal.syntax.Characters;
import org.cascadelang.lang.internal.syntax.Lexer;

/** Cuts a text without syntax errors into pieces. */
final class SpacedTokens {
    private final List<SpacedToken> pieces = new ArrayList<>();
    private final Deque<Bracket> open = new ArrayDeque<>();
    private int lineEnds;
    private boolean spaced;
    private boolean gap;

    private SpacedTokens() {}

    static List<SpacedToken> of(String text, BitSet statementStarts) {
        SpacedTokens cut = new SpacedTokens();
        Tokens tokens = Lexer.tokens(text);
        for (int token = 0; token < tokens.size(); token++) {
            TokenKind kind = tokens.kind(token);
            if (kind.group() == TokenKind.Group.SPACE || kind.group() == TokenKind.Group.SEPARATOR) {
                cut.noteSpace(kind, Characters.isLineEnd(text.charAt(tokens.start(token))));
            } else {
                SpacedToken piece = new SpacedToken(kind, tokens.text(token).stripTrailing());
                piece.beginsStatement = statementStarts.get(tokens.start(token));
                cut.add(piece);
            }
        }
        return cut.pieces;
    }

    private void noteSpace(TokenKind kind, boolean endsLine) {
        spaced = !endsLine;
        if (endsLine) {
            lineEnds++;
            open.forEach(bracket -> bracket.multiline = true);
        }
        if (kind == TokenKind.GAP) {
            gap = true;
            open.getFirst().holdsGap = true;
        }
    }

    private void add(SpacedToken piece) {
        piece.lineEnds = lineEnds;
        piece.spaces = spaced ? 1 : 0;
        lineEnds = 0;
        spaced = false;
        if (!piece.isComment()) {
            piece.afterGap = gap;
            gap = false;
        }
        if (piece.closes()) {
            piece.own = open.pop();
            piece.own.close = pieces.size();
        }
        piece.around = open.peek();
        if (piece.opens()) {
            piece.own = new Bracket(piece.kind, pieces.size());
            open.push(piece.own);
        }
        pieces.add(piece);
    }
}
