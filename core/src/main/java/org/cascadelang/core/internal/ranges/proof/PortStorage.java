package org.cascadelang.core.internal.ranges.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.SupplyRate;
import org.cascadelang.core.internal.ranges.enclosure.FormulaExpansion;
import org.cascadelang.core.internal.ranges.enclosure.Monomial;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;
import org.ejml.data.DMatrixRMaj;

/**
 * The ports of a unit under a supply rate. A disturbance that the supply does not weigh forces {@code Q Bw = C'}, for
 * every value of the parameters. So the storage is written in a form for which that holds whatever P is:
 *
 * <pre>Q = C' inv(C Bw) C + N P N'      N = some columns of I - C' inv(C Bw) Bw'</pre>
 *
 * @param bw the columns of the disturbances that are weighed
 * @param supply twice the supply, as a form in the state and those disturbances
 * @param forced the first term of Q
 * @param free N
 */
record PortStorage(PolynomialMatrix bw, PolynomialMatrix supply, PolynomialMatrix forced, PolynomialMatrix free) {
    /** How nearly symmetric {@code C Bw} must be, in each of its coefficients. */
    private static final double SYMMETRY = 1e-12;

    static PortStorage none(int n) {
        return new PortStorage(
                PolynomialMatrix.zeros(n, 0),
                PolynomialMatrix.zeros(n, n),
                PolynomialMatrix.zeros(n, n),
                PolynomialMatrix.identity(n));
    }

    /** @param y the matrix {@code [C, D]}. Empty if no symmetric Q is seen to meet the condition */
    static Optional<PortStorage> of(PolynomialMatrix bw, PolynomialMatrix y, SupplyRate rate, FormulaExpansion atoms) {
        int n = bw.rows();
        PolynomialMatrix w = PolynomialMatrix.slice(y.columns(), n, bw.columns());
        PolynomialMatrix form = w.inner(w)
                .times(rate.input())
                .plus(w.inner(y).plusTranspose().times(rate.mixed()))
                .minus(y.inner(y).times(rate.output()));
        int[] weighed = w.times(form).times(w.transposed()).usedColumns();
        PolynomialMatrix mixed = w.times(form).columns(IntStream.range(0, n).toArray());
        int[] matched = IntStream.range(0, bw.columns())
                .filter(k -> Arrays.binarySearch(weighed, k) < 0)
                .filter(k -> !bw.columns(k).isZero() || !mixed.rows(k).isZero())
                .toArray();
        int[] kept = IntStream.concat(
                        IntStream.range(0, n), Arrays.stream(weighed).map(k -> n + k))
                .toArray();
        PolynomialMatrix b = bw.columns(matched);
        PolynomialMatrix c = mixed.rows(matched);
        PolynomialMatrix product = c.times(b);
        if (matched.length > n || !isSymmetric(product)) {
            return Optional.empty();
        }
        PolynomialMatrix spread = c.inner(inverse(product, atoms));
        PolynomialMatrix projector = PolynomialMatrix.identity(n).minus(spread.times(b.transposed()));
        return Optional.of(new PortStorage(
                bw.columns(weighed),
                form.rows(kept).columns(kept),
                spread.times(c).plusTranspose().times(0.5),
                projector.columns(independentColumns(projector, n - matched.length))));
    }

    private static boolean isSymmetric(PolynomialMatrix matrix) {
        for (Monomial monomial : matrix.monomials()) {
            DMatrixRMaj m = matrix.coefficient(monomial).at(ParameterBox.of(List.of(), 1));
            for (int i = 0; i < m.numRows; i++) {
                for (int j = 0; j < i; j++) {
                    double size = Math.abs(m.get(i, j)) + Math.sqrt(Math.abs(m.get(i, i) * m.get(j, j)));
                    if (!(Math.abs(m.get(i, j) - m.get(j, i)) <= SYMMETRY * size)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Gauss-Jordan elimination. It needs no exchanges, since a storage exists only if the matrix is positive. */
    private static PolynomialMatrix inverse(PolynomialMatrix matrix, FormulaExpansion atoms) {
        int size = matrix.rows();
        PolynomialMatrix rest = matrix;
        PolynomialMatrix inverse = PolynomialMatrix.identity(size);
        for (int k = 0; k < size; k++) {
            PolynomialMatrix pick = PolynomialMatrix.picking(size, k);
            PolynomialMatrix others = PolynomialMatrix.identity(size).minus(pick.inner(pick));
            PolynomialMatrix column = pick.transposed().minus(others.times(rest.columns(k)));
            PolynomialMatrix step = others.plus(
                    column.scaled(atoms.reciprocal(rest.rows(k).columns(k))).times(pick));
            // The finished column is dropped, so that what cancels in it only by rounding does not grow.
            rest = step.times(rest.times(others));
            inverse = step.times(inverse);
        }
        return inverse;
    }

    /** Eliminates the largest diagonal entry each time, which no change of units moves. */
    private static int[] independentColumns(PolynomialMatrix projector, int count) {
        DMatrixRMaj rest = projector.at(ParameterBox.of(PolynomialMatrix.parameters(List.of(projector)), 1)
                .nominal());
        int n = rest.numRows;
        int[] columns = new int[count];
        for (int k = 0; k < count; k++) {
            int pivot = 0;
            for (int j = 1; j < n; j++) {
                pivot = rest.get(j, j) > rest.get(pivot, pivot) ? j : pivot;
            }
            columns[k] = pivot;
            DMatrixRMaj cross = Dense.times(Dense.part(rest, 0, pivot, n, 1), Dense.part(rest, pivot, 0, 1, n));
            rest = Dense.minus(rest, Dense.scaled(1 / rest.get(pivot, pivot), cross));
        }
        return columns;
    }
}
