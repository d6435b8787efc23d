package org.cascadelang.core.internal.synthesis;

import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;

/**
 * The equality {@code X c' = b} on independent ports, scaled so that {@code c b = I}. Its solutions are {@code X = b b'
 * + N Y N'}, where N spans the null space of c and Y is free.
 */
public record PortEquality(DMatrixRMaj b, DMatrixRMaj c) {
    /** What is left of a dependent port, or of the asymmetry of {@code C Bw}, relative to the terms that cancelled. */
    private static final double CANCELLED = 2e-10;

    static PortEquality none(int states) {
        return new PortEquality(new DMatrixRMaj(states, 0), new DMatrixRMaj(0, states));
    }

    /** Empty if no positive definite X has {@code X C' = Bw}. */
    static Optional<PortEquality> of(DMatrixRMaj bw, DMatrixRMaj c) {
        int n = bw.numRows;
        DMatrixRMaj inputs = new DMatrixRMaj(bw.numCols, n);
        DMatrixRMaj outputs = new DMatrixRMaj(bw.numCols, n);
        int rank = 0;
        for (int port = 0; port < bw.numCols; port++) {
            Remainder input = new Remainder(Dense.part(bw, 0, port, n, 1).data);
            Remainder output = new Remainder(Dense.part(c, port, 0, 1, n).data);
            double scale = Math.sqrt(Math.abs(input.dot(c, port)));
            // A second pass removes what rounding left of the first.
            for (int k = 0; k < 2 * rank; k++) {
                double there = input.dot(outputs, k % rank);
                double back = output.dot(inputs, k % rank);
                if (!(Math.abs(there - back) <= CANCELLED * scale)) {
                    return Optional.empty();
                }
                input.subtract(there, inputs, k % rank, scale);
                output.subtract(back, outputs, k % rank, scale);
            }
            if (input.hasVanished() && output.hasVanished()) {
                continue;
            }
            double energy = input.dot(DMatrixRMaj.wrap(1, n, output.entries), 0);
            if (!(energy > 0) || rank == n || input.hasVanished() || output.hasVanished()) {
                return Optional.empty();
            }
            for (int i = 0; i < n; i++) {
                inputs.set(rank, i, input.entries[i] / Math.sqrt(energy));
                outputs.set(rank, i, output.entries[i] / Math.sqrt(energy));
            }
            rank++;
        }
        return Optional.of(new PortEquality(
                Dense.transpose(Dense.part(inputs, 0, 0, rank, n)), Dense.part(outputs, 0, 0, rank, n)));
    }

    int rank() {
        return c.numRows;
    }

    /** Returns whether a storage satisfies the equality as closely as one of our own would. */
    boolean admits(DMatrixRMaj q) {
        DMatrixRMaj qb = Dense.times(q, b);
        for (int i = 0; i < q.numRows; i++) {
            for (int port = 0; port < rank(); port++) {
                if (!(Math.abs(qb.get(i, port) - c.get(port, i)) <= CANCELLED * Math.sqrt(q.get(i, i)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A vector from which others are subtracted, with the size of each entry's terms, which no unit distorts. */
    private static final class Remainder {
        final double[] entries;
        private final double[] sizes;

        Remainder(double[] entries) {
            this.entries = entries;
            sizes = new double[entries.length];
        }

        double dot(DMatrixRMaj rows, int row) {
            double sum = 0;
            for (int i = 0; i < entries.length; i++) {
                sum += entries[i] * rows.unsafe_get(row, i);
            }
            return sum;
        }

        void subtract(double factor, DMatrixRMaj rows, int row, double scale) {
            for (int i = 0; i < entries.length; i++) {
                entries[i] -= factor * rows.unsafe_get(row, i);
                sizes[i] = Math.max(sizes[i], scale * Math.abs(rows.unsafe_get(row, i)));
            }
        }

        boolean hasVanished() {
            for (int i = 0; i < entries.length; i++) {
                if (!(Math.abs(entries[i]) <= CANCELLED * sizes[i])) {
                    return false;
                }
            }
            return true;
        }
    }
}
