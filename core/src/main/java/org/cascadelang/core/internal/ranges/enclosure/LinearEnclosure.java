package org.cascadelang.core.internal.ranges.enclosure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * A lower bound on a symmetric matrix function W that is linear on a box.
 *
 * <pre>T W T' >= base + sum slope_k e_k - diag(slack)      for all e in [-1, 1]</pre>
 *
 * <p>T makes W the identity at the centre. The slack takes up the monomials' remainders and all rounding, by
 * Gershgorin's theorem. A linear function is positive definite on a box exactly if it is at the corners.
 */
final class LinearEnclosure {
    /** Beyond this many sides, those of least effect join the slack, so that the corners stay few. */
    private static final int MOST_SIDES = 10;

    private static final double EPSILON = 0x1p-52;

    private final int size;
    private final double[] base;
    private final double[][] slopes;
    private final double[] slack;

    /** The size of each monomial's coefficient after the change of coordinates. */
    final Map<Monomial, Double> weights = new LinkedHashMap<>();

    LinearEnclosure(PolynomialMatrix w, ParameterBox box, DMatrixRMaj t) {
        size = w.rows();
        base = new double[size * size];
        slopes = new double[box.dimension()][size * size];
        slack = new double[size];
        MidRadiusMatrix left = new MidRadiusMatrix(size, size, t.data);
        // Half of it, since adding the transpose doubles the product.
        MidRadiusMatrix right = new MidRadiusMatrix(size, size, Dense.scaled(0.5, Dense.transpose(t)).data);
        double rounding = 2 * (w.terms.size() + box.dimension() + size + 8) * EPSILON;
        w.terms.forEach((monomial, coefficient) -> {
            MidRadiusMatrix half = left.times(coefficient).times(right);
            weights.put(monomial, add(box.enclose(monomial), half.plus(half.transposed()), rounding));
        });
    }

    private double add(AffineForm form, MidRadiusMatrix coefficient, double rounding) {
        double extent = form.size() * (1 + rounding);
        double doubt = form.remainder + rounding * extent;
        double weight = 0;
        for (int i = 0; i < size; i++) {
            double sizes = 0;
            double radii = 0;
            for (int at = i * size; at < (i + 1) * size; at++) {
                sizes += Math.abs(coefficient.middle[at]);
                radii += coefficient.radius[at];
                base[at] += form.centre * coefficient.middle[at];
            }
            slack[i] += (doubt * sizes + extent * radii) * (1 + rounding);
            weight = Math.max(weight, sizes);
        }
        for (int k = 0; k < slopes.length; k++) {
            for (int at = 0; form.slopes[k] != 0 && at < base.length; at++) {
                slopes[k][at] += form.slopes[k] * coefficient.middle[at];
            }
        }
        return weight;
    }

    /** Returns a corner, as a sign for each side, at which the bound is not positive definite. */
    Optional<int[]> failingCorner() {
        double[] effects = Arrays.stream(slopes)
                .mapToDouble(slope -> Arrays.stream(slope).map(Math::abs).sum())
                .toArray();
        int[] sides = IntStream.range(0, slopes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -effects[k]))
                .mapToInt(k -> k)
                .toArray();
        double[] lowered = base.clone();
        for (int i = 0; i < size; i++) {
            lowered[i * size + i] -= slack[i];
        }
        int[] signs = new int[slopes.length];
        return holds(lowered, sides, 0, signs) ? Optional.empty() : Optional.of(signs);
    }

    /** Tests the face on which the first sides are fixed: at once if Gershgorin suffices, and otherwise by halves. */
    private boolean holds(double[] face, int[] sides, int fixed, int[] signs) {
        double[] bound = face.clone();
        for (int s = fixed; s < sides.length; s++) {
            for (int at = 0; at < bound.length; at++) {
                bound[at / size * (size + 1)] -= Math.abs(slopes[sides[s]][at]) * (1 + 1e-9);
            }
        }
        if (isPositive(bound)) {
            return true;
        }
        if (fixed == Math.min(sides.length, MOST_SIDES)) {
            return false;
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            double[] next = face.clone();
            for (int at = 0; at < next.length; at++) {
                next[at] += sign * slopes[sides[fixed]][at];
            }
            signs[sides[fixed]] = sign;
            if (!holds(next, sides, fixed + 1, signs)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Factors a matrix in place. Cholesky's backward error is below {@code (n + 1) eps trace / 2}, so success after
     * giving up far more than that proves it positive definite. Anything that is not a number fails.
     */
    private boolean isPositive(double[] a) {
        double trace = 1;
        for (int i = 0; i < size; i++) {
            trace += Math.abs(a[i * size + i]) + Math.abs(base[i * size + i]);
        }
        double shift = 16 * (size + 2) * (slopes.length + 2) * EPSILON * trace;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = a[i * size + j] - (i == j ? shift : 0);
                for (int k = 0; k < j; k++) {
                    rest -= a[i * size + k] * a[j * size + k];
                }
                if (i == j && !(rest > 0 && rest < Double.POSITIVE_INFINITY)) {
                    return false;
                }
                a[i * size + j] = i == j ? Math.sqrt(rest) : rest / a[j * size + j];
            }
        }
        return true;
    }
}
