package org.cascadelang.lang.ui.internal.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Token;
import org.cascadelang.lang.ui.internal.ListDifference;

/** Tokens that move with the edits, so that colours stay right until the text has been read again. */
final class TokenLayer {
    private int[] starts = {};
    private int[] ends = {};
    private ElementKind[] kinds = {};

    /** What is typed inside a token or at its end joins it. A token that is deleted is left with no length. */
    void shift(int offset, int removed, int inserted) {
        int growth = inserted - removed;
        for (int i = firstEndingFrom(offset); i < starts.length; i++) {
            if (starts[i] >= offset + removed) {
                starts[i] += growth;
                ends[i] += growth;
            } else if (starts[i] < offset) {
                ends[i] = ends[i] >= offset + removed ? ends[i] + growth : offset;
            } else {
                starts[i] = offset + inserted;
                ends[i] = Math.max(starts[i], ends[i] + growth);
            }
        }
    }

    /** Takes new tokens, and returns the stretch of text whose colours they change. */
    Optional<Span> replace(List<Token> tokens) {
        List<Token> before = within(Span.between(0, Integer.MAX_VALUE));
        starts = tokens.stream().mapToInt(token -> token.span().offset()).toArray();
        ends = tokens.stream().mapToInt(token -> token.span().end()).toArray();
        kinds = tokens.stream().map(Token::kind).toArray(ElementKind[]::new);
        ListDifference difference = ListDifference.between(before, tokens, Token::equals);
        return Stream.concat(difference.of(before).stream(), difference.of(tokens).stream())
                .map(Token::span)
                .reduce((a, b) -> Span.between(Math.min(a.offset(), b.offset()), Math.max(a.end(), b.end())));
    }

    /** Returns the tokens in a stretch of text, cut to fit it. */
    List<Token> within(Span stretch) {
        List<Token> found = new ArrayList<>();
        for (int i = firstEndingFrom(stretch.offset()); i < starts.length && starts[i] < stretch.end(); i++) {
            Span part = Span.between(Math.max(starts[i], stretch.offset()), Math.min(ends[i], stretch.end()));
            if (part.length() > 0) {
                found.add(new Token(part, kinds[i]));
            }
        }
        return found;
    }

    private int firstEndingFrom(int offset) {
        int found = Arrays.binarySearch(ends, offset);
        int first = found >= 0 ? found : -found - 1;
        while (first > 0 && ends[first - 1] == offset) {
            first--;
        }
        return first;
    }
}
