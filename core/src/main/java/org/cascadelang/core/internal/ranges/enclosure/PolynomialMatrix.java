package org.cascadelang.core.internal.ranges.enclosure;

import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.internal.support.Interval;
import org.ejml.data.DMatrixRMaj;

/** An immutable matrix function of the parameters: a sum of monomials, each times a matrix that encloses its rounding. */
public final class PolynomialMatrix {
    private final int rows;
    private final int columns;
    final Map<Monomial, MidRadiusMatrix> terms = new LinkedHashMap<>();

    private PolynomialMatrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
    }

    public static PolynomialMatrix zeros(int rows, int columns) {
        return new PolynomialMatrix(rows, columns);
    }

    public static PolynomialMatrix of(Matrix constant) {
        return of(Monomial.ONE, new MidRadiusMatrix(constant.rows(), constant.columns(), constant.toRowMajor()));
    }

    public static PolynomialMatrix of(DMatrixRMaj constant) {
        return of(Monomial.ONE, new MidRadiusMatrix(constant.numRows, constant.numCols, constant.data.clone()));
    }

    /** Returns a number that is known to lie in an interval. */
    public static PolynomialMatrix of(Interval constant) {
        return of(Monomial.ONE, MidRadiusMatrix.of(constant));
    }

    public static PolynomialMatrix of(Monomial monomial) {
        return of(monomial, MidRadiusMatrix.of(Interval.of(1)));
    }

    static PolynomialMatrix of(Monomial monomial, MidRadiusMatrix coefficient) {
        PolynomialMatrix single = new PolynomialMatrix(coefficient.rows, coefficient.columns);
        single.add(monomial, coefficient);
        return single;
    }

    /** Returns the matrix that picks these entries out of a vector. */
    public static PolynomialMatrix picking(int length, int... entries) {
        MidRadiusMatrix picks = new MidRadiusMatrix(entries.length, length);
        for (int i = 0; i < entries.length; i++) {
            picks.middle[i * length + entries[i]] = 1;
        }
        return of(Monomial.ONE, picks);
    }

    /** Returns the matrix that picks consecutive entries out of a vector. */
    public static PolynomialMatrix slice(int length, int first, int count) {
        return picking(length, IntStream.range(first, first + count).toArray());
    }

    public static PolynomialMatrix identity(int size) {
        return slice(size, 0, size);
    }

    private void add(Monomial monomial, MidRadiusMatrix coefficient) {
        if (terms.merge(monomial, coefficient, MidRadiusMatrix::plus).isZero()) {
            terms.remove(monomial);
        }
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    /** Returns whether it is exactly zero. */
    public boolean isZero() {
        return terms.isEmpty();
    }

    public Set<Monomial> monomials() {
        return terms.keySet();
    }

    /** Returns the constant matrix that multiplies a monomial. */
    public PolynomialMatrix coefficient(Monomial monomial) {
        MidRadiusMatrix coefficient = terms.get(monomial);
        return coefficient == null ? zeros(rows, columns) : of(Monomial.ONE, coefficient);
    }

    /** Returns the size of the largest entry of any coefficient. */
    public double largestCoefficient() {
        return terms.values().stream()
                .flatMapToDouble(coefficient -> Arrays.stream(coefficient.middle))
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** Returns the columns that are not exactly zero. */
    public int[] usedColumns() {
        return IntStream.range(0, columns)
                .filter(j -> terms.values().stream()
                        .anyMatch(term -> IntStream.range(0, rows).anyMatch(i -> !term.isZero(i * columns + j))))
                .toArray();
    }

    /** Returns the parameters that any of the matrices depends on. */
    public static List<UncertainParameter> parameters(Collection<PolynomialMatrix> matrices) {
        return matrices.stream()
                .flatMap(matrix -> matrix.monomials().stream())
                .flatMap(monomial -> monomial.atoms().stream())
                .distinct()
                .flatMap(atom -> atom.parameters.stream())
                .distinct()
                .toList();
    }

    public PolynomialMatrix plus(PolynomialMatrix other) {
        require(rows == other.rows && columns == other.columns);
        PolynomialMatrix sum = new PolynomialMatrix(rows, columns);
        sum.terms.putAll(terms);
        other.terms.forEach(sum::add);
        return sum;
    }

    public PolynomialMatrix minus(PolynomialMatrix other) {
        return plus(other.times(-1));
    }

    public PolynomialMatrix plusTranspose() {
        return plus(transposed());
    }

    public PolynomialMatrix times(PolynomialMatrix other) {
        require(columns == other.rows);
        PolynomialMatrix product = new PolynomialMatrix(rows, other.columns);
        terms.forEach((m, left) -> other.terms.forEach((n, right) -> product.add(m.times(n), left.times(right))));
        return product;
    }

    /** Returns the transpose of this matrix times the other. */
    public PolynomialMatrix inner(PolynomialMatrix other) {
        return transposed().times(other);
    }

    public PolynomialMatrix times(double factor) {
        return scaled(of(Interval.of(factor)));
    }

    /** Multiplies by a matrix of one entry. */
    public PolynomialMatrix scaled(PolynomialMatrix scalar) {
        require(scalar.rows == 1 && scalar.columns == 1);
        PolynomialMatrix product = new PolynomialMatrix(rows, columns);
        terms.forEach((m, own) -> scalar.terms.forEach((n, factor) -> product.add(m.times(n), own.scaled(factor))));
        return product;
    }

    public PolynomialMatrix transposed() {
        return mapped(columns, rows, MidRadiusMatrix::transposed);
    }

    /** Returns this block inside a larger matrix of zeros. */
    public PolynomialMatrix placed(int height, int width, int top, int left) {
        require(top + rows <= height && left + columns <= width);
        return mapped(height, width, term -> term.placed(height, width, top, left));
    }

    public PolynomialMatrix rows(int... kept) {
        return picking(rows, kept).times(this);
    }

    public PolynomialMatrix columns(int... kept) {
        return times(picking(columns, kept).transposed());
    }

    private PolynomialMatrix mapped(int height, int width, UnaryOperator<MidRadiusMatrix> change) {
        PolynomialMatrix result = new PolynomialMatrix(height, width);
        terms.forEach((monomial, term) -> result.add(monomial, change.apply(term)));
        return result;
    }

    /** Returns its value at a point, in plain doubles. */
    public DMatrixRMaj at(ParameterBox point) {
        DMatrixRMaj value = new DMatrixRMaj(rows, columns);
        terms.forEach((monomial, term) -> {
            double factor = point.enclose(monomial).centre;
            for (int at = 0; at < term.middle.length; at++) {
                value.data[at] += factor * term.middle[at];
            }
        });
        return value;
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new IllegalArgumentException("the shapes of two matrices do not fit");
        }
    }
}
