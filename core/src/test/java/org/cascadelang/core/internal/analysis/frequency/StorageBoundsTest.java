package org.cascadelang.core.internal.analysis.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.cascadelang.core.Design;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Sketch;
import org.cascadelang.core.Stage;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class StorageBoundsTest {
    /** The ring's worst mode is {@code 1 / (s + 2)}, with an input index of 0, an output index of 2 and a gain of 0.5. */
    @ParameterizedTest
    @EnumSource(
            value = Goal.class,
            names = {"STRICTLY_PASSIVE", "PASSIVE"})
    void aLargeRingGetsCloseBoundsOnTheSafeSide(Goal goal) {
        Network ring = KnownLoops.ring(210, 1, -3, 0.5).toBuilder()
                .design(Design.DEFAULT.withGoal(goal))
                .build();
        Indices indices =
                Analysis.of(new Engine().solve(ring)).indices(Monitor.NONE).orElseThrow();
        assertThat(indices.exact()).isFalse();
        assertThat(indices.inputIndex().value()).hasValue(0);
        assertThat(indices.outputIndex().value().orElseThrow()).isBetween(1.95, 2.0);
        assertThat(indices.l2Gain().value().orElseThrow()).isBetween(0.5, 0.515);
    }

    /** The bounds are for large networks, but only on small ones are the exact figures known. */
    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0", "4, 0.2", "5, 3"})
    void sweptBoundsAreSafeAndWithinAFactorOfTwo(int seed, double feedthrough) {
        Random random = new Random(seed);
        Network.Builder chain = Network.builder("Resonators");
        for (int i = 0; i < 5; i++) {
            double rate = Math.pow(10, random.nextDouble(-1, 1));
            chain.add(Sketch.subsystem(
                    "s" + i,
                    "A = " + -random.nextDouble(0.01, 0.1) * rate + " " + rate + "; " + -rate + " "
                            + random.nextGaussian(),
                    "Bv = 0; 1",
                    "Bu = 0; 1",
                    "Bw = 0; 1",
                    "C = 0 1",
                    "D = " + feedthrough));
            if (i > 0) {
                chain.couple("s" + i, "s" + (i - 1), Matrix.row(0, random.nextGaussian()));
                chain.couple("s" + (i - 1), "s" + i, Matrix.row(0, random.nextGaussian()));
            }
        }
        Result result = new Engine().solve(chain.build());
        Indices exact = Analysis.of(result).indices(Monitor.NONE).orElseThrow();
        Indices bounds = swept(result);
        assertThat(share(exact.l2Gain(), bounds.l2Gain())).isBetween(0.5, 1.0);
        assertThat(share(bounds.outputIndex(), exact.outputIndex())).isBetween(0.5, 1.0);
        if (feedthrough > 0) {
            assertThat(share(bounds.inputIndex(), exact.inputIndex())).isBetween(0.5, 1.0);
        }
    }

    /** Each link is stronger one way than the other, so the storages drift apart along the chain. */
    @Test
    void aChainThatIsOnlyStableGetsItsGainAndItsShortageWithinAFactorOfThree() {
        Random random = new Random(1);
        Network.Builder chain = Network.builder("Drifting").design(Design.DEFAULT.withGoal(Goal.STABLE));
        for (int i = 0; i < 40; i++) {
            String port = i % 5 == 0 ? "C = 0 0" : "C = 1 " + random.nextGaussian();
            chain.add(Sketch.subsystem("s" + i, "A = 0 1; -2 -3", "Bv = 0; 1", "Bw = 0; 1", port));
            if (i > 0) {
                chain.couple("s" + i, "s" + (i - 1), Matrix.row(1.2, 0));
                chain.couple("s" + (i - 1), "s" + i, Matrix.row(0.1, 0));
            }
        }
        Result result = new Engine().solve(chain.build());
        Indices exact = Analysis.of(result).indices(Monitor.NONE).orElseThrow();
        Indices bounds = swept(result);
        assertThat(share(exact.l2Gain(), bounds.l2Gain())).isBetween(0.5, 1.0);
        assertThat(exact.inputIndex().value().orElseThrow()).isNegative();
        assertThat(share(exact.inputIndex(), bounds.inputIndex())).isBetween(1.0 / 3, 1.0);
    }

    private static Indices swept(Result result) {
        ClosedLoop loop = ClosedLoop.of(result.network(), result.gains())
                .whitened(result.stages().stream().map(Stage::q).toList())
                .orElseThrow();
        return SweptBounds.of(loop, new Indices(Index.NONE, Index.NONE, Index.NONE, false), Monitor.NONE);
    }

    private static double share(Index part, Index whole) {
        return part.value().orElseThrow() / whole.value().orElseThrow();
    }
}
