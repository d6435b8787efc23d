package org.cascadelang.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Problem;
import org.junit.jupiter.api.Test;

/** Compares {@code inv} and {@code /} with elimination in 100 digits. */
class InverseTest {
    private static final MathContext DIGITS = new MathContext(100);
    private static final String INDUCTORS = "(1.3*ones(4) + diag([1e-8 2e-8 3e-8 4e-8]))";

    @Test
    void tightlyCoupledInductorsKeepTheirSlowMode() {
        for (String inverse : new String[] {"inv" + INDUCTORS, "eye(4)/" + INDUCTORS, INDUCTORS + "^-1"}) {
            assertThat(Texts.value("sum(sum(" + inverse + "))").get(0, 0)).isCloseTo(1 / 1.3, within(1e-6));
            assertThat(Texts.evaluate("subsystem s { A = " + inverse + " }").problems())
                    .extracting(Problem::code)
                    .containsExactly("ill-conditioned");
        }
    }

    @Test
    void unitsAloneCauseNoWarning() {
        Texts.network("subsystem s { A = inv(diag([1e-12 1 1e9]) * [2 1 0; 1 3 1; 0 1 2] * diag([1e7 1e-9 1])) }");
        assertThat(Texts.evaluate("subsystem s { A = inv([1 1e12 0; 0 1 1e12; 0 0 1]) }")
                        .problems())
                .isEmpty();
    }

    @Test
    void everyEntryIsRightToItsLastDigitsHoweverNearToSingular() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int n = 2 + trial % 6;
            double distance = Math.pow(10, -(trial % 11));
            double[] direction = random.doubles(n, 1, 2).toArray();
            double[] entries = new double[n * n];
            Arrays.setAll(entries, i -> direction[i / n] * direction[i % n] + distance * random.nextGaussian());
            Matrix matrix = Matrix.rowMajor(n, n, entries);

            double[] found = Texts.value("inv(" + matrix + ")").toRowMajor();
            double[] due = inverse(matrix);
            for (int i = 0; i < due.length; i++) {
                assertThat(found[i]).as("%s", matrix).isCloseTo(due[i], within(2 * Math.ulp(due[i])));
            }
        }
    }

    @Test
    void aProductOfLowerRankIsSingular() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            int n = 2 + trial % 7;
            Matrix left = Matrix.rowMajor(
                    n, n - 1, random.doubles(n * (n - 1L), -1, 1).toArray());
            Matrix right = Matrix.rowMajor(
                    n - 1, n, random.doubles(n * (n - 1L), -1, 1).toArray());
            assertThat(Texts.error("subsystem s { A = inv(" + left + " * " + right + ") }")
                            .message())
                    .contains("singular to working precision");
        }
    }

    private static double[] inverse(Matrix matrix) {
        int n = matrix.rows();
        BigDecimal[][] rows = new BigDecimal[n][2 * n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                rows[i][j] = new BigDecimal(matrix.get(i, j));
                rows[i][n + j] = i == j ? BigDecimal.ONE : BigDecimal.ZERO;
            }
        }
        for (int k = 0; k < n; k++) {
            BigDecimal[] lead = rows[k];
            BigDecimal pivot = lead[k];
            Arrays.setAll(lead, j -> lead[j].divide(pivot, DIGITS));
            for (BigDecimal[] row : rows) {
                BigDecimal factor = row == lead ? BigDecimal.ZERO : row[k];
                Arrays.setAll(row, j -> row[j].subtract(factor.multiply(lead[j]), DIGITS));
            }
        }
        double[] entries = new double[n * n];
        Arrays.setAll(entries, i -> rows[i / n][n + i % n].doubleValue());
        return entries;
    }
}
