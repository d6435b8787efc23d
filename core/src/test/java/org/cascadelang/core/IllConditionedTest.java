package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.subsystem;
import static org.cascadelang.core.Sketch.with;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants that have a design, but whose storage strains double precision. */
class IllConditionedTest {
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);
    private static final Design PASSIVE = Design.DEFAULT.withGoal(Goal.PASSIVE);

    @Test
    void oneActuatorStabilisesTenUnstableModes() {
        assertThat(solve(modes(10)).verdict()).isEqualTo(Verdict.CERTIFIED);
    }

    @Test
    void modesThatDoublesCannotTellApartAreUndecided() {
        Result result = solve(single(STABLE, "A = 1 0 0; 0 1.000000000001 0; 0 0 1.000000000002", "Bu = 1; 1; 1"));
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(result.findings().get(0).message()).doesNotContain("cannot", "not stable");
    }

    @Test
    void twentyOneIntegratorsInARowAreStabilised() {
        Subsystem row = Subsystem.builder("s", Blocks.placed(Blocks.identity(20), 0, 1, 21, 21))
                .actuator(Blocks.placed(Matrix.of(1), 20, 0, 21, 1))
                .build();
        assertThat(solve(Network.builder("Row").design(STABLE).add(row).build()).verdict())
                .isEqualTo(Verdict.CERTIFIED);
    }

    /** The plant is {@code 1 - 8! / 2 / ((s + 1) ... (s + 8))} in companion form. */
    @ParameterizedTest
    @ValueSource(strings = {"0", "1e-14", "-3e-18"})
    void aResidueOfRoundingChangesNothing(String residue) {
        Matrix a = Blocks.placed(Blocks.identity(7), 1, 0, 8, 8)
                .plus(Blocks.placed(
                        Matrix.row(-36, -546, -4536, -22449, -67284, -118124, -109584, -40320), 0, 0, 8, 8));
        Network plant = Network.builder("Residue")
                .add(Subsystem.builder("s", a)
                        .port(
                                Blocks.placed(Matrix.of(1), 0, 0, 8, 1),
                                Matrix.row(Double.parseDouble(residue), 0, 0, 0, 0, 0, 0, -20160))
                        .feedthrough(Matrix.of(1))
                        .build())
                .build();
        assertThat(solve(plant).verdict()).isEqualTo(Verdict.CERTIFIED);
        double peak =
                IntStream.range(0, 500).mapToDouble(k -> gain(k / 100.0)).max().orElseThrow();
        assertThat(solve(with(plant, design -> design.withGoal(Goal.L2_GAIN)))
                        .gamma()
                        .orElseThrow())
                .isBetween(peak, 1.01 * peak);
    }

    private static double gain(double omega) {
        Complex_F64 lags = new Complex_F64(-0.5, 0);
        for (int k = 1; k <= 8; k++) {
            lags = lags.divide(new Complex_F64(1, omega / k));
        }
        return Math.hypot(1 + lags.real, lags.imaginary);
    }

    @Test
    void modesTwelveDecadesApartMayMixInEachState() {
        Random random = new Random(5);
        Network.Builder chain = Network.builder("Stiff");
        DMatrixRMaj rates = CommonOps_DDRM.diag(-1e-6, -1e-2, -1e2, -1e6);
        DMatrixRMaj link = new DMatrixRMaj(new double[] {3e-4, 3e-2, 3, 300});
        for (int i = 0; i < 3; i++) {
            DMatrixRMaj mix = RandomMatrices_DDRM.orthogonal(4, 4, random);
            DMatrixRMaj port = RandomMatrices_DDRM.rectangleGaussian(4, 1, 0, 1, random);
            chain.add(Subsystem.builder("s" + i, Dense.toMatrix(Dense.outer(Dense.times(mix, rates), mix)))
                    .couplingInput(Dense.toMatrix(Dense.times(mix, link)))
                    .port(Dense.toMatrix(port), Dense.toMatrix(Dense.transpose(port)))
                    .build());
            for (int other : i == 1 ? List.of(0, 2) : List.of(1)) {
                chain.couple("s" + other, "s" + i, Dense.toMatrix(Dense.transpose(Dense.times(mix, link))));
            }
        }
        assertThat(solve(chain.build()).verdict()).isEqualTo(Verdict.CERTIFIED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 3, 1700})
    void aFreeMassIsMadePassiveByASpring(double mass) {
        String push = " = 0; " + 1 / mass;
        Result result = solve(single(PASSIVE, "A = 0 1; 0 0", "Bw" + push, "Bu" + push, "C = 0 1"));
        assertThat(result.verdict()).isEqualTo(Verdict.CERTIFIED);
        assertThat(DoubleStream.of(result.gains().get(0).k().toRowMajor()).max().orElseThrow())
                .isNegative();
    }

    @Test
    void aFreeMassWithoutAnActuatorDrifts() {
        Result result = solve(single(PASSIVE, "A = 0 1; 0 0", "Bw = 0; 1", "C = 0 1"));
        assertThat(result.verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(result.findings().get(0).message()).contains("x1 can drift");
        assertThat(solve(single(PASSIVE, "A = 0 1; 0 -1", "Bw = 0; 1", "C = 0 1"))
                        .verdict())
                .isEqualTo(Verdict.CERTIFIED);
    }

    @Test
    void aLongPlatoonKeepsItsStoragesInRange() {
        Network.Builder platoon = Network.builder("Platoon").design(STABLE);
        for (int i = 0; i < 1000; i++) {
            // The gap to the car ahead, and the speed.
            platoon.add(subsystem("car" + i, "A = 0 -1; 0 -0.1", "Bv = 1; 0", "Bu = 0; 1"));
            if (i > 0) {
                platoon.couple("car" + i, "car" + (i - 1), Matrix.row(0, 1));
            }
        }
        assertThat(solve(platoon.build()).verdict()).isEqualTo(Verdict.CERTIFIED);
    }

    private static Network modes(int count) {
        Matrix a = Dense.toMatrix(CommonOps_DDRM.diag(
                IntStream.rangeClosed(1, count).asDoubleStream().toArray()));
        Matrix ones = Matrix.rowMajor(
                count, 1, DoubleStream.generate(() -> 1).limit(count).toArray());
        return Network.builder("Modes")
                .design(STABLE)
                .add(Subsystem.builder("s", a).actuator(ones).build())
                .build();
    }
}
