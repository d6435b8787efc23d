package org.cascadelang.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class SpectrumTest {
    /** Sparse whole numbers bring the repeated eigenvalues and exact symmetries on which QR iterations stall. */
    @Test
    void thePowersOfTheEigenvaluesSumToTheTracesOfThePowers() {
        Random random = new Random(5);
        for (int round = 0; round < 3000; round++) {
            int n = random.nextInt(2, 12);
            double density = random.nextDouble(0.1, 1);
            DMatrixRMaj matrix = new DMatrixRMaj(n, n);
            for (int at = 0; at < n * n; at++) {
                matrix.set(at, random.nextDouble() < density ? random.nextInt(-1, 2) : 0);
            }
            if (round % 3 == 0) {
                CommonOps_DDRM.subtractEquals(matrix, CommonOps_DDRM.transpose(matrix, null));
            }
            List<Complex_F64> values = Spectrum.ofBalanced(matrix);
            DMatrixRMaj power = matrix;
            for (int k = 1; k <= n; k++) {
                double sum = 0;
                for (Complex_F64 value : values) {
                    sum += Math.pow(value.getMagnitude(), k) * Math.cos(k * Math.atan2(value.imaginary, value.real));
                }
                double size = Math.pow(1 + Spectrum.radius(values), k);
                assertThat(sum).isCloseTo(CommonOps_DDRM.trace(power), within(1e-12 * size));
                power = CommonOps_DDRM.mult(power, matrix, null);
            }
        }
    }

    @Test
    void aRingOfDelaysHasTheRootsOfUnity() {
        int n = 60;
        Sparse.Builder ring = new Sparse.Builder(n, n);
        for (int i = 0; i < n; i++) {
            ring.add((i + 1) % n, i, 1);
        }
        assertThat(Spectrum.of(ring.build()))
                .hasSize(n)
                .allSatisfy(value -> assertThat(value.getMagnitude()).isCloseTo(1, within(1e-13)));
    }
}
