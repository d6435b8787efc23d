package org.cascadelang.core.internal.refutation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cascadelang.core.internal.analysis.KnownLoops.matrix;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Signals;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.cascadelang.core.internal.support.Cancellation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObstructionSearchTest {
    private static final Design STRICT = Design.DEFAULT;
    private static final Design PASSIVE = STRICT.withGoal(Goal.PASSIVE);
    private static final Design STABLE = STRICT.withGoal(Goal.STABLE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STRICTLY_PASSIVE | A = -2, Bw = 1, C = -1e-8                                     | port-wrong-sign
            PASSIVE          | A = -1 0; 0 -1, Bw = 1 0; 0 1, C = 1 2; 2 1                   | port-wrong-sign
            PASSIVE          | A = -1 0; 0 -1, Bw = 1 0; 0 1, C = 1 1; 1 1                   | port-wrong-sign
            PASSIVE          | A = 0 1; -1 -1, Bw = 0; 1, C = 1 0, Bu = 0; 1                 | port-not-direct
            PASSIVE          | A = -1, Bw = 1 0, C = 1; 1                                    | port-unpaired
            PASSIVE          | A = -1 0; 0 -1, Bw = 1 3; 0 0, C = 1 0; 3 1                   | port-unpaired
            PASSIVE          | A = -1, Bw = 1 1, C = 1; 2                                    | ports-not-reciprocal
            PASSIVE          | A = -1, Bw = 1, C = 1, D = -1e-9                              | feedthrough-too-small
            PASSIVE          | A = -1, Bw = 1, C = -1, D = 2                                 |
            STRICTLY_PASSIVE | A = -1, Bw = 1 3, C = 1; 3                                    |
            STRICTLY_PASSIVE | A = 1, Bw = 1 0, C = 1; 0, Bu = 0 1 2                         |
            STRICTLY_PASSIVE | A = 0 -1; 1 -1, Bw = 1; 0, C = 1 0, Bu = 0; 1                 | no-damping
            PASSIVE          | A = 0 -1; 1 -1, Bw = 1; 0, C = 1 0, Bu = 0; 1                 |
            PASSIVE          | A = 1e-6 -1; 1 -1, Bw = 1; 0, C = 1 0, Bu = 0; 1              | no-damping
            PASSIVE          | A = -1 3; 3 -1, Bw = 1 0; 0 1, C = 1 0; 0 1, Bu = 1; 1        |
            PASSIVE          | A = -1 3; 3 -1, Bw = 1 0; 0 1, C = 1 0; 0 1, Bu = 1; -0.7     | no-damping
            PASSIVE          | A = 6e-17 1; -1 6e-17, Bw = 1; 0, C = 1 0                     |
            STRICTLY_PASSIVE | A = -1e5 -1e4; 1e9 0, Bw = 1e4; 0, C = 1 0                    | fixed-zero
            PASSIVE          | A = -1e5 -1e4; 1e9 0, Bw = 1e4; 0, C = 1 0                    |
            PASSIVE          | A = -3 -2; 1 0, Bw = 1; 0, C = 1 -0.5                         | fixed-zero
            PASSIVE          | A = -1 0; 0 -2, Bw = 1; 1, Bu = 0.3; 0.3, C = -2 3            | fixed-zero
            PASSIVE          | A = -1 0; 0 -2, Bw = 1; 1, Bu = 1; 1.000000001, C = -2 3      |
            PASSIVE          | A = 1e-8, Bw = 1, C = 1                                       | unreachable-mode
            STRICTLY_PASSIVE | A = -1e-8, Bw = 1, C = 1                                      |
            PASSIVE          | A = -1e9 0; 0 1e-9, Bw = 1; 1, C = 1 1                        | unreachable-mode
            PASSIVE          | A = -1e9 1; 2 0                                               | unreachable-mode
            STABLE           | A = -1e9 1; -2 0                                              |
            STABLE           | A = -1e9 0 0; 0 1e-9 0; 0 0 2e-9, Bu = 1; 1; 1                |
            STABLE           | A = 1 0; 0 1, Bu = 0.1; 0.3                                   | unreachable-mode
            STABLE           | A = 1 0; 0 1.000000000001, Bu = 0.1; 0.3                      |
            STABLE           | A = 0 1; -0.3 0                                               | unreachable-mode
            STABLE           | A = 0 1; -0.3 -1e-12                                          |
            PASSIVE          | A = 0 1; -0.3 0                                               |
            PASSIVE          | A = 0 1; -0.3 1e-6                                            | unreachable-mode
            PASSIVE          | A = 0 1 0; 0 0 1; 1 -3 3                                      | unreachable-mode
            L2_GAIN          | A = -1 0; 0 0.1, Bw = 1; 0, C = 1 0, Bu = 1; 0                | unreachable-mode
            STABLE           | A = -2, Bw = 1, C = -1                                        |
            """)
    void aSubsystemIsJudgedAlikeInAnyUnits(Goal goal, String slots, String code) {
        NetworkDraft plant = NetworkDraft.single(slots.split(", "));
        List<String> due = code == null ? List.of() : List.of(code + " [s0]");
        assertThat(plant.blame(STRICT.withGoal(goal))).isEqualTo(due);
        Random random = new Random(1);
        // Rounding parts a double mode, which one actuator can then reach.
        for (int i = 0; i < (slots.startsWith("A = 1 0; 0 1,") ? 0 : 25); i++) {
            assertThat(plant.rescaled(random).blame(STRICT.withGoal(goal))).isEqualTo(due);
        }
    }

    @Test
    void theSettingsMoveTheBoundary() {
        NetworkDraft lag = NetworkDraft.single("A = -2", "Bw = 1", "C = 1");
        assertThat(lag.blame(STRICT.withOutputIndex(1.999999))).isEmpty();
        assertThat(lag.blame(STRICT.withOutputIndex(2))).containsExactly("no-damping [s0]");
        assertThat(lag.blame(PASSIVE.withOutputIndex(2))).isEmpty();
        assertThat(lag.blame(STABLE.withDecay(1.999999))).isEmpty();
        assertThat(lag.blame(STABLE.withDecay(2))).containsExactly("unreachable-mode [s0]");
        assertThat(lag.blame(STRICT.withInputIndex(1e-9))).containsExactly("feedthrough-too-small [s0]");
    }

    @Test
    void negativeIndicesExcuseWhatTheyPayFor() {
        assertThat(NetworkDraft.single("A = -1", "Bw = 1", "C = -1").blame(STRICT.withInputIndex(-2)))
                .isEmpty();
        NetworkDraft unstable = NetworkDraft.single("A = 2", "Bw = 1", "C = 1");
        assertThat(unstable.blame(STRICT.withOutputIndex(-2.1))).isEmpty();
        assertThat(unstable.blame(STRICT.withOutputIndex(-1.9))).containsExactly("no-damping [s0]");
    }

    @Test
    void feedthroughBoundsGammaAndTheIndices() {
        NetworkDraft plant = NetworkDraft.single("A = -1", "Bw = 1", "C = 1", "D = 0.5", "Bu = 1");
        Design gain = STRICT.withGoal(Goal.L2_GAIN);
        assertThat(plant.blame(gain.withGamma(0.5))).isEmpty();
        assertThat(message(plant, gain.withGamma(0.499999))).contains("gain of 0.5,", "gamma = 0.499999");
        assertThat(plant.blame(STRICT.withInputIndex(0.25).withOutputIndex(1))).isEmpty();
        assertThat(message(plant, STRICT.withInputIndex(0.26).withOutputIndex(1)))
                .contains("at most 0.25");
    }

    @Test
    void aPairIsRefutedFromItsBoundaryOn() {
        String pair = "coupling-too-strong [s0, s1]";
        assertThat(NetworkDraft.lags(2).link(0, 1, 1 - 1e-9).blame(STRICT)).isEmpty();
        assertThat(NetworkDraft.lags(2).link(0, 1, 1).blame(STRICT)).containsExactly("no-damping [s0, s1]");
        assertThat(NetworkDraft.lags(2).link(0, 1, Math.nextUp(1.0)).blame(PASSIVE))
                .isEmpty();
        assertThat(NetworkDraft.lags(2).link(0, 1, 1 + 1e-9).blame(PASSIVE)).containsExactly(pair);
    }

    @Test
    void aResistorIsNotBlamedForWhatItsEndsLack() {
        // The resistor's own share of the loss may be written in A, or as a self-coupling.
        NetworkDraft inA = NetworkDraft.lags(2).link(0, 1, 0.9);
        assertThat(message(inA, STRICT.withOutputIndex(0.5)))
                .startsWith("When s0 and s1 move together")
                .doesNotContain("coupling");
        NetworkDraft active = NetworkDraft.single("A = 0.5", "Bv = 1", "Bw = 1", "C = 1")
                .add("A = -0.1", "Bv = 1", "Bw = 1", "C = 1")
                .link(0, 1, 10)
                .couple(0, 0, Matrix.of(-10))
                .couple(1, 1, Matrix.of(-10));
        assertThat(active.blame(STRICT)).containsExactly("no-damping [s0, s1]");
    }

    @Test
    void aLongRunIsBlamedWithItsMissingDamping() {
        assertThat(NetworkDraft.lags(48).chain(0, 47, 0.501).blame(STRICT)).isEmpty();
        NetworkDraft chain = NetworkDraft.lags(300).chain(0, 299, 0.01).chain(100, 148, 0.501);
        assertThat(chain.rescaled(new Random(2)).findings(STRICT))
                .singleElement()
                .extracting(Finding::subsystems)
                .isEqualTo(names(100, 148));
        // 2 h cos(pi / 50) - 1
        assertThat(message(chain, STRICT)).contains("the 49 subsystems from s100 to s148", "2.278e-5");
    }

    @Test
    void onGraphsTheBlamedSetIsMinimal() {
        NetworkDraft ring =
                NetworkDraft.lags(12).chain(0, 11, 0.1).chain(3, 8, 0.51).link(3, 8, 0.51);
        assertThat(ring.blame(STRICT)).containsExactly("coupling-too-strong " + names(3, 8));
        NetworkDraft star = NetworkDraft.lags(9);
        IntStream.range(1, 9).forEach(leaf -> star.link(0, leaf, leaf % 3 == 2 ? 0.6 : 0.1));
        assertThat(star.blame(STRICT)).containsExactly("coupling-too-strong [s0, s2, s5, s8]");
    }

    @Test
    void independentFlawsAreEachReportedAndAlikeOnesOnce() {
        NetworkDraft chain = NetworkDraft.lags(12).chain(0, 11, 0.1).link(9, 10, 2);
        for (int i : new int[] {1, 3, 5}) {
            chain.replace(i, "A = -1", "Bv = 1", "Bw = 1", "C = -1");
        }
        assertThat(chain.blame(STRICT))
                .containsExactly("port-wrong-sign [s1, s3, s5]", "coupling-too-strong [s9, s10]");
    }

    @Test
    void aModeOfTheCoupledPlantIsFoundWhereSymmetryHidesItFromTheActuator() {
        String[] wing = {"A = 0.5", "Bv = 1"};
        NetworkDraft plant =
                NetworkDraft.single(wing).add("A = -1", "Bv = 1", "Bu = 1").add(wing);
        assertThat(plant.chain(0, 2, 0.3).blame(STABLE)).containsExactly("unreachable-mode [s0, s2]");
        assertThat(plant.replace(2, "A = 0.6", "Bv = 1").blame(STABLE)).isEmpty();
    }

    @Test
    void aLargeNetworkThatConservesHeatIsPassiveButNotStable() {
        NetworkDraft rod = NetworkDraft.lags(30).chain(0, 29, 0.5);
        rod.couple(0, 0, Matrix.of(0.5)).couple(29, 29, Matrix.of(0.5));
        assertThat(rod.blame(STABLE)).containsExactly("unreachable-mode " + names(0, 29));
        assertThat(rod.blame(STRICT)).containsExactly("no-damping " + names(0, 29));
        assertThat(rod.rescaled(new Random(3)).blame(PASSIVE)).isEmpty();
    }

    @Test
    void pinnedGainsArePartOfThePlant() {
        NetworkDraft plant = NetworkDraft.single("A = 3", "Bw = 1", "C = 1", "Bu = 1");
        assertThat(pinned(plant, -3.1)).isEmpty();
        assertThat(pinned(plant, -2.5)).singleElement().asString().contains("s = 0.5", "are fixed");
        assertThat(message(plant, STRICT.withFeedback(Feedback.NONE))).contains("s = 3", "feedback = none");
    }

    @Test
    void anotherOwnersSubsystemMayDoAnything() {
        Matrix one = Matrix.of(1);
        Handoff theirs =
                new Handoff("theirs", "", STABLE, Signals.UNNAMED, Matrix.of(0), one, one, one, OptionalDouble.empty());
        Network driven = NetworkDraft.single("A = 1 0; 0 -1", "Bv = 1; 0").network(STABLE).toBuilder()
                .upstream(theirs)
                .couple("s0", "theirs", one)
                .couple("theirs", "s0", matrix("1 0"))
                .build();
        assertThat(NetworkDraft.findings(driven, Monitor.NONE)).isEmpty();
        Network unreached = NetworkDraft.single("A = 1 0; 0 -1", "Bv = 0; 1").network(STABLE).toBuilder()
                .upstream(theirs)
                .couple("s0", "theirs", one)
                .build();
        assertThat(NetworkDraft.findings(unreached, Monitor.NONE))
                .flatExtracting(Finding::subsystems)
                .containsExactly("s0");
    }

    @Test
    void theMonitorStopsTheSearch() {
        Network network = NetworkDraft.single("A = 1").network(STABLE);
        Monitor late = new Monitor() {
            @Override
            public boolean isOutOfTime() {
                return true;
            }
        };
        assertThatThrownBy(() -> NetworkDraft.findings(network, late)).isInstanceOf(Cancellation.OutOfTime.class);
        assertThatThrownBy(() -> NetworkDraft.findings(network, KnownLoops.CANCELLED))
                .isInstanceOf(CancellationException.class);
    }

    private static List<Finding> pinned(NetworkDraft plant, double k) {
        return NetworkDraft.findings(
                plant.network(STRICT).toBuilder()
                        .fixGain("s0", "s0", Matrix.of(k))
                        .build(),
                Monitor.NONE);
    }

    private static String message(NetworkDraft plant, Design design) {
        List<Finding> findings = plant.findings(design);
        assertThat(findings).hasSize(1);
        return findings.get(0).message();
    }

    private static List<String> names(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(i -> "s" + i).toList();
    }
}
