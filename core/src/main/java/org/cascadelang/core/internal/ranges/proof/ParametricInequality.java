package org.cascadelang.core.internal.ranges.proof;

import java.util.List;
import java.util.function.Function;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/** Requires {@code constant + sum (L' V R + R' V L)} to be positive definite. */
public record ParametricInequality(PolynomialMatrix constant, List<Term> terms) {
    public record Term(PolynomialMatrix left, MatrixVariable variable, PolynomialMatrix right) {
        /** Returns the term that adds {@code weight S' V S}. */
        static Term square(double weight, PolynomialMatrix signal, MatrixVariable variable) {
            return new Term(signal, variable, signal.times(weight / 2));
        }
    }

    static ParametricInequality positive(MatrixVariable variable) {
        int size = variable.size();
        return new ParametricInequality(
                PolynomialMatrix.zeros(size, size), List.of(Term.square(1, PolynomialMatrix.identity(size), variable)));
    }

    /** Returns the matrix for given variables, of which only the symmetric part is used. */
    PolynomialMatrix with(Function<MatrixVariable, PolynomialMatrix> values) {
        PolynomialMatrix half = PolynomialMatrix.zeros(constant.rows(), constant.rows());
        for (Term term : terms) {
            PolynomialMatrix v = values.apply(term.variable).plusTranspose().times(0.5);
            half = half.plus(term.left.inner(v).times(term.right));
        }
        return constant.plus(half.plusTranspose());
    }
}
