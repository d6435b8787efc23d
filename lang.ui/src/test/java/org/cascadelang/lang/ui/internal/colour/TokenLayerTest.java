package org.cascadelang.lang.ui.internal.colour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Token;
import org.junit.jupiter.api.Test;

class TokenLayerTest {
    private static final Span ALL = new Span(0, 1000);

    private static Token token(int start, int end) {
        return new Token(Span.between(start, end), ElementKind.KEYWORD);
    }

    private static TokenLayer layer() {
        TokenLayer layer = new TokenLayer();
        layer.replace(List.of(token(0, 4), token(5, 9), token(10, 14)));
        return layer;
    }

    @Test
    void typingAtTheEndOfATokenLengthensItAndMovesTheRest() {
        TokenLayer layer = layer();
        layer.shift(9, 0, 2);
        assertThat(layer.within(ALL)).containsExactly(token(0, 4), token(5, 11), token(12, 16));
    }

    @Test
    void deletingAcrossTokensKeepsWhatIsLeftOfThem() {
        TokenLayer layer = layer();
        layer.shift(2, 10, 0);
        assertThat(layer.within(ALL)).containsExactly(token(0, 2), token(2, 4));
    }

    @Test
    void onlyWhatChangedIsRepainted() {
        TokenLayer layer = layer();
        assertThat(layer.replace(List.of(token(0, 4), token(5, 9), token(10, 14))))
                .isEmpty();
        assertThat(layer.replace(List.of(token(0, 4), token(6, 8), token(10, 14))))
                .contains(Span.between(5, 9));
    }

    @Test
    void afterAnyEditsTheTokensAreInOrderAndInsideTheText() {
        Random random = new Random(1);
        for (int run = 0; run < 2000; run++) {
            TokenLayer layer = new TokenLayer();
            layer.replace(List.of(token(0, 4), token(4, 9), token(10, 11), token(11, 14)));
            int length = 14;
            for (int edit = 0; edit < 6; edit++) {
                int offset = random.nextInt(length + 1);
                int removed = random.nextInt(Math.min(5, length - offset) + 1);
                int inserted = random.nextInt(4);
                layer.shift(offset, removed, inserted);
                length += inserted - removed;
                assertThat(Stream.concat(
                                layer.within(ALL).stream()
                                        .flatMap(token -> Stream.of(
                                                token.span().offset(),
                                                token.span().end())),
                                Stream.of(length)))
                        .isSorted();
            }
        }
    }
}
