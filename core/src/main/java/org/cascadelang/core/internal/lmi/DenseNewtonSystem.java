package org.cascadelang.core.internal.lmi;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The positive definite equations of a Newton step in which every variable meets every other. */
public final class DenseNewtonSystem {
    private final CholeskyPanel panel;

    public DenseNewtonSystem(int size) {
        panel = new CholeskyPanel(IntStream.range(0, size).toArray(), size);
    }

    /** Returns a row of the matrix, to be filled from the diagonal rightwards. */
    public double[] row(int index) {
        return panel.rows[index];
    }

    /** Replaces the matrix by its factor. A variable whose pivot is lost to rounding is held still. */
    public void factor(Runnable poll) {
        double[] diagonal = new double[panel.rows.length];
        Arrays.setAll(diagonal, i -> panel.rows[i][i]);
        panel.factor(diagonal, poll);
    }

    /** Returns the solution for this right-hand side. */
    public double[] solve(double[] right) {
        double[] x = right.clone();
        panel.substituteForwards(x);
        panel.substituteBackwards(x);
        return x;
    }
}
