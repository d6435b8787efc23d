package org.cascadelang.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;

class MatrixEquationsTest {
    private final Random random = new Random(3);

    @Test
    void bothLyapunovEquationsGiveThePlantedSolutionInAnyUnits() {
        for (int round = 0; round < 200; round++) {
            int n = random.nextInt(1, 14);
            DMatrixRMaj p = positive(n);
            DMatrixRMaj w = positive(n);
            DMatrixRMaj f = loopWith(p, w);
            double[] units = units(n);
            double time = Math.pow(10, random.nextDouble(-9, 9));
            DMatrixRMaj rescaled = Dense.scaled(time, similar(f, units));
            DMatrixRMaj right = Dense.scaled(time, Dense.congruent(units, w));
            Lyapunov loop = Lyapunov.of(rescaled);
            assertThat(loop.isStable()).isTrue();
            assertSame(loop.observability(right), units, p);
            assertSame(Lyapunov.of(Dense.transpose(rescaled)).controllability(right), units, p);
        }
    }

    @Test
    void riccatiGivesThePlantedSolutionInAnyUnits() {
        for (int round = 0; round < 200; round++) {
            int n = random.nextInt(1, 14);
            DMatrixRMaj p = positive(n);
            DMatrixRMaj w = positive(n);
            DMatrixRMaj b = RandomMatrices_DDRM.rectangleGaussian(n, 1 + n / 4, 0, 1, random);
            DMatrixRMaj g = Dense.scaled(round % 2 == 0 ? 1 : -1, Dense.outer(b, b));
            DMatrixRMaj a = Dense.plus(loopWith(p, w), Dense.times(g, p));
            DMatrixRMaj q = Dense.minus(w, Dense.times(p, Dense.times(g, p)));
            double[] units = units(n);
            Optional<DMatrixRMaj> found = Riccati.stabilising(
                    similar(a, units),
                    Dense.congruent(Lyapunov.reciprocals(units), g),
                    Dense.congruent(units, q),
                    () -> {});
            assertSame(found.orElseThrow(), units, p);
        }
    }

    /** With a weight on its first state alone, the poles lie on the unit circle, as in a Butterworth filter. */
    @Test
    void aLongChainOfIntegratorsGetsButterworthsGains() {
        int n = 20;
        DMatrixRMaj a = new DMatrixRMaj(n, n);
        Dense.addAt(a, 0, 1, Dense.identity(n - 1));
        DMatrixRMaj first = Dense.part(Dense.identity(n), 0, 0, n, 1);
        DMatrixRMaj last = Dense.part(Dense.identity(n), 0, n - 1, n, 1);
        DMatrixRMaj gain = Riccati.regulator(a, last, Dense.outer(first, first), Dense.identity(1), () -> {})
                .orElseThrow()
                .gain();
        double coefficient = 1;
        for (int k = 0; k < n; k++) {
            assertThat(-gain.get(k)).isCloseTo(coefficient, withinPercentage(1e-4));
            coefficient *= Math.cos(k * Math.PI / (2 * n)) / Math.sin((k + 1) * Math.PI / (2 * n));
        }
    }

    @Test
    void modesTwelveDecadesApartKeepTheirDigits() {
        DMatrixRMaj f = new DMatrixRMaj(new double[][] {{-1e6, 1e6}, {0, -1e-6}});
        DMatrixRMaj p = Lyapunov.of(f).observability(Dense.identity(2));
        assertThat(p.get(0, 0)).isCloseTo(0.5e-6, withinPercentage(1e-7));
        assertThat(p.get(1, 1)).isCloseTo(1e6, withinPercentage(1e-7));
    }

    @Test
    void thereIsNoRegulatorForAModeOutOfReachOrAnUndampedOneWithoutACost() {
        DMatrixRMaj one = Dense.identity(1);
        DMatrixRMaj second = new DMatrixRMaj(new double[] {0, 1});
        DMatrixRMaj spring = new DMatrixRMaj(new double[][] {{0, 1}, {-3, 0}});
        assertThat(Riccati.regulator(CommonOps_DDRM.diag(1, -1), second, Dense.identity(2), one, () -> {}))
                .isEmpty();
        assertThat(Riccati.regulator(spring, second, new DMatrixRMaj(2, 2), one, () -> {}))
                .isEmpty();
    }

    /** Returns an F with {@code F'P + PF = -W}. */
    private DMatrixRMaj loopWith(DMatrixRMaj p, DMatrixRMaj w) {
        DMatrixRMaj any = RandomMatrices_DDRM.rectangleGaussian(p.numRows, p.numRows, 0, 1, random);
        DMatrixRMaj f = p.createLike();
        CommonOps_DDRM.solve(p, Dense.minus(Dense.minus(any, Dense.transpose(any)), Dense.scaled(0.5, w)), f);
        return f;
    }

    private DMatrixRMaj positive(int n) {
        DMatrixRMaj any = RandomMatrices_DDRM.rectangleGaussian(n, n, 0, 1, random);
        return Dense.plus(Dense.scaled(1.0 / n, Dense.outer(any, any)), Dense.scaled(0.2, Dense.identity(n)));
    }

    private double[] units(int n) {
        return random.doubles(n, -6, 6).map(decades -> Math.pow(10, decades)).toArray();
    }

    private static DMatrixRMaj similar(DMatrixRMaj matrix, double[] units) {
        return Sparse.of(matrix).similar(units).dense();
    }

    private static void assertSame(DMatrixRMaj found, double[] units, DMatrixRMaj expected) {
        assertThat(Dense.congruent(Lyapunov.reciprocals(units), found).data)
                .containsExactly(expected.data, within(1e-8));
    }
}
