package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.proof.MatrixVariable;
import org.cascadelang.core.internal.ranges.proof.ParametricInequality;
import org.ejml.data.DMatrixRMaj;

/** A {@link ParametricInequality} at one value of the parameters, in plain doubles. */
record PointInequality(DMatrixRMaj constant, List<Product> terms) {
    /** Adds {@code L' V R + R' V L}. */
    record Product(DMatrixRMaj left, MatrixVariable variable, DMatrixRMaj right) {}

    static List<PointInequality> of(List<ParametricInequality> inequalities, ParameterBox point) {
        return inequalities.stream()
                .map(each -> new PointInequality(
                        each.constant().at(point),
                        each.terms().stream()
                                .map(term -> new Product(
                                        term.left().at(point),
                                        term.variable(),
                                        term.right().at(point)))
                                .toList()))
                .toList();
    }

    int size() {
        return constant.numRows;
    }

    DMatrixRMaj value(Function<MatrixVariable, DMatrixRMaj> values) {
        return knowing(variable -> true, values).constant;
    }

    /** Returns it with some variables put in. */
    PointInequality knowing(Predicate<MatrixVariable> isKnown, Function<MatrixVariable, DMatrixRMaj> values) {
        DMatrixRMaj half = Dense.scaled(0.5, constant);
        List<Product> open = new ArrayList<>();
        for (Product term : terms) {
            if (isKnown.test(term.variable)) {
                Dense.addAt(half, 0, 0, Dense.inner(term.left, Dense.times(values.apply(term.variable), term.right)));
            } else {
                open.add(term);
            }
        }
        return new PointInequality(Dense.plusTranspose(half), open);
    }

    /** Returns it with a multiple of a smaller one added to its first rows. */
    PointInequality plus(double weight, PointInequality other) {
        DMatrixRMaj sum = constant.copy();
        Dense.addAt(sum, 0, 0, Dense.scaled(weight, other.constant));
        List<Product> all = new ArrayList<>(terms);
        for (Product term : other.terms) {
            all.add(new Product(widened(term.left), term.variable, Dense.scaled(weight, widened(term.right))));
        }
        return new PointInequality(sum, all);
    }

    /** Returns a matrix on its first variables as one on all of them. */
    DMatrixRMaj widened(DMatrixRMaj matrix) {
        return Dense.sideBySide(matrix, new DMatrixRMaj(matrix.numRows, size() - matrix.numCols));
    }
}
