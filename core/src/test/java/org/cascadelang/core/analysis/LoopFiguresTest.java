package org.cascadelang.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cascadelang.core.internal.analysis.KnownLoops.controlled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Sketch;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.cascadelang.core.internal.analysis.sampling.SampledLoop;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures against closed forms, and against what they promise when the plant is changed or simulated. */
class LoopFiguresTest {
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);

    /** {@code x'' + 0.4 x' + 4 x = w}, of which the position is the output. */
    @Test
    void aSecondOrderLoopHasItsTextbookFigures() {
        Network spring = Sketch.single(STABLE, "A = 0 1; 0 0", "Bu = 0; 1", "Bw = 0; 1", "C = 1 0").toBuilder()
                .fixGain("s", "s", Matrix.row(-4, -0.4))
                .build();
        Result result = Sketch.solve(spring);
        LoopFigures figures = figures(result);
        assertThat(figures.leastDamped().dampingRatio()).isCloseTo(0.1, within(1e-12));
        assertThat(figures.slowest().real()).isCloseTo(-0.2, within(1e-12));
        StepFigures step = figures.steps().get(0);
        assertThat(step.peak()).isCloseTo((1 + Math.exp(-0.1 * Math.PI / Math.sqrt(0.99))) / 4, withinPercentage(0.1));
        assertThat(step.settlingTime()).isCloseTo(19.19, withinPercentage(0.5));
        assertThat(step.control()).contains("s.u1");
        assertThat(Sketch.codes(result)).contains("poorly-damped", "thin-margin");
    }

    /** The loop gain is {@code 2 / (s (s + 1) (s + 2))}, which is -1/3 at the root of 2 and has the size 1 at 0.74937. */
    @Test
    void aThirdOrderLoopHasItsTextbookMarginsInAnyUnits() {
        for (double speed : new double[] {1, 1e-5, 1e5}) {
            Network loop =
                    KnownLoops.rescaled(controlled("0 1 0; 0 -1 1; 0 0 -2", "0; 0; 1", "-2 0 0"), speed, new Random(2));
            ActuatorMargins margins = figures(solve(loop, STABLE)).margins().get(0);
            assertThat(margins.lowerGain()).isZero();
            assertThat(margins.upperGain()).isCloseTo(3, within(1e-6));
            assertThat(margins.phase()).isCloseTo(32.613, within(1e-3));
            assertThat(margins.delay() * speed).isCloseTo(Math.toRadians(32.613) / 0.74937, within(1e-4));
        }
    }

    @Test
    void anUnstablePlantNeedsSomeOfItsGain() {
        Result result = solve(controlled("3.5", "1", "-10"), STABLE);
        ActuatorMargins margins = figures(result).margins().get(0);
        assertThat(margins.lowerGain()).isCloseTo(0.35, within(1e-9));
        assertThat(margins.upperGain()).isInfinite();
        assertThat(margins.phase()).isCloseTo(Math.toDegrees(Math.acos(0.35)), within(1e-5));
        assertThat(Sketch.codes(result)).doesNotContain("poorly-damped", "thin-margin");
    }

    /** An integrator with one sample of delay has the poles of {@code z^2 - z + k h}. */
    @Test
    void aSampledLoopHasItsOwnFigures() {
        LoopFigures figures =
                figures(solve(controlled("0", "1", "-5"), STABLE.withPeriod(0.1).withDelay(0.1)));
        assertThat(figures.isSampled()).isTrue();
        assertThat(figures.slowest().real()).isCloseTo(5 * Math.log(0.5), within(1e-9));
        assertThat(figures.slowest().imaginary()).isCloseTo(2.5 * Math.PI, within(1e-9));
        assertThat(figures.margins().get(0).upperGain()).isCloseTo(2, within(1e-6));
        assertThat(figures.steps().get(0).peak()).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void aLongDelayIsNotMistakenForRinging() {
        Result result =
                solve(controlled("0", "1", "-0.3"), STABLE.withPeriod(0.02).withDelay(1));
        assertThat(figures(result).leastDamped().dampingRatio()).isEqualTo(1);
    }

    @Test
    void aLosslessLoopNeverSettlesAndAFreeOneDrifts() {
        Design passive = Design.DEFAULT.withGoal(Goal.PASSIVE).withFeedback(Feedback.NONE);
        StepFigures ringing = figures(solve(KnownLoops.ported("0 1; -1 0", "0; 1", "0 1", "0"), passive))
                .steps()
                .get(0);
        assertThat(ringing.peak()).isCloseTo(1, withinPercentage(0.1));
        assertThat(ringing.settlingTime()).isInfinite();
        StepFigures drifting = figures(solve(KnownLoops.ported("0 0; 0 -1", "1; 1", "1 1", "0"), passive))
                .steps()
                .get(0);
        assertThat(drifting.peak()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.03, 0", "0.02, 0.013"})
    void aNetworkBehavesAsItsFiguresSay(double period, double delay) {
        Result result = solve(
                Sketch.paper(), period == 0 ? STABLE : STABLE.withPeriod(period).withDelay(delay));
        LoopFigures figures = figures(result);
        assertThat(figures.margins()).isNotEmpty().allSatisfy(margins -> {
            for (double factor : new double[] {margins.lowerGain(), margins.upperGain()}) {
                if (factor > 0 && Double.isFinite(factor)) {
                    double outward = factor < 1 ? 0.999 : 1.001;
                    assertThat(isStable(result, margins.subsystem(), factor / outward))
                            .isTrue();
                    assertThat(isStable(result, margins.subsystem(), factor * outward))
                            .isFalse();
                }
            }
        });
        assertThat(figures.steps()).hasSize(4).allSatisfy(step -> {
            int port = result.network().indexOf(step.subsystem());
            List<SimulationRow> rows = new ArrayList<>();
            Simulation simulation =
                    Analysis.of(result).simulation().disturb(Disturbance.step(step.subsystem(), 0, 1, 0));
            simulation.until(2 * simulation.horizon()).rows(4000).run(Monitor.NONE, rows::add);
            assertThat(step.peak())
                    .isCloseTo(
                            rows.stream()
                                    .mapToDouble(row -> Math.abs(row.y()[port]))
                                    .max()
                                    .orElseThrow(),
                            withinPercentage(0.5));
            assertThat(step.largestControl())
                    .isCloseTo(
                            rows.stream()
                                    .flatMapToDouble(row -> Arrays.stream(row.u()))
                                    .map(Math::abs)
                                    .max()
                                    .orElseThrow(),
                            withinPercentage(0.5));
        });
    }

    private static boolean isStable(Result result, String name, double factor) {
        Subsystem own = (Subsystem) result.network().node(name);
        Network changed = Sketch.replaced(
                result.network(),
                own.toBuilder().actuator(NetworkEdits.scaled(factor, own.bu())).build());
        return changed.design().period().isPresent()
                ? SampledLoop.of(changed, result.sampledGains())
                                .spectralRadius()
                                .orElseThrow()
                        < 1
                : !Analysis.withGains(changed, result.gains()).grows();
    }

    private static Result solve(Network network, Design design) {
        return Sketch.solve(Sketch.with(network, old -> design));
    }

    private static LoopFigures figures(Result result) {
        return Analysis.of(result).figures(Monitor.NONE).orElseThrow();
    }
}
