package org.cascadelang.core.internal.certificate.sampled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cascadelang.core.internal.analysis.KnownLoops.controlled;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.cascadelang.core.Design;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.core.analysis.PeriodLimit.Kind;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodProofTest {
    /** Where {@code exp(a h) + k (exp(a h) - 1) / a} reaches -1, for a = 3.5 and k = -10. */
    private static final double LAG_LIMIT = Math.log(13.5 / 6.5) / 3.5;

    private final Network lag = controlled("3.5", "1", "-10");

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "unstable lag, 3.5, 1, -10, 0.208825",
        "integrator, 0, 1, -4, 0.5",
        "double integrator, 0 1; 0 0, 0; 1, -1 -2, 1",
        "stiff actuator, 0 1; 0 -1e9, 0; 1e9, -4 0, 0.5",
        "lossless mode out of reach, 0 1 0; 0 0 0; 0 0 0, 1; 0; 0, -4 0 0, 0.5",
        "fast lossless mode that is only seen, 0 0 0; 0 0 1e4; 0 -1e4 0, 1; 0; 0, -4 1 0, 0.5",
    })
    void findsTheLimitFromBelowInAnyUnits(String plant, String a, String b, String k, double exact) {
        Random random = new Random(1);
        for (double speed : new double[] {1, 1e-6, 1e6}) {
            PeriodLimit limit = limit(KnownLoops.rescaled(controlled(a, b, k), speed, random));
            assertThat(limit.kind()).isEqualTo(Kind.EXACT);
            assertThat(limit.period() * speed).isBetween(0.96 * exact, exact);
        }
    }

    /** The mode is aliased onto its own mirror image at h = pi, and only there is the feedback enough to undamp it. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void seesANarrowUnstableWindow(double damping) {
        String a = -damping + " 1; -1 " + -damping;
        Network resonator = controlled(a, "0; 1", -2 * damping + " 0");
        assertThat(limit(resonator).period()).isBetween(0.95 * Math.PI, Math.PI);
        assertThat(limitUpTo(resonator, 3.3).covers(3.3)).isFalse();
    }

    @Test
    void weakFeedbackOnAStablePlantHasNoLimit() {
        PeriodLimit limit = limit(controlled("-2 1; 0 -1", "0; 1", "0.5 -0.5"));
        assertThat(limit.kind()).isEqualTo(Kind.UNLIMITED);
        assertThat(limit.maxPeriod()).isEmpty();
        assertThat(limit.covers(1e30)).isTrue();
    }

    @Test
    void aPeriodJustBelowTheLimitIsCoveredAndOneJustAboveIsNot() {
        assertThat(limit(lag.toBuilder()
                                .design(Design.DEFAULT.withPeriod(0.9999 * LAG_LIMIT))
                                .build())
                        .covers(0.9999 * LAG_LIMIT))
                .isTrue();
        assertThat(limitUpTo(lag, 1.0001 * LAG_LIMIT).period()).isBetween(0.96 * LAG_LIMIT, LAG_LIMIT);
    }

    @Test
    void aLargeNetworkGetsABoundFromItsStorage() {
        Network ring = KnownLoops.ring(1000, 3.5, -10, 0.1);
        PeriodLimit limit = limit(ring);
        assertThat(limit.kind()).isEqualTo(Kind.BOUND);
        assertThat(limit.period()).isBetween(0.4 * LAG_LIMIT, LAG_LIMIT);
        assertThat(limit.describe()).contains("a bound", "no delay");
        assertThat(limitUpTo(ring, 0.05).covers(0.05)).isTrue();
    }

    @Test
    void aStorageThatProvesNothingGivesNoBound() {
        assertThat(limit(KnownLoops.ring(300, 3.5, -3, 0.1)).period()).isLessThan(1e-8);
    }

    @Test
    void stopsWhenAsked() {
        Monitor late = new Monitor() {
            @Override
            public boolean isOutOfTime() {
                return true;
            }
        };
        assertThat(proofs(lag).longestPeriod(0.01, late)).isEqualTo(PeriodLimit.UNKNOWN);
        assertThatThrownBy(() -> proofs(lag).longestPeriod(1, KnownLoops.CANCELLED))
                .isInstanceOf(CancellationException.class);
    }

    private static PeriodLimit limit(Network network) {
        return limitUpTo(network, Double.POSITIVE_INFINITY);
    }

    private static PeriodLimit limitUpTo(Network network, double period) {
        return proofs(network).longestPeriod(period, Monitor.NONE);
    }

    private static SampledStability proofs(Network network) {
        List<Matrix> storage = network.subsystems().size() == 1
                ? List.of()
                : Collections.nCopies(network.subsystems().size(), Matrix.of(1));
        return SampledStability.of(network, ControlLaw.ofStatic(network.fixedGains()), storage);
    }
}
