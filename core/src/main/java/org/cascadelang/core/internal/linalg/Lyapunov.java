package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The Lyapunov equations of one matrix F, by the method of Bartels and Stewart. F is balanced and factored once, so the
 * units of its states do not matter, and a further right side costs a few products. If two eigenvalues of F sum to zero
 * there is no solution, and the result is huge or not finite.
 */
public final class Lyapunov {
    /** A residual below this share of its terms is rounding. */
    private static final double ROUNDING = 1e-13;

    private static final int MAX_REFINEMENTS = 2;

    private final double[] scales;
    private final double unit;
    private final DMatrixRMaj balanced;
    private final FrancisQr.Schur schur;

    private Lyapunov(DMatrixRMaj f, double[] scales) {
        this.scales = scales;
        balanced = Dense.rowsScaled(reciprocals(scales), f);
        CommonOps_DDRM.multCols(balanced, scales);
        unit = Spectrum.unit(balanced);
        CommonOps_DDRM.divide(balanced, unit);
        schur = FrancisQr.schur(balanced.copy());
    }

    /** Factors a finite matrix with at least one row. */
    public static Lyapunov of(DMatrixRMaj f) {
        return new Lyapunov(f, Balance.scales(Sparse.of(f)));
    }

    /** Factors a matrix that is in good units already. */
    public static Lyapunov ofBalanced(DMatrixRMaj f) {
        double[] ones = new double[f.numRows];
        Arrays.fill(ones, 1);
        return new Lyapunov(f, ones);
    }

    /** Returns the eigenvalues of F. */
    public List<Complex_F64> eigenvalues() {
        return schur.eigenvalues().stream()
                .map(value -> new Complex_F64(value.real * unit, value.imaginary * unit))
                .toList();
    }

    /** Returns whether each computed eigenvalue has a negative real part. That is no proof. */
    public boolean isStable() {
        return schur.eigenvalues().stream().allMatch(value -> value.real < 0);
    }

    /** Returns the P with {@code F'P + PF = -W}, for a symmetric W. */
    public DMatrixRMaj observability(DMatrixRMaj w) {
        DMatrixRMaj p = refined(balanced, schur.t(), schur.u(), Dense.congruent(scales, Dense.scaled(1 / unit, w)));
        return Dense.congruent(reciprocals(scales), p);
    }

    /** Returns the S with {@code FS + SF' = -W}, for a symmetric W. */
    public DMatrixRMaj controllability(DMatrixRMaj w) {
        // With its rows and columns in reverse order, T' is upper triangular again.
        DMatrixRMaj t = reversedRows(Dense.transpose(reversedRows(schur.t())));
        DMatrixRMaj right = Dense.congruent(reciprocals(scales), Dense.scaled(1 / unit, w));
        return Dense.congruent(scales, refined(Dense.transpose(balanced), t, reversedRows(schur.u()), right));
    }

    /** Rotations mix fast states into slow ones, so the residual is judged entry by entry, and solved for again. */
    private static DMatrixRMaj refined(DMatrixRMaj f, DMatrixRMaj t, DMatrixRMaj u, DMatrixRMaj w) {
        DMatrixRMaj p = solve(t, u, w);
        for (int round = 0; round < MAX_REFINEMENTS; round++) {
            DMatrixRMaj residual = Dense.plus(w, Dense.plusTranspose(Dense.times(p, f)));
            if (isRounding(residual, p, f, w)) {
                break;
            }
            CommonOps_DDRM.addEquals(p, solve(t, u, residual));
        }
        return p;
    }

    private static boolean isRounding(DMatrixRMaj residual, DMatrixRMaj p, DMatrixRMaj f, DMatrixRMaj w) {
        int n = f.numRows;
        double[] sizes = new double[n];
        for (int i = 0; i < n; i++) {
            double terms = Math.abs(w.get(i, i));
            for (int k = 0; k < n; k++) {
                terms += 2 * Math.abs(p.unsafe_get(i, k) * f.unsafe_get(k, i));
            }
            sizes[i] = Math.sqrt(terms);
        }
        for (int at = 0; at < n * n; at++) {
            if (Math.abs(residual.data[at]) > ROUNDING * n * sizes[at / n] * sizes[at % n]) {
                return false;
            }
        }
        return true;
    }

    private static DMatrixRMaj solve(DMatrixRMaj t, DMatrixRMaj u, DMatrixRMaj w) {
        DMatrixRMaj back = Dense.transpose(u);
        double[][] y = Dense.times(Dense.times(u, w), back).get2DData();
        substitute(t.get2DData(), y);
        // That solved for +W.
        return Dense.scaled(-0.5, Dense.plusTranspose(Dense.times(Dense.times(back, new DMatrixRMaj(y)), u)));
    }

    /** Overwrites C with the Y of {@code T'Y + YT = C}, block by block. */
    private static void substitute(double[][] t, double[][] c) {
        int n = t.length;
        for (int k = 0; k < n; k += blockSize(t, k)) {
            int end = k + blockSize(t, k);
            for (int l = 0; l < n; l += blockSize(t, l)) {
                solveBlock(t, c, k, l);
                int next = l + blockSize(t, l);
                for (int i = k; i < end; i++) {
                    for (int j = l; j < next; j++) {
                        RowReduction.subtract(c[i], c[i][j], t[j], next);
                    }
                }
            }
            for (int i = k; i < end; i++) {
                for (int below = end; below < n; below++) {
                    RowReduction.subtract(c[below], t[i][below], c[i], 0);
                }
            }
        }
    }

    /** Solves {@code T_kk' Y + Y T_ll = C_kl}, which has at most four unknowns. */
    private static void solveBlock(double[][] t, double[][] c, int k, int l) {
        int rows = blockSize(t, k);
        int columns = blockSize(t, l);
        int size = rows * columns;
        if (size == 1) {
            c[k][l] /= t[k][k] + t[l][l];
            return;
        }
        double[][] system = new double[size][size + 1];
        for (int at = 0; at < size; at++) {
            int i = at / columns;
            int j = at % columns;
            for (int other = 0; other < rows; other++) {
                system[at][other * columns + j] += t[k + other][k + i];
            }
            for (int other = 0; other < columns; other++) {
                system[at][i * columns + other] += t[l + other][l + j];
            }
            system[at][size] = c[k + i][l + j];
        }
        RowReduction.solve(system);
        for (int at = 0; at < size; at++) {
            c[k + at / columns][l + at % columns] = system[at][size];
        }
    }

    private static int blockSize(double[][] t, int start) {
        return start + 1 < t.length && t[start + 1][start] != 0 ? 2 : 1;
    }

    private static DMatrixRMaj reversedRows(DMatrixRMaj a) {
        DMatrixRMaj reversed = a.createLike();
        for (int i = 0; i < a.numRows; i++) {
            System.arraycopy(a.data, i * a.numCols, reversed.data, (a.numRows - 1 - i) * a.numCols, a.numCols);
        }
        return reversed;
    }

    static double[] reciprocals(double[] values) {
        return Arrays.stream(values).map(value -> 1 / value).toArray();
    }
}
