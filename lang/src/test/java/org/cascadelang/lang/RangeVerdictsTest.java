package org.cascadelang.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.lang.Texts.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.analysis.Analysis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is certified holds at values that no search has seen, and what fails anywhere is not certified. */
class RangeVerdictsTest {
    private static final String CONVERTERS = """
            model Unit(L, C, Rload) {
                state V, I
                input line
                disturbance injected
                control u
                der(V) = (I - V/Rload + line + injected) / C
                der(I) = (u - V - 0.2*I) / L
                output y = V
                %s
            }
            for i in 1..2 { subsystem unit[i] = Unit(tolerance(2e-3, 0.2), tolerance(2.2e-3, 0.2), 7) }
            param flow = between(0, 14, 14) * (unit[1].V - unit[2].V)
            coupling unit[2].line += flow
            coupling unit[1].line += -flow
            """;
    private static final String SPIKE = "param p = between(0, 1, 0)  param spike = 1 / (1 + 1e12*(p - 0.3719)^2)\n";

    private static Result solve(String statements) {
        return new Engine().solve(network(statements));
    }

    @ParameterizedTest
    @ValueSource(strings = {"between(0, 1e6)", "between(-1e3, 2e3)^2"})
    void theToleranceOfTheFastEndOfARangeHidesNothingAtTheSlowEnd(String range) {
        Result result = solve("design { goal = passive } param p = " + range
                + " subsystem s { A = [0.1 - p, -1; 1, -1 - p]  Bw = [1; 0]  C = [1, 0] }");
        assertThat(result.isCertified()).isFalse();
    }

    private static void assertHoldsAtRandomValues(Result result) {
        assertThat(result.verdict()).as("%s", result.findings()).isEqualTo(Verdict.CERTIFIED);
        Random random = new Random(1);
        for (int trial = 0; trial < 6; trial++) {
            Map<String, Double> values = new HashMap<>();
            for (UncertainParameter range : result.network().parameters()) {
                double place = trial % 2 == 0 ? random.nextInt(2) : random.nextDouble();
                values.put(range.name(), (1 - place) * range.low() + place * range.high());
            }
            Network plant =
                    result.network().at(values).toBuilder().lock(result.lock()).build();
            assertThat(new Engine().solve(plant).verdict()).as("%s", values).isEqualTo(Verdict.CERTIFIED);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design { goal = stable }  subsystem s { A = [0 1; -between(1, 4) -0.1] }",
                "design { goal = stable  decay = 1  maxGain = 9 }  subsystem s { A = between(1, 3)  Bu = tolerance(1, 0.5) }",
                "design { goal = l2Gain  gamma = 0.5 }  subsystem s { A = between(1, 3)  Bu = 1  Bw = tolerance(1, 0.5)  C = 1 }",
                "design { outputIndex = 2 }  param c = tolerance(4e5, 0.5)  subsystem s { A = between(-1, 3)/c  Bu = 1/c  Bw = 1/c  C = 1 }",
                "design { goal = stable  period = 0.15 }  subsystem s { A = between(1, 3.5, 3.5)  Bu = 1 }  gain s <- s = -10",
                "design { goal = stable }  param p = between(-5, 5)  subsystem s { A = -1 + p - p }",
            })
    void oneSetOfGainsServesAllValues(String plant) {
        assertHoldsAtRandomValues(solve(plant));
    }

    @Test
    void convertersWithOneSensorASetPointAndADelayMayBeCutOff() {
        Result result = solve("design { goal = stable  feedback = local  period = 1e-4  delay = 1e-4 }\n"
                + CONVERTERS.formatted("measure V  regulate V  cost V/0.5, I/10, u/5, integral(V)/0.005"));
        assertHoldsAtRandomValues(result);
        assertThat(result.costRatio().orElseThrow()).isGreaterThan(1);
        assertThat(Analysis.of(result).periodLimit(Monitor.NONE).maxPeriod()).isEmpty();
        assertThat(Analysis.of(result).delayLimit(Monitor.NONE)).isEmpty();
    }

    /** The pair turns at 3 radians a unit of time, so a late neighbour takes away damping that only the nominal plant has. */
    @Test
    void aLinkDelayIsProvedForAllValuesOrNotAtAll() {
        String pair = """
                design { goal = stable  period = 0.005  linkDelay = %s }
                param damping = between(0.5, 5, 5)
                for i in 1..2 { subsystem s[i] { A = -damping  Bv = 1  Bu = 1 } }
                coupling s[1] <- s[2] = 0.01
                gain s[1] <- s[2] = 3
                gain s[2] <- s[1] = -3
                """;
        assertHoldsAtRandomValues(solve(pair.formatted(0.01)));

        Network late = network(pair.formatted(0.1));
        assertThat(new Engine().solve(late.nominal()).verdict()).isEqualTo(Verdict.CERTIFIED);
        assertThat(new Engine().solve(late.at(Map.of("damping", 0.5))).isCertified())
                .isFalse();
        Result result = new Engine().solve(late);
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(result.findings().get(0).message()).contains("unstable", "damping = 0.5");
    }

    @Test
    void theLeastBoundIsThatOfTheWorstPlant() {
        Result result = solve("design { goal = l2Gain }  subsystem s { A = -between(1, 3)  Bw = 1  C = 1 }");
        assertThat(result.gamma().orElseThrow()).isBetween(1.0, 1.06);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design { goal = stable }  subsystem s { A = -1 + between(-5, 5) - between(-5, 5) }",
                "design { goal = stable }  param p = between(0, 1, 0)  subsystem s { A = p*[-1 10; 0 -1] + (1 - p)*[-1 0; 10 -1] }",
                SPIKE + "design { goal = stable }  subsystem s { A = -1 + 2*spike }",
                SPIKE + "design { goal = passive }  subsystem s { A = -1e6 + (1e6 + 0.5)*spike  Bw = 1  C = 1 }",
                SPIKE + "design { goal = stable  decay = 0.5 }  subsystem s { A = -1 + 0.6*spike }",
                SPIKE + "design { goal = l2Gain  gamma = 1.5 }  subsystem s { A = -1  Bw = 1 + spike  C = 1 }",
                SPIKE + "subsystem s { A = -1  Bw = 1  C = 1 - 2*spike }",
                SPIKE
                        + "design { goal = stable  period = 0.1 }  subsystem s { A = -1  Bu = 1 + 30*spike }  gain s <- s = -1",
                SPIKE
                        + "design { goal = stable  strategy = sequential }  for i in 1..2 { subsystem s[i] { A = -1  Bv = 1 } }  coupling s[1] <- s[2] = 2*spike  coupling s[2] <- s[1] = 2*spike",
                "design { goal = passive  decay = 1e-7 }  subsystem s { A = -between(0, 1, 1)  Bw = 1  C = 1 }",
                "design { goal = stable  period = 0.01  delay = 0.2 }  subsystem s { A = 0  Bu = between(1, 9, 1) }  gain s <- s = -1",
            })
    void aFlawAtAnyValueIsNotCertified(String plant) {
        Network network = network(plant);
        assertThat(new Engine().solve(network.nominal()).verdict()).isEqualTo(Verdict.CERTIFIED);
        assertThat(new Engine().solve(network).verdict()).isNotEqualTo(Verdict.CERTIFIED);
    }

    @Test
    void theValuesThatBreakALockAreNamedAndBreakItAgain() {
        Network ranged =
                network("design { goal = stable  feedback = local }\n" + CONVERTERS.formatted("state z  der(z) = V"));
        List<Gain> gains = ranged.subsystems().stream()
                .map(own -> new Gain(
                        own.name(), own.name(), Matrix.row(-1, -1, own.name().equals("unit[1]") ? -1500 : -100)))
                .toList();
        Network fixed = ranged.toBuilder()
                .fixGain("unit[1]", "unit[1]", gains.get(0).k())
                .fixGain("unit[2]", "unit[2]", gains.get(1).k())
                .build();
        Network locked = ranged.toBuilder()
                .lock(new Engine().solve(fixed.nominal()).lock())
                .build();

        Result result = new Engine().solve(locked);

        assertThat(result.verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(result.findings().get(0).message())
                .contains("The loop is unstable with", "flow = 0 (line 14: the link is open)", "--at flow=0");
        Result there = new Engine().solveAt(locked, result.breakingValues().orElseThrow(), Monitor.NONE);
        assertThat(Analysis.locked(there.network()).grows()).isTrue();
    }

    @Test
    void theFractionThatIsNamedCanBeCertified() {
        String plant = "design { goal = stable }  subsystem s { A = -tolerance(1, %s) + 0.4 }";
        double fraction = solve(plant.formatted(1)).certifiableFraction().orElseThrow();
        assertThat(fraction).isBetween(0.55, 0.6);
        assertThat(solve(plant.formatted(fraction)).verdict()).isEqualTo(Verdict.CERTIFIED);
    }

    @Test
    void aGoalThatIsMissedWithoutInstabilityIsRefutedAtItsValues() {
        Result result =
                solve("design { goal = l2Gain  gamma = 0.8 }  subsystem s { A = -between(1, 3)  Bw = 1  C = 1 }");
        assertThat(result.verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(result.breakingValues()).contains(Map.of("s.A", 1.0));
    }
}
