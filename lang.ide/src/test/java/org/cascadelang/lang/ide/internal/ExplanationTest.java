package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.util.List;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplanationTest extends EditorTest {
    /** With this gain the pole is at -3. Q must be 1, so M = 6 and the margin is 3. */
    private static final String KNOWN = """
            cascade Known
            subsystem s { A = 2  Bw = 1  Bu = 1  C = 1 }
            gain s <- s = -5
            """;

    /** Returns each line that has a hint, followed by that hint. */
    private static List<String> hinted(Snapshot snapshot) {
        String text = snapshot.text();
        return snapshot.hints().join().stream()
                .map(hint -> text.substring(text.lastIndexOf('\n', hint.offset() - 1) + 1, hint.offset()) + " | "
                        + hint.label())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void theHeaderHasTheVerdictAndEachSubsystemItsStep(String lineEnd) {
        assertThat(hinted(solved(Plants.PAIR.replace("\n", lineEnd))))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("cascade Pair | ✓ certified strictly passive, 1 controller"),
                        line -> assertThat(line).matches("subsystem pump \\{ \\| P2 designed, margin [\\d.]+"),
                        line -> assertThat(line).matches("subsystem tank .*} \\| P1 verified, margin [\\d.]+"));
    }

    @Test
    void aLoopHasOneSummary() {
        assertThat(hinted(solved(Plants.GRID)))
                .last(STRING)
                .matches("for i in 1..n .* \\| 4 subsystems: all P2; least margin [\\d.]+ at unit\\[\\d]");
    }

    @Test
    void aFailureIsHintedAtItsCulprit() {
        assertThat(hinted(solved(Plants.PAIR.replace("Bw = 1  C = 1", "Bw = 1  C = -1"))))
                .contains("cascade Pair | ✗ impossible")
                .last(STRING)
                .endsWith("| at fault");
    }

    @Test
    void aTextWithErrorsHasNoHints() {
        assertThat(hinted(solved(Plants.PAIR + "param"))).isEmpty();
    }

    @Test
    void aSubsystemShowsItsStepGainsMessengerAndPoles() {
        Snapshot snapshot = solved(KNOWN);
        assertThat(hover(snapshot, "subsystem ‸s"))
                .containsPattern("^s: P1 verified, margin (3|2.99)\n")
                .contains("u = +K x", "K s <- s = -5", "messenger M = 6")
                .containsPattern("open-loop poles +closed-loop poles\n2 +-3$")
                .isEqualTo(hover(snapshot, "gain ‸s"));
    }

    @Test
    void aUseWithAPlainIndexShowsThatSubsystemAndALoopShowsAll() {
        Snapshot snapshot = solved(Plants.GRID + "coupling unit[3].line += -unit[3].V");
        assertThat(hover(snapshot, "coupling ‸unit[3]"))
                .startsWith("unit[3]: P2")
                .contains("V, I");
        assertThat(hover(snapshot, "subsystem ‸unit"))
                .startsWith("4 subsystems")
                .contains("unit[1]", "unit[2]", "unit[3]", "unit[4]");
    }

    @Test
    void aVerifiedSubsystemSaysWhereItsGainComesFrom() {
        Snapshot snapshot = solved("""
                cascade Later
                subsystem calm { A = -5  Bv = 1  Bu = 1 }
                subsystem wild { A = 1  Bv = 1  Bu = 1 }
                coupling calm <- wild = 1
                design { goal = stable }
                """);
        assertThat(hover(snapshot, "subsystem ‸calm")).contains("P1", "neighbour's step", "K calm <- wild");
        assertThat(hover(solved(KNOWN), "subsystem ‸s")).doesNotContain("neighbour's step");
    }

    @Test
    void theHeaderShowsWhatWasProved() {
        assertThat(hover(solved(KNOWN), "cascade ‸Known")).contains("Known: certified strictly passive", "epsilon");
        assertThat(hover(solved(KNOWN + "design { goal = l2Gain  gamma = 0.5 }"), "cascade ‸Known"))
                .contains("certified L2 gain below 0.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            param ‸m       | m = [1  2\\n     3  4] | 2x2
            m ‸* v         | [17\\n 39]             | 2x1
            * ‸v           | v = [5\\n     6]       | 2x1
            ‸sqrt          | 1.414                  | The square root
            param ‸k       | k = 1.414              | The spring, in N/m.
            -‸i            | i = 1                  | It varies
            ‸Bw            | disturbance w          | Bw = 1
            ‸decay         | least decay rate       | decay = 0.25
            ‸goal          | strictlyPassive:       | l2Gain:
            = ‸stable      | stable                 | every motion dies out
            ‸for           | for                    | includes both ends
            """)
    void aWordShowsItsMeaningAndAnExpressionItsValueAndShape(String place, String one, String other) {
        Snapshot snapshot = solved("""
                cascade Values
                design { goal = stable  decay = 1/4 }
                param m = [1 2; 3 4]
                param v = [5; 6]
                param p = m * v
                param k = sqrt(2)   // The spring, in N/m.
                for i in 1..2 { subsystem s[i] { A = -i  Bw = 1  C = 1 } }
                """);
        assertThat(hover(snapshot, place)).contains(one.replace("\\n", "\n"), other);
    }

    @Test
    void aValueShowsItsRange() {
        Snapshot snapshot = solved("""
        cascade Spread
        param cap = tolerance(2, 0.25)
        param rate = 3 / cap
        subsystem s { A = -rate  Bw = 1  C = 1 }
        """);
        assertThat(hover(snapshot, "param ‸cap")).contains("between(1.5, 2.5, 2)", "any value in its range");
        assertThat(hover(snapshot, "-‸rate")).contains("between(1.2, 2, 1.5)");
    }

    @Test
    void meaningsAreShownInABrokenFileToo() {
        Snapshot snapshot = solved(Plants.GRID.replace("param n = 4", "param n = ["));
        assertThat(hover(snapshot, "= ‸Unit(")).contains("Unit(L, Cap = 2)", "A converter behind an LC filter.");
    }

    @Test
    void aCommentStaysTextInMarkdown() {
        Snapshot snapshot = solved("param k = 1 // *a* <b> [c](d) $(e)");
        assertThat(snapshot.hover(at(snapshot, "‸k")).join().orElseThrow().markdown())
                .contains("\\*a\\* \\<b\\> \\[c\\](d) \\$(e)");
    }
}
