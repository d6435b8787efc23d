package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A design that meets a stricter request meets a looser one, so the search must not fail on the looser. */
class MonotonicityTest {
    private static final int TIGHTENINGS = 6;

    @ParameterizedTest
    @ValueSource(ints = {15, 16, 19, 23})
    void theTightestGainBoundThatWorksWithADecayWorksWithout(int seed) {
        Planted planted = new Planted(seed).actuated(1).margin(0.3);
        Network plant = planted.chain(2 + seed % 3);
        assertLooserRequestsPass(
                plant, step -> Design.DEFAULT.withMaxGain(1.05 * planted.peakGain() * Math.pow(0.75, step)));
    }

    @ParameterizedTest
    @ValueSource(ints = {15, 21})
    void theLongestPeriodThatWorksWithADecayWorksWithout(int seed) {
        Network plant = new Planted(seed).actuated(1).margin(0.3).chain(2);
        assertLooserRequestsPass(plant, step -> Design.DEFAULT.withPeriod(0.05 * (1 << step)));
    }

    private static void assertLooserRequestsPass(Network plant, IntFunction<Design> tightened) {
        int met = (int) IntStream.range(0, TIGHTENINGS)
                .takeWhile(step -> passes(plant, tightened.apply(step).withDecay(0.001)))
                .count();
        assertThat(met).isPositive();
        assertThat(IntStream.range(0, met)).allMatch(step -> passes(plant, tightened.apply(step)));
    }

    private static boolean passes(Network plant, Design design) {
        return Sketch.solve(plant.toBuilder().design(design).build()).isCertified();
    }
}
