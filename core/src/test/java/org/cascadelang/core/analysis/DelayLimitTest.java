package org.cascadelang.core.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cascadelang.core.internal.analysis.KnownLoops.controlled;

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
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.cascadelang.core.internal.analysis.sampling.SampledLoop;
import org.cascadelang.core.internal.certificate.sampled.SampledStability;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DelayLimitTest {
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);

    /** An integrator under {@code u = -k x} is on the edge at N periods of delay if {@code k h = 2 sin(pi / (4 N + 2))}. */
    @ParameterizedTest
    @CsvSource({"1, 0.96", "4, 0.96", "20, 0.96", "3000, 0.55"})
    void anIntegratorTakesItsKnownDelay(int periods, double provedShare) {
        double exact = periods * 0.1;
        DelayLimit limit = limit(integrator(periods), 0.1 * exact);
        assertThat(limit.shortest()).isZero();
        assertThat(limit.longest()).isBetween(provedShare * exact, exact);
        if (periods < 100) {
            assertThat(limit.unstableNear().orElseThrow()).isCloseTo(exact, withinPercentage(2.5));
        }
    }

    @Test
    void whereTheProofEndsEarlyTheLimitIsEstimated() {
        assertThat(limit(integrator(3000), 0).unstableNear().orElseThrow()).isCloseTo(300, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0.39, 0, CERTIFIED", "0.41, 0, UNDECIDED", "0.39, 5, CERTIFIED"})
    void theVerdictFollowsTheDelay(double delay, double linkDelay, Verdict verdict) {
        assertThat(solve(integrator(4), STABLE.withPeriod(0.1).withDelay(delay).withLinkDelay(linkDelay))
                        .verdict())
                .isEqualTo(verdict);
    }

    /** Two lags with gains on each other's state stand one sample of age, and not five. */
    @ParameterizedTest
    @CsvSource({"0.1, CERTIFIED", "0.5, UNDECIDED"})
    void oldValuesOfNeighboursCount(double linkDelay, Verdict verdict) {
        Network pair = Network.builder("Pair")
                .add(Sketch.subsystem("a", "A = -3", "Bv = 1", "Bu = 1"))
                .add(Sketch.subsystem("b", "A = -3", "Bv = 1", "Bu = 1"))
                .couple("a", "b", Matrix.of(0.01))
                .fixGain("a", "b", Matrix.of(4))
                .fixGain("b", "a", Matrix.of(-4))
                .build();
        assertThat(solve(pair, STABLE.withPeriod(0.1).withLinkDelay(linkDelay)).verdict())
                .isEqualTo(verdict);
    }

    @Test
    void aLongRingIsDecidedWithItsDelay() {
        Network ring = KnownLoops.ring(400, 0, -5, 0.1);
        Design sampled = STABLE.withPeriod(0.1).withFeedback(Feedback.LOCAL);
        assertThat(limit(ring, 0.1).longest()).isBetween(0.1, 0.27);
        SampledStability late = SampledStability.of(
                Sketch.with(ring, old -> sampled.withDelay(0.3)), ControlLaw.ofStatic(ring.fixedGains()), List.of());
        assertThat(late.atDesign(Monitor.NONE)).isNotEqualTo(SampledStability.Answer.PROVED);
    }

    @Test
    void noDelayWithinTheLimitIsUnstable() {
        Random random = new Random(3);
        for (int trial = 0; trial < 8; trial++) {
            double rate = random.nextDouble(1, 25);
            Network resonator =
                    controlled("-0.1 " + rate + "; " + -rate + " -0.1", "0; 1", "0 " + -random.nextDouble(0.2, 2));
            Result result = solve(resonator, STABLE.withPeriod(0.1));
            DelayLimit limit = Analysis.of(result).delayLimit(Monitor.NONE).orElseThrow();
            SampledLoop loop = SampledLoop.of(result.network(), result.sampledGains());
            for (int k = 0; k <= 20; k++) {
                assertThat(loop.withDelay(limit.longest() * k / 20)
                                .spectralRadius()
                                .orElseThrow())
                        .isLessThan(1);
            }
            assertThat(loop.withDelay(1.1 * limit.longest()).spectralRadius().orElseThrow())
                    .isGreaterThan(1);
        }
    }

    private static Network integrator(int periods) {
        return controlled("0", "1", String.valueOf(-20 * Math.sin(Math.PI / (4 * periods + 2))));
    }

    private static DelayLimit limit(Network network, double delay) {
        return Analysis.of(solve(network, STABLE.withPeriod(0.1).withDelay(delay)))
                .delayLimit(Monitor.NONE)
                .orElseThrow();
    }

    private static Result solve(Network network, Design design) {
        return Sketch.solve(Sketch.with(network, old -> design));
    }
}
