package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.VERIFY;
import static org.cascadelang.core.Sketch.codes;
import static org.cascadelang.core.Sketch.lags;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.subsystem;
import static org.cascadelang.core.Sketch.with;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictsTest {
    @ParameterizedTest
    @CsvSource({
        "STRICTLY_PASSIVE, -1e-9, 1, 1, CERTIFIED",
        "STRICTLY_PASSIVE, 1e-9, 1, 1, IMPOSSIBLE",
        "STRICTLY_PASSIVE, 0, 1, 1, IMPOSSIBLE",
        "STRICTLY_PASSIVE, 5, 1, 1e-12, IMPOSSIBLE",
        "STRICTLY_PASSIVE, -1e-4 0; 0 -1e8, 1; 2, 3 1, CERTIFIED",
        "STRICTLY_PASSIVE, -1 -1; 1 0, 1; 0, 1 0, IMPOSSIBLE",
        "PASSIVE, -1 -1; 1 0, 1; 0, 1 0, CERTIFIED",
        "PASSIVE, 0 -3; 7 0, 1; 0, 1 0, CERTIFIED",
        "PASSIVE, 0, 3, 1, CERTIFIED",
        "PASSIVE, -1e7 0; 0 1e-3, 1; 1, 1 1, IMPOSSIBLE",
        "STABLE, -1 5; 0 -2, 1; 0, -1 0, CERTIFIED",
        "STABLE, 0 -3; 7 0, 1; 0, 1 0, IMPOSSIBLE",
    })
    void singlePlantsAtTheEdge(Goal goal, String a, String bw, String c, Verdict due) {
        assertThat(solve(single(VERIFY.withGoal(goal), "A = " + a, "Bw = " + bw, "C = " + c))
                        .verdict())
                .isEqualTo(due);
    }

    @Test
    void aChainIsCertifiedExactlyUpToItsCriticalLength() {
        // 2 h cos(pi / (n + 1)) passes 1 between n = 21 and 22.
        assertThat(solve(lags(21, 0.505)).verdict()).isEqualTo(Verdict.CERTIFIED);
        assertThat(solve(lags(22, 0.505)).verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(solve(lags(2, 1)).isCertified()).isFalse();
    }

    @Test
    void aStorageAcrossSubsystemsShowsThatMassesAndSpringsArePassive() {
        Result result = solve(with(Sketch.masses(5), design -> design.withFeedback(Feedback.NONE)));
        Textbook.confirm(result);
        assertThat(result.crossStorage()).isNotEmpty();
        assertThat(result.gains()).isEmpty();
        assertThat(codes(result)).containsExactly("cross-storage", "passive-tolerance");
    }

    @Test
    void withoutALocalCertificateALargePlantIsNotCalledActive() {
        Result result = solve(with(Sketch.masses(21), design -> design.withFeedback(Feedback.NONE)));
        assertThat(result.verdict()).isEqualTo(Verdict.NO_LOCAL_CERTIFICATE);
        assertThat(result.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.subsystems()).containsExactly("m1", "m2");
            assertThat(finding.message()).contains("may still be passive").doesNotContain("not passive");
        });
    }

    @Test
    void aConflictNamesItsShortestRunAndTheMissingDamping() {
        Network.Builder chain = Network.builder("Chain").design(Design.DEFAULT.withGoal(Goal.STABLE));
        for (int i = 1; i <= 300; i++) {
            chain.add(subsystem("s" + i, "A = -1", "Bv = 1"));
            Matrix h = Matrix.of(i == 200 || i == 201 ? 0.9 : 0.01);
            if (i > 1) {
                chain.couple("s" + i, "s" + (i - 1), h).couple("s" + (i - 1), "s" + i, h);
            }
        }
        Result result = solve(chain.build());
        assertThat(result.verdict()).isEqualTo(Verdict.NO_LOCAL_CERTIFICATE);
        assertThat(result.findings().get(0).subsystems()).containsExactly("s199", "s200", "s201");
        // The three have a pole at 0.9 sqrt(2) - 1.
        assertThat(result.findings().get(0).message()).containsPattern("about 0.2[78] per");
    }

    @Test
    void aCompleteGraphHasItsWitnessToo() {
        // Random links of this size leave 60 lags stable, but outweigh their damping under any local storage.
        Random random = new Random(2);
        Network.Builder graph = Network.builder("Complete").design(Design.DEFAULT.withGoal(Goal.STABLE));
        IntStream.range(0, 60).forEach(i -> graph.add(subsystem("s" + i, "A = -1", "Bv = 1")));
        IntStream.range(0, 60 * 60)
                .filter(k -> k / 60 != k % 60)
                .forEach(k -> graph.couple("s" + k / 60, "s" + k % 60, Matrix.of(0.11 * random.nextGaussian())));
        assertThat(solve(graph.build()).verdict()).isEqualTo(Verdict.NO_LOCAL_CERTIFICATE);
    }

    @Test
    void theStrongestWeakerGoalIsNamed() {
        Result zeroAtRest = solve(single(Design.DEFAULT, "A = -1 -1; 1 0", "Bw = 1; 0", "C = 1 0"));
        assertThat(zeroAtRest.findings().get(0).reachableGoal()).contains(Goal.PASSIVE);
        Result wrongSign = solve(single(Design.DEFAULT, "A = 1", "Bw = 1", "Bu = 1", "C = -1"));
        assertThat(wrongSign.findings().get(0).reachableGoal()).contains(Goal.STABLE);
        Result hopeless = solve(single(Design.DEFAULT, "A = 1", "Bw = 1", "C = 1"));
        assertThat(hopeless.findings().get(0).reachableGoal()).isEmpty();
    }

    @Test
    void aStorageBeyondTheRangeOfDoublesIsNoEvidence() {
        Network.Builder chain = Network.builder("Amplifiers").design(Design.DEFAULT.withGoal(Goal.STABLE));
        for (int i = 1; i <= 120; i++) {
            chain.add(subsystem("s" + i, "A = -1", "Bv = 1"));
            if (i > 1) {
                chain.couple("s" + i, "s" + (i - 1), Matrix.of(100));
            }
        }
        Result result = solve(chain.build());
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(codes(result)).containsExactly("storage-range");
    }

    /** The plant is {@code 0.5 + 3 / (s + 2)}: input index 0.5, output index 0.5, gain 2. */
    @ParameterizedTest
    @CsvSource({
        "0.499, 0, true",
        "0.501, 0, false",
        "0, 0.499, true",
        "0, 0.501, false",
        "0.6, -1, true",
        "0.76, -1, false"
    })
    void indicesAreSharp(double input, double output, boolean holds) {
        Result result = solve(
                single(VERIFY.withInputIndex(input).withOutputIndex(output), "A = -2", "Bw = 3", "C = 1", "D = 0.5"));
        assertThat(result.isCertified()).isEqualTo(holds);
        if (holds) {
            Textbook.confirm(result);
        }
    }

    @Test
    void aNegativeOutputIndexNeverCertifiesAnUnstableLoop() {
        Design shortage = Design.DEFAULT.withOutputIndex(-5);
        assertThat(solve(single(shortage, "A = 2", "Bw = 1", "C = 1")).isCertified())
                .isFalse();
        assertThat(solve(single(shortage, "A = 1e-3 0; 0 -1e9", "Bw = 1; 0", "C = 1 0"))
                        .isCertified())
                .isFalse();
        assertThat(solve(single(shortage.withDecay(2), "A = -0.1", "Bw = 1", "C = 1"))
                        .isCertified())
                .isFalse();
        Result actuated = solve(single(shortage, "A = 2", "Bw = 1", "Bu = 1", "C = 1"));
        Textbook.confirm(actuated);
        assertThat(actuated.gains().get(0).k().get(0, 0)).isLessThan(-2);
    }

    @Test
    void aLargeGainIsNeverTakenForAnInfiniteOne() {
        Design gain = Design.DEFAULT.withGoal(Goal.L2_GAIN);
        Result stiff = solve(single(gain, "A = -1e-5 0; 0 -1e5", "Bw = 1; 1", "C = 1 1"));
        assertThat(stiff.gamma().orElseThrow()).isBetween(1e5, 1.01e5);

        // The gain of these sixteen stages is about 1e15.
        Network.Builder chain = Network.builder("Amplifiers").design(gain.withGamma(1e16));
        Sketch.lags(16, 0).subsystems().forEach(chain::add);
        for (int i = 2; i <= 16; i++) {
            chain.couple("s" + i, "s" + (i - 1), Matrix.of(10));
        }
        assertThat(solve(chain.build()).verdict()).isIn(Verdict.CERTIFIED, Verdict.UNDECIDED);
    }

    @Test
    void theSmallestGammaIsFound() {
        Design gain = Design.DEFAULT.withGoal(Goal.L2_GAIN);
        Result open = solve(single(gain, "A = -2", "Bw = 3", "C = 1", "D = 0.5"));
        Textbook.confirm(open);
        assertThat(open.gamma().orElseThrow()).isBetween(2.0, 2.01);
        Result bounded = solve(single(gain.withMaxGain(9), "A = -1", "Bw = 1", "Bu = 1", "C = 1"));
        assertThat(bounded.gamma().orElseThrow()).isBetween(0.1, 0.102);
        Result moderate = solve(single(gain, "A = -1", "Bw = 1", "Bu = 1", "C = 1"));
        assertThat(Sketch.peak(moderate)).isBetween(1.0, 5.0);
        assertThat(solve(single(gain.withGamma(1.99), "A = -2", "Bw = 3", "C = 1", "D = 0.5"))
                        .verdict())
                .isEqualTo(Verdict.IMPOSSIBLE);
    }
}
