package org.cascadelang.core.internal.linalg;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.hessenberg.HessenbergSimilarDecomposition_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The double-shift QR iteration. Neither EJML nor ojAlgo hands out the Schur form. They also update the whole matrix at
 * each step, which eigenvalues alone do not need, and a scan over sampling periods spends most of its time there.
 */
final class FrancisQr {
    private static final double EPSILON = Math.ulp(1.0);
    private static final int STALLED = 10;
    private static final int MAX_SWEEPS = 300;

    private final double[][] h;

    /** The Schur vectors as rows, or null if only eigenvalues are wanted. */
    private final double @Nullable [][] vectors;

    private FrancisQr(double[][] hessenberg, double @Nullable [][] vectors) {
        h = hessenberg;
        this.vectors = vectors;
    }

    /** The real Schur form {@code U' T U} of a matrix. T is upper triangular, but for blocks of 2 by 2 on its diagonal. */
    record Schur(DMatrixRMaj t, DMatrixRMaj u, List<Complex_F64> eigenvalues) {}

    /** Returns the Schur form of a matrix whose largest entry is about 1. Uses the matrix up. */
    static Schur schur(DMatrixRMaj matrix) {
        var hessenberg = new HessenbergSimilarDecomposition_DDRM(matrix.numRows);
        hessenberg.decompose(matrix);
        double[][] t = hessenberg.getH(null).get2DData();
        double[][] u = Dense.transpose(hessenberg.getQ(null)).get2DData();
        List<Complex_F64> values = new FrancisQr(t, u).iterate();
        return new Schur(new DMatrixRMaj(t), new DMatrixRMaj(u), values);
    }

    /** Returns the eigenvalues, in this unit, of a matrix whose largest entry is about 1. Uses the matrix up. */
    static List<Complex_F64> eigenvalues(DMatrixRMaj matrix, double unit) {
        var hessenberg = new HessenbergSimilarDecomposition_DDRM(matrix.numRows);
        hessenberg.decompose(matrix);
        List<Complex_F64> values = new FrancisQr(hessenberg.getH(null).get2DData(), null).iterate();
        values.forEach(value -> value.setTo(value.real * unit, value.imaginary * unit));
        return values;
    }

    private List<Complex_F64> iterate() {
        List<Complex_F64> values = new ArrayList<>();
        int sweeps = 0;
        for (int last = h.length - 1; last >= 0; last = h.length - 1 - values.size()) {
            int first = last;
            while (first > 0 && !isNegligible(first, sweeps)) {
                first--;
            }
            if (first > 0) {
                h[first][first - 1] = 0;
            }
            if (first == last) {
                values.add(new Complex_F64(h[last][last], 0));
            } else if (first == last - 1) {
                values.addAll(pair(h[first][first], h[first][last], h[last][first], h[last][last]));
            } else if (sweeps == MAX_SWEEPS) {
                throw new ArithmeticException("the eigenvalues did not converge");
            } else {
                sweep(first, last, sweeps + 1);
            }
            sweeps = first < last - 1 ? sweeps + 1 : 0;
        }
        return values;
    }

    /** Judging an entry by its neighbours keeps slow modes accurate. Only a stalled iteration falls back on the norm. */
    private boolean isNegligible(int row, int sweeps) {
        double beside = Math.abs(h[row][row]) + Math.abs(h[row - 1][row - 1]);
        return Math.abs(h[row][row - 1]) <= EPSILON * (sweeps > 3 * STALLED ? beside + 1 : beside);
    }

    private static List<Complex_F64> pair(double a, double b, double c, double d) {
        double half = (a - d) / 2;
        double square = half * half + b * c;
        double root = Math.sqrt(Math.abs(square));
        if (square < 0) {
            return List.of(new Complex_F64(d + half, root), new Complex_F64(d + half, -root));
        }
        double far = half + Math.copySign(root, half);
        double shift = far == 0 ? 0 : b * c / far;
        return List.of(new Complex_F64(a + shift, 0), new Complex_F64(d - shift, 0));
    }

    /** Chases one bulge down the window. Its shifts are the eigenvalues of {@code [a, b; c, d]}. */
    private void sweep(int first, int last, int count) {
        double a = h[last - 1][last - 1];
        double d = h[last][last];
        double bc = h[last - 1][last] * h[last][last - 1];
        if (count % STALLED == 0) {
            // An exact symmetry can hold the usual shifts still.
            double size = Math.abs(h[last][last - 1]) + Math.abs(h[last - 1][last - 2]);
            d += size * (0.7 + 0.01 * count);
            a = d;
            bc = -0.4 * size * size;
        }
        double corner = h[first][first];
        double below = h[first + 1][first];
        double x = ((corner - a) * (corner - d) - bc) / below + h[first][first + 1];
        reflect(first, first, last, x, (corner - a) + (h[first + 1][first + 1] - d), h[first + 2][first + 1]);
        for (int k = first + 1; k < last; k++) {
            int third = Math.min(k + 2, last);
            reflect(k, first, last, h[k][k - 1], h[k + 1][k - 1], third > k + 1 ? h[third][k - 1] : 0);
            h[k + 1][k - 1] = 0;
            h[third][k - 1] = 0;
        }
    }

    /** Applies, from both sides, the reflection on k, k + 1 and k + 2 that turns (x, y, z) into a multiple of (1, 0, 0). */
    private void reflect(int k, int first, int last, double x, double y, double z) {
        double scale = Math.abs(x) + Math.abs(y) + Math.abs(z);
        if (scale == 0) {
            return;
        }
        double length = scale * Math.sqrt(x / scale * (x / scale) + y / scale * (y / scale) + z / scale * (z / scale));
        double lead = x + Math.copySign(length, x);
        double weight = Math.abs(lead) / length;
        double second = y / lead;
        double third = z / lead;
        // At the window's end z is 0, so any index will do for it.
        int m = Math.min(k + 2, last);
        boolean whole = vectors != null;
        reflectRows(h, k, m, Math.max(first, k - 1), whole ? h.length : last + 1, weight, second, third);
        if (vectors != null) {
            reflectRows(vectors, k, m, 0, h.length, weight, second, third);
        }
        for (int i = whole ? 0 : first, end = Math.min(k + 3, last); i <= end; i++) {
            double[] row = h[i];
            double sum = weight * (row[k] + second * row[k + 1] + third * row[m]);
            row[k] -= sum;
            row[k + 1] -= sum * second;
            row[m] -= sum * third;
        }
    }

    private static void reflectRows(
            double[][] rows, int k, int m, int from, int to, double weight, double second, double third) {
        double[] top = rows[k];
        double[] middle = rows[k + 1];
        double[] bottom = rows[m];
        for (int column = from; column < to; column++) {
            double sum = weight * (top[column] + second * middle[column] + third * bottom[column]);
            top[column] -= sum;
            middle[column] -= sum * second;
            bottom[column] -= sum * third;
        }
    }
}
