package org.cascadelang.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cascadelang.core.internal.analysis.KnownLoops.controlled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private final Network lag = controlled("1", "1", "-3");

    @Test
    void theClosedLoopDecaysAndTheOpenOneGrows() {
        assertFollows(closed(lag).initial(new double[] {2}), t -> 2 * Math.exp(-2 * t));
        assertFollows(
                Analysis.openLoop(lag).simulation().initial(new double[] {1}).until(1), Math::exp);
    }

    @Test
    void aPulseBetweenTwoRowsIsNotLost() {
        Simulation pulsed = closed(lag).disturb(Disturbance.pulse("s", 0, 1e4, 0.123, 1e-4));
        double peak = -1e4 * Math.expm1(-2e-4) / 2;
        assertFollows(pulsed.until(1).rows(10), t -> t < 0.123 ? 0 : peak * Math.exp(-2 * (t - 0.1231)));
    }

    @Test
    void aSineIsExactHoweverFewTheRows() {
        Simulation driven =
                closed(lag).disturb(Disturbance.sine("s", 0, 3, 50)).until(2).rows(7);
        assertFollows(driven, t -> 3 * (2 * Math.sin(50 * t) - 50 * Math.cos(50 * t) + 50 * Math.exp(-2 * t)) / 2504);
    }

    @Test
    void aStiffPlantKeepsItsSlowMode() {
        Network stiff = controlled("0 1; 0 -1e12", "0; 1e12", "-1 0");
        assertFollows(closed(stiff).initial(new double[] {1, 0}), t -> Math.exp(-t));
    }

    /** The periods give several rows a sample, several samples a row, and a billion samples. */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 7e-4, 1e-9})
    void aSampledLoopHoldsItsControl(double period) {
        Simulation sampled = closed(lag).initial(new double[] {1}).sampledEvery(period);
        assertFollows(sampled.until(1), t -> sampledLag(t, period));
    }

    /** The uniform mode of a ring is the lag alone, whatever the diffusion, and any other mode is gone at once. */
    @Test
    void aLargeStiffNetworkIsExactToo() {
        Network ring = KnownLoops.ring(450, 1, -3, 0x1p20);
        double[] oneHot = new double[450];
        oneHot[0] = 450;
        Simulation simulation = closed(ring).initial(oneHot).until(1).rows(5);
        assertFollows(simulation, t -> t == 0 ? 450 : Math.exp(-2 * t));
    }

    @Test
    void aLargeNetworkCanBeSampledAndDisturbed() {
        Network ring = KnownLoops.ring(450, 1, -3, 1);
        double[] ones = new double[450];
        Arrays.fill(ones, 1);
        assertFollows(closed(ring).initial(ones).sampledEvery(0.07).until(1).rows(5), t -> sampledLag(t, 0.07));
        Simulation stepped = closed(ring).until(1).rows(5);
        ring.subsystems().forEach(each -> stepped.disturb(Disturbance.step(each.name(), 0, 2, 0.25)));
        assertFollows(stepped, t -> t < 0.25 ? 0 : 1 - Math.exp(-2 * (t - 0.25)));
    }

    @Test
    void rowsHoldEverySignalUpToARoundHorizon() {
        Simulation simulation = closed(lag).excited();
        List<double[]> rows = new ArrayList<>();
        simulation.run(
                Monitor.NONE,
                row -> rows.add(new double[] {row.time(), row.x()[0], row.u()[0], row.y()[0], row.w()[0]}));
        assertThat(simulation.columns()).containsExactly("time", "s.x1", "s.u1", "s.y1", "s.w1");
        assertThat(rows).hasSize(501);
        assertThat(rows.get(0)).containsExactly(0, 0, 0, 0, 1);
        assertThat(rows.get(30)[0]).isEqualTo(0.3);
        assertThat(rows.get(500)).containsExactly(new double[] {5, 0.5, -1.5, 0.5, 1}, within(1e-4));
    }

    @Test
    void badSettingsAreExplained() {
        assertThatThrownBy(() -> closed(lag).initial(new double[2])).hasMessageContaining("2 entries", "1 states");
        assertThatThrownBy(() -> closed(lag).disturb(Disturbance.step("s", 1, 1, 0)))
                .hasMessage("s has no disturbance 2, only 1");
        assertThatThrownBy(() -> closed(lag).until(Double.NaN)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> Disturbance.pulse("s", 0, 1, 0, 0)).hasMessageContaining("width");
    }

    @Test
    void endsOnOverflowAndOnCancellation() {
        Simulation open = Analysis.openLoop(lag).simulation().excited().until(1000);
        assertThatThrownBy(() ->
                        open.run(Monitor.NONE, row -> assertThat(row.x()[0]).isFinite()))
                .isInstanceOf(ArithmeticException.class)
                .hasMessageContaining("before time 710");
        assertThatThrownBy(() -> open.run(KnownLoops.CANCELLED, row -> {})).isInstanceOf(CancellationException.class);
    }

    private static double sampledLag(double time, double period) {
        double samples = Math.floor(time / period * (1 + 1e-12));
        double atSample = Math.exp(samples * Math.log1p(-2 * Math.expm1(period)));
        return atSample * (1 - 2 * Math.expm1(time - samples * period));
    }

    private static Simulation closed(Network network) {
        return Analysis.withGains(network, network.fixedGains()).simulation();
    }

    private static void assertFollows(Simulation simulation, DoubleUnaryOperator firstState) {
        List<Double> times = new ArrayList<>();
        simulation.run(Monitor.NONE, row -> {
            times.add(row.time());
            assertThat(row.x()[0])
                    .as("at %s", row.time())
                    .isCloseTo(firstState.applyAsDouble(row.time()), within(1e-9));
        });
        assertThat(times).isSorted().doesNotHaveDuplicates().startsWith(0.0).endsWith(simulation.horizon());
    }
}
