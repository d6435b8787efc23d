package org.cascadelang.core.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.VERIFY;
import static org.cascadelang.core.Sketch.paper;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.with;
import static org.cascadelang.core.internal.analysis.KnownLoops.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Sketch;
import org.cascadelang.core.Stage;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.problem.Candidate;
import org.junit.jupiter.api.Test;

/** Spoils good certificates. */
class CheckerTest {
    private static final Result GOOD = Sketch.solve(paper());
    private static final List<Matrix> STORAGE =
            GOOD.stages().stream().map(Stage::q).toList();

    /** Returns null for a certificate. */
    private static Flaw flaw(Network network, Candidate proposal) {
        return CertificateChecker.check(network, proposal, Monitor.NONE) instanceof Rejection rejection
                ? rejection.flaw()
                : null;
    }

    private static Flaw flaw(Network network, List<Matrix> storage, List<Gain> gains) {
        return flaw(network, new Candidate(storage, List.of(), gains, OptionalDouble.empty()));
    }

    private static Flaw flaw(Network network) {
        return flaw(network, STORAGE, GOOD.gains());
    }

    private static Flaw withStorage(Network network, String... blocks) {
        return flaw(network, Arrays.stream(blocks).map(block -> matrix(block)).toList(), List.of());
    }

    private static Flaw spoiltStorage(Consumer<double[][]> spoil) {
        double[][] q = STORAGE.get(0).toArray();
        spoil.accept(q);
        List<Matrix> storage = new ArrayList<>(STORAGE);
        storage.set(0, Matrix.of(q));
        return flaw(paper(), storage, GOOD.gains());
    }

    private static Flaw spoiltGains(Consumer<List<Gain>> spoil) {
        List<Gain> gains = new ArrayList<>(GOOD.gains());
        spoil.accept(gains);
        return flaw(paper(), STORAGE, gains);
    }

    private static Gain times(double factor, Gain gain) {
        double[] entries = Arrays.stream(gain.k().toRowMajor())
                .map(entry -> factor * entry)
                .toArray();
        return new Gain(
                gain.to(),
                gain.from(),
                Matrix.rowMajor(gain.k().rows(), gain.k().columns(), entries));
    }

    @Test
    void theUnspoiltCertificatePasses() {
        assertThat(flaw(paper())).isNull();
    }

    @Test
    void aSpoiltStorageIsCaught() {
        assertThat(spoiltStorage(q -> q[0][1] = Math.nextUp(q[0][1]))).isEqualTo(Flaw.STORAGE);
        assertThat(spoiltStorage(q -> q[1][1] = -q[1][1])).isEqualTo(Flaw.STORAGE);
        assertThat(spoiltStorage(q -> q[0][0] *= 1 + 1e-8)).isEqualTo(Flaw.PORT);
        assertThat(spoiltStorage(q -> q[0][0] = Double.MAX_VALUE)).isNotNull();
        assertThat(flaw(paper(), STORAGE.subList(0, 3), GOOD.gains())).isEqualTo(Flaw.STORAGE);
        assertThat(withStorage(single(VERIFY.withGoal(Goal.STABLE), "A = -1 0; 0 -1"), "1 1; 1 1"))
                .isEqualTo(Flaw.STORAGE);
        assertThat(withStorage(single(VERIFY.withGoal(Goal.STABLE), "A = 1"), "-1"))
                .isEqualTo(Flaw.STORAGE);
    }

    @Test
    void spoiltGainsAreCaught() {
        assertThat(spoiltGains(gains -> gains.replaceAll(gain -> times(-1, gain))))
                .isEqualTo(Flaw.DISSIPATION);
        assertThat(spoiltGains(gains -> gains.remove(0))).isEqualTo(Flaw.DISSIPATION);
        assertThat(spoiltGains(gains -> gains.set(1, times(1e3, gains.get(1))))).isEqualTo(Flaw.DISSIPATION);
        assertThat(spoiltGains(gains -> gains.set(1, times(1e305, gains.get(1)))))
                .isEqualTo(Flaw.DISSIPATION);
        assertThat(spoiltGains(gains -> gains.add(gains.get(0)))).isEqualTo(Flaw.GAINS);
        assertThat(spoiltGains(gains -> gains.add(new Gain("s1", "s3", Matrix.of(1e-9)))))
                .isEqualTo(Flaw.GAINS);
        assertThat(spoiltGains(gains -> gains.set(0, new Gain("s1", "s1", Matrix.of(-9)))))
                .isEqualTo(Flaw.GAINS);
    }

    @Test
    void aCertificateForAnotherDesignIsCaught() {
        assertThat(flaw(with(paper(), design -> design.withDecay(5)))).isEqualTo(Flaw.DISSIPATION);
        assertThat(flaw(with(paper(), design -> design.withOutputIndex(5)))).isEqualTo(Flaw.DISSIPATION);
        assertThat(flaw(with(paper(), design -> design.withInputIndex(1e-12)))).isEqualTo(Flaw.PORT);
        assertThat(flaw(with(paper(), design -> design.withMaxGain(Math.nextDown(Sketch.peak(GOOD))))))
                .isEqualTo(Flaw.GAINS);
        assertThat(flaw(with(paper(), design -> design.withFeedback(Feedback.LOCAL))))
                .isEqualTo(Flaw.GAINS);
        assertThat(flaw(with(paper(), design -> design.withPeriod(3)))).isEqualTo(Flaw.PERIOD);
        assertThat(flaw(with(paper(), design -> design.withGoal(Goal.L2_GAIN)))).isEqualTo(Flaw.CLAIM);
        assertThat(flaw(paper().toBuilder().fixGain("s3", "s3", Matrix.of(-1)).build()))
                .isEqualTo(Flaw.GAINS);
    }

    @Test
    void theLastBitDecides() {
        assertThat(withStorage(Sketch.lags(2, Math.nextDown(1.0)), "1", "1")).isNull();
        assertThat(withStorage(Sketch.lags(2, 1), "1", "1")).isEqualTo(Flaw.DISSIPATION);
        assertThat(withStorage(Sketch.lags(2, Math.nextUp(1.0)), "1", "1")).isEqualTo(Flaw.DISSIPATION);
    }

    @Test
    void cancellationDoesNotHideASign() {
        // In doubles 0.1 * 30 rounds to 3, but the stored 0.1 is a little more than a tenth.
        Network plant = single(VERIFY.withGoal(Goal.STABLE), "A = -3", "Bv = 0.1");
        assertThat(withStorage(plant.toBuilder().couple("s", "s", Matrix.of(30)).build(), "1"))
                .isEqualTo(Flaw.DISSIPATION);
        assertThat(withStorage(
                        plant.toBuilder()
                                .couple("s", "s", Matrix.of(Math.nextDown(30.0)))
                                .build(),
                        "1"))
                .isNull();
    }

    @Test
    void underflowDoesNotPassForLosslessness() {
        Design passive = VERIFY.withGoal(Goal.PASSIVE);
        assertThat(withStorage(single(passive, "A = 0"), "1e-200")).isNull();
        assertThat(withStorage(single(passive, "A = 1e-200"), "1e-200")).isEqualTo(Flaw.DISSIPATION);
    }

    @Test
    void theToleranceDoesNotHideAGrowingMode() {
        assertThat(withStorage(single(VERIFY.withGoal(Goal.PASSIVE), "A = 1e-8 1; -1 1e-8"), "1 0; 0 1"))
                .isEqualTo(Flaw.GROWING_MODE);
    }

    @Test
    void aNegativeOutputIndexDoesNotHideGrowthInALargeNetwork() {
        Design shortage = VERIFY.withOutputIndex(-1);
        String[] ones = new String[401];
        Arrays.fill(ones, "1");
        assertThat(withStorage(with(Sketch.lags(401, 0.4), design -> shortage), ones))
                .isNull();
        assertThat(withStorage(with(Sketch.lags(401, 0.6), design -> shortage), ones))
                .isEqualTo(Flaw.GROWING_MODE);
    }

    @Test
    void aGammaBelowTheGainOrAboveTheDesignsIsCaught() {
        Network lag = single(VERIFY.withGoal(Goal.L2_GAIN).withGamma(0.6), "A = -2", "Bw = 1", "C = 1");
        assertThat(Arrays.stream(new double[] {0.499, 0.501, 0.601})
                        .mapToObj(gamma -> flaw(
                                lag,
                                new Candidate(
                                        List.of(Matrix.of(0.5)), List.of(), List.of(), OptionalDouble.of(gamma)))))
                .containsExactly(Flaw.DISSIPATION, null, Flaw.CLAIM);
    }

    @Test
    void aSpoiltStorageAcrossSubsystemsIsCaught() {
        Result masses = Sketch.solve(with(Sketch.masses(3), design -> design.withFeedback(Feedback.NONE)));
        List<Matrix> storage = masses.stages().stream().map(Stage::q).toList();
        List<CrossStorage> cross = new ArrayList<>(masses.crossStorage());
        assertThat(flaw(masses.network(), new Candidate(storage, cross, List.of(), OptionalDouble.empty())))
                .isNull();
        cross.set(0, new CrossStorage("m1", "m2", matrix("-2.9 0; 0 0")));
        assertThat(flaw(masses.network(), new Candidate(storage, cross, List.of(), OptionalDouble.empty())))
                .isEqualTo(Flaw.DISSIPATION);
    }
}
