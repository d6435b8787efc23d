package org.cascadelang.lang;

import static org.assertj.core.api.Assertions.assertThat;

import org.cascadelang.lang.internal.syntax.Lexer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long rows of plain numbers are read as one token each, also in a bracket that holds more than numbers. */
class LongRowsTest {
    private static final String ROW = "-1 2 3 4 5 6 7 8 9 1 2 3 4 5 6 -7";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[@ % first\n @ # second\n]",
                "[@ // first\n@]",
                "[@; -(1) 2 3 4 5 6 7 8 9 1 2 3 4 5 6 -7]",
                "[@ + 0\n@ * 1]",
                "[@ ...\n + 0; @ /* last */]",
                "[@,\n@ % comma\n]",
                "[@\n[@]]",
                "[@/1\n@ / 1]"
            })
    void meanWhatTheirEntriesDo(String literal) {
        assertThat(Texts.value(literal.replace("@", ROW))).isEqualTo(Texts.matrix(ROW + ";" + ROW));
    }

    @Test
    void mayBeAsShortAsTheirDigits() {
        assertThat(Texts.value("[" + "1 ".repeat(16) + "% ones\n]")).isEqualTo(Texts.value("ones(1, 16)"));
    }

    @Test
    void keepTheirMessages() {
        assertThat(Texts.error("param p = [@\n@\n@ 8]\nsubsystem s { A = -1 }".replace("@", ROW))
                        .message())
                .startsWith("row 3 has 17 entries, but row 1 has 16");
        assertThat(Texts.error("param p = [@ 1e999 % far\n]\nsubsystem s { A = -1 }".replace("@", ROW))
                        .location()
                        .text())
                .isEqualTo("1e999");
    }

    @Test
    void areOneTokenEach() {
        assertThat(Lexer.forParser("param p = [" + (ROW + " % note\n").repeat(100) + "]")
                        .size())
                .isLessThan(500);
    }
}
