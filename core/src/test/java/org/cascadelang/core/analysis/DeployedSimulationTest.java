package org.cascadelang.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cascadelang.core.internal.analysis.KnownLoops.controlled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Delays, limits, noise and controllers with states, against recursions and closed forms. */
class DeployedSimulationTest {
    private static final double PERIOD = 0.1;

    /** An integrator under {@code u = -2 x} moves by the older control until the fraction has passed. */
    @ParameterizedTest
    @CsvSource({"0.03, 0, 0.03", "0.1, 1, 0", "0.27, 2, 0.07", "0.3, 3, 0"})
    void aControlActsAfterItsDelay(double delay, int whole, double fraction) {
        Network late = Sketch.with(
                controlled("0", "1", "-2"), design -> design.withPeriod(PERIOD).withDelay(delay));
        List<SimulationRow> rows =
                rows(given(late).initial(new double[] {1}).until(3).rows(30));
        for (int k = 0; k < 30; k++) {
            double older = k > whole ? -2 * rows.get(k - whole - 1).x()[0] : 0;
            double newer = k >= whole ? -2 * rows.get(k - whole).x()[0] : 0;
            assertThat(rows.get(k + 1).x()[0] - rows.get(k).x()[0])
                    .isCloseTo(fraction * older + (PERIOD - fraction) * newer, within(1e-13));
        }
    }

    @Test
    void onlyTheNeighboursValuesAreOld() {
        Network pair = Network.builder("Pair")
                .design(Design.DEFAULT.withPeriod(PERIOD).withLinkDelay(0.15))
                .add(Sketch.subsystem("a", "A = -1", "Bv = 1", "Bu = 1"))
                .add(Sketch.subsystem("b", "A = -1", "Bv = 1", "Bu = 1"))
                .couple("b", "a", Matrix.of(0.1))
                .fixGain("b", "b", Matrix.of(-2))
                .fixGain("b", "a", Matrix.of(3))
                .build();
        List<SimulationRow> rows =
                rows(given(pair).initial(new double[] {1, 1}).until(1).rows(10));
        for (int k = 0; k <= 10; k++) {
            double heard = k < 2 ? 0 : Math.exp(-(k - 2) * PERIOD);
            assertThat(rows.get(k).u()[1]).isCloseTo(-2 * rows.get(k).x()[1] + 3 * heard, within(1e-13));
        }
    }

    /** The integrator falls at the rate 1 until {@code -2 x} is within the limit. */
    @Test
    void aContinuousControllerKeepsItsLimitsToo() {
        Network limited = limited(controlled("0", "1", "-2"), 1).toBuilder()
                .fixGain("s", "s", Matrix.of(-2))
                .build();
        assertThat(rows(given(limited).initial(new double[] {2}).until(4)))
                .allSatisfy(row -> assertThat(row.x()[0])
                        .isCloseTo(
                                row.time() < 1.5 ? 2 - row.time() : 0.5 * Math.exp(3 - 2 * row.time()), within(1e-3)));
        assertThat(rows(given(limited).initial(new double[] {0.4}).until(4)))
                .allSatisfy(row -> assertThat(row.x()[0]).isCloseTo(0.4 * Math.exp(-2 * row.time()), within(1e-12)));
    }

    @Test
    void noiseHasItsSizeAndFollowsItsSeed() {
        Simulation noisy = given(controlled("-1", "1", "-2"))
                .sampledEvery(PERIOD)
                .noise("s", 0, 0.3)
                .until(400)
                .rows(4000);
        double[] errors = rows(noisy).stream()
                .mapToDouble(row -> row.u()[0] / -2 - row.x()[0])
                .toArray();
        assertThat(Math.sqrt(Arrays.stream(errors)
                        .map(error -> error * error)
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.3, withinPercentage(5));
        assertThat(rows(noisy).get(0).u()[0]).isEqualTo(-2 * errors[0]);
        assertThat(rows(noisy.seed(2)).get(0).u()[0]).isNotEqualTo(-2 * errors[0]);
    }

    @Test
    void aSetPointIsReachedAtAnyPeriodAndNothingWindsUp() {
        Design design = Design.DEFAULT.withGoal(Goal.STABLE).withPeriod(0.01).withDelay(0.01);
        Analysis loop = Analysis.of(
                Sketch.solve(limited(Sketch.single(design, "A = -1 1; 0 -2", "Bu = 0; 1", "Cm = 1 0", "Cr = 1 0"), 1)));
        for (Simulation simulation : List.of(
                loop.simulation(),
                loop.simulation().continuous(),
                loop.simulation().sampledEvery(0.007))) {
            List<SimulationRow> rows =
                    rows(simulation.change(new SetPointChange("s", 0, 0.1, 1)).until(100));
            assertThat(rows.get(rows.size() - 1).x()[0]).isCloseTo(0.1, within(1e-6));
        }
        List<SimulationRow> beyond = rows(loop.simulation()
                .change(new SetPointChange("s", 0, 5, 0))
                .until(100)
                .rows(100));
        assertThat(beyond).allMatch(row -> Math.abs(row.u()[0]) <= 1);
        assertThat(beyond.get(100).x()[0]).isCloseTo(0.5, within(0.02));
        assertThat(beyond.get(100).c()[0]).isCloseTo(beyond.get(50).c()[0], within(0.05));
    }

    private static Network limited(Network single, double size) {
        return Sketch.replaced(
                single,
                single.subsystems().get(0).toBuilder()
                        .limits(List.of(new Limit(-size, size)))
                        .build());
    }

    private static Simulation given(Network network) {
        return Analysis.withGains(network, network.fixedGains()).simulation();
    }

    private static List<SimulationRow> rows(Simulation simulation) {
        List<SimulationRow> rows = new ArrayList<>();
        simulation.run(Monitor.NONE, rows::add);
        return rows;
    }
}
