package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.ide.frontend.QuickFix;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FixesTest extends EditorTest {
    /** A mass on a spring, pushed and pulled by forces and measured by its position: it can only be made stable. */
    private static final String POSITION = """
            subsystem mass { A = [0 1; -1 0]  Bw = [0; 1]  Bu = [0; 1]  C = [1 0] }
            """;

    private static String fixed(Snapshot snapshot, Span place, String title) {
        List<QuickFix> fixes = snapshot.fixes(place);
        assertThat(fixes).extracting(QuickFix::title).anyMatch(offered -> offered.contains(title));
        return applied(
                snapshot.text(),
                fixes.stream()
                        .filter(fix -> fix.title().contains(title))
                        .findFirst()
                        .orElseThrow()
                        .edits());
    }

    private String fixed(String text, String title) {
        Snapshot snapshot = solved(text);
        return fixed(snapshot, errors(snapshot).get(0).span(), title);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Bw = [1; 0]     | Bw = [1 0]      | ranspose
            C  = [1 0]      | C  = [1; 0]     | ranspose
            = [0.1 0]       | = [0.1; 0]      | ranspose
            pump <- tank    | pump <- tnak    | tank
            Bu = [1; 0]     | bu = [1; 0]     | Bu
            Bu = [1; 0]     | B3 = [1; 0]     | Bu
            """)
    void aFixRestoresThePlant(String right, String wrong, String title) {
        Snapshot mended = solved(fixed(Plants.PAIR.replace(right, wrong), title));
        assertThat(mended.status().verdict()).contains(Verdict.CERTIFIED);
        assertThat(hover(mended, "subsystem ‸pump")).isEqualTo(hover(solved(Plants.PAIR), "subsystem ‸pump"));
    }

    @ParameterizedTest
    @CsvSource({"/ Ω, / ω, Ω", "= Unit(, = Unti(, Unit", "].line, ].lien, line", "/ Cap, / cap, Cap"})
    void aMisspeltNameIsCorrected(String right, String wrong, String title) {
        String misspelt = Plants.GRID.replaceFirst(Pattern.quote(right), wrong);
        assertThat(fixed(misspelt, title)).isEqualTo(Plants.GRID);
    }

    @ParameterizedTest
    @CsvSource({"Bw = [1; 0], Bw", "C  = [1 0], C", "Bv = [1; 0], Bv", "A  = [1 1; -1 -2], A"})
    void aMissingSlotIsAddedInTheRightShape(String line, String slot) {
        Snapshot mended = solved(fixed(Plants.PAIR.replace("    " + line + "\n", ""), "Add " + slot));
        assertThat(mended.status().verdict()).isPresent().isNotEqualTo(Optional.of(Verdict.INVALID));
    }

    @Test
    void aStartingCostEndsTheWarningOfAPoorlyDampedLoop() {
        Snapshot ringing = solved(
                "cascade Spring  design { goal = stable }  subsystem mass { A = [0 1; -40 -0.02]  Bu = [0; 0.05] }  subsystem heater { A = 1  Bu = 1 }");
        Span warning = ringing.problems().stream()
                .filter(problem -> problem.code().equals("poorly-damped"))
                .findFirst()
                .orElseThrow()
                .span();
        Snapshot damped = solved(fixed(ringing, warning, "starting cost"));
        assertThat(damped.status().verdict()).contains(Verdict.CERTIFIED);
        assertThat(damped.problems()).allMatch(problem -> problem.severity() == Severity.INFO);
    }

    @Test
    void aNewcomerIsOfferedCouplingsOfTheRightShape() {
        String text = Plants.PAIR + "subsystem valve { A = -eye(2)  Bv = eye(2) }";
        Snapshot snapshot = solved(text);
        assertThat(fixed(snapshot, new Span(at(snapshot, "‸valve"), 0), "coupling stub"))
                .isEqualTo(text + "\ncoupling valve <- tank = [0; 0]\ncoupling tank <- valve = [0 0]\n");
        assertThat(snapshot.fixes(new Span(at(snapshot, "subsystem ‸tank"), 0))).isEmpty();
    }

    @Test
    void aCouplingStubUsesSignalsWhereTheyHaveNames() {
        Snapshot snapshot = solved(Plants.GRID + "subsystem spare = Unit(1)\n");
        String coupled = fixed(snapshot, new Span(at(snapshot, "‸spare"), 0), "coupling stub");
        assertThat(coupled).contains("coupling spare.line += 0 * unit[4].V");
        assertThat(solved(coupled).status().verdict()).contains(Verdict.CERTIFIED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "design {}", "design { // slow\n decay = 0.1 }", "design { goal = passive  outputIndex = 1 }"
            })
    void aGoalOutOfReachIsChangedToOneThatWorks(String design) {
        Snapshot changed = solved(fixed("cascade Spring // a comment\n" + design + POSITION, "Change the goal"));
        assertThat(changed.status().verdict()).contains(Verdict.CERTIFIED);
        assertThat(changed.text()).containsOnlyOnce("goal").startsWith("cascade Spring // a comment\n");
    }
}
