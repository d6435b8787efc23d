package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.ide.internal.assist.StartingCost;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;
import org.junit.jupiter.api.Test;

class StartingCostTest extends EditorTest {
    private static final String MASS = """
            model Mass(driven) {
                state p, v
                input f
                if driven { control u  param push = u } else { param push = -100*v }
                der(p) = v
                der(v) = (f - 800*p - 0.5*v + push) / 20
            }
            """;
    private static final String PAIR = """
            design { goal = stable }
            subsystem a = Mass(1)
            subsystem b = Mass(0) { maxGain = 1 }
            coupling a.f += 300 * (b.p - a.p)
            coupling b.f += 300 * (a.p - b.p)
            """;

    private Evaluation evaluate(String text) {
        return Evaluator.evaluate(EvaluationRequest.of(folder.resolve("plant.cascade"), text), Monitor.NONE);
    }

    private Result solve(String text) {
        return new Engine().solve(evaluate(text).network().orElseThrow());
    }

    private String withCost(String text) {
        Evaluation evaluation = evaluate(text);
        return applied(
                text,
                StartingCost.of(new ParsedDocument(evaluation.source(), FileAccess.DISK), evaluation, solve(text)));
    }

    private double damping(String text) {
        Result result = solve(text);
        assertThat(result.isCertified()).as(text).isTrue();
        return Analysis.of(result).poles().orElseThrow().stream()
                .mapToDouble(Pole::dampingRatio)
                .min()
                .orElseThrow();
    }

    @Test
    void eachTermStandsWhereItsSignalIsDeclaredAndTheCostDampsTheLoop() {
        String before = "cascade T\n" + MASS + PAIR;
        String after = withCost(before);
        assertThat(after).containsPattern("param push = u  cost u/\\d+ }").containsPattern("\n    cost p/1, v/\\d+\n}");
        assertThat(damping(before)).isLessThan(0.05);
        assertThat(damping(after)).isGreaterThan(0.1);
        assertThat(withCost(after)).isEqualTo(after);
    }

    @Test
    void anImportedModelIsLeftAlone() throws IOException {
        save("mass.cascade", "cascade Parts\n" + MASS);
        String after = withCost("cascade T\nimport \"mass.cascade\"\n" + PAIR);
        assertThat(after)
                .containsPattern("Mass\\(1\\) \\{ Qx = diag\\(.*\\)  Ru = 1/\\d+\\^2 }")
                .contains("maxGain = 1  Qx = ");
        assertThat(damping(after)).isGreaterThan(0.1);
    }

    @Test
    void matricesGetWeightsInTheirOwnUnits() {
        String after = withCost("""
                cascade T
                design { goal = stable }
                subsystem s { A = [0 1e3; -1e-3 -0.001]  Bu = [0; 1e-9]  x0 = [400; 0] }
                """);
        assertThat(after).contains("Qx = diag(1 ./ [20 0.02].^2)  Ru = 1/2e7^2");
        assertThat(damping(after)).isGreaterThan(0.4);
    }

    @Test
    void aSetPointGetsAWeightOnItsIntegral() {
        for (String plant : List.of(
                "state w, i  control u  der(w) = i - w  der(i) = 10*(u - i)  measure w  regulate w",
                "A = -1  Bu = 1  Cr = 1")) {
            String after = withCost("cascade T  design { goal = stable }  subsystem s { " + plant + " }");
            assertThat(evaluate(after).problems()).as(after).isEmpty();
            assertThat(after).containsAnyOf("integral(w)/", "Qz = ");
            assertThat(Analysis.of(solve(after)).slowestPole().orElseThrow().real())
                    .as(after)
                    .isLessThan(-0.1);
        }
    }

    @Test
    void noCostIsWrittenThatDoesNotFitEveryInstance() {
        String text =
                "cascade T  design { goal = stable }  for n in 1..2 { subsystem s[n] { A = -eye(n)  Bu = ones(n, 1) } }";
        assertThat(withCost(text)).isEqualTo(text);
    }
}
