package org.cascadelang.core.internal.refutation.check;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/**
 * An actuator that acts just where a disturbance does, but in other units, is parallel to it only up to the last bit.
 * That bit gives no hold on the plant, so such columns are read as exactly parallel.
 */
public final class ParallelInputs {
    private static final double ROUNDING = 2e-15;

    private ParallelInputs() {}

    /** Reads one of a subsystem's input matrices, each column as a multiple of the first that it is parallel to. */
    public static <T extends Scalar<T>> ScalarMatrix<T> aligned(
            Matrix input, Subsystem subsystem, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> table = ScalarMatrix.of(input, arithmetic);
        for (int column = 0; column < input.columns(); column++) {
            align(table, input, column, subsystem, arithmetic);
        }
        return table;
    }

    private static <T extends Scalar<T>> void align(
            ScalarMatrix<T> table, Matrix input, int column, Subsystem subsystem, DoubleFunction<T> arithmetic) {
        int lead = 0;
        while (lead < input.rows() && input.get(lead, column) == 0) {
            lead++;
        }
        if (lead >= input.rows() - 1) {
            return;
        }
        for (Matrix model : List.of(subsystem.bw(), subsystem.bu(), subsystem.bv())) {
            for (int other = 0; other < model.columns(); other++) {
                if (areParallel(input, column, model, other, lead)) {
                    if (other != column || !model.equals(input)) {
                        T ratio = table.get(lead, column).over(arithmetic.apply(model.get(lead, other)));
                        for (int row = lead + 1; row < input.rows(); row++) {
                            table.set(row, column, ratio.times(arithmetic.apply(model.get(row, other))));
                        }
                    }
                    return;
                }
            }
        }
    }

    private static boolean areParallel(Matrix input, int column, Matrix model, int other, int lead) {
        double ratio = input.get(lead, column) / model.get(lead, other);
        boolean parallel = Double.isFinite(ratio);
        for (int row = 0; row < input.rows() && parallel; row++) {
            double entry = input.get(row, column);
            parallel = Math.abs(entry - ratio * model.get(row, other)) <= ROUNDING * Math.abs(entry);
        }
        return parallel;
    }
}
