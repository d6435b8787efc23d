package org.cascadelang.lang.internal.compute;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;

/** Holds an evaluation to its limits, and notices when it is cancelled. Work is charged before it is done. */
public final class EvaluationLimits {
    /** What making one entry of a matrix costs, counted in multiplications. */
    private static final int ENTRY_COST = 4;
    /** The same for evaluating one expression. */
    private static final int EXPRESSION_COST = 16;

    /** The same for an operation on a range, whose result stays in memory. */
    private static final int FORMULA_COST = 4000;

    private static final int POLL_INTERVAL = 1 << 14;

    /** A smaller matrix is counted each time that it is kept, since remembering it would cost more than it does. */
    private static final int LEAST_SHARED = 64;

    private final Set<Matrix> shared = Collections.newSetFromMap(new IdentityHashMap<>());
    private final ProblemCollector report;
    private final Monitor monitor;
    private long iterations;
    private long keptEntries;
    private double operations;
    private double nextPoll;

    public EvaluationLimits(ProblemCollector report, Monitor monitor) {
        this.report = report;
        this.monitor = monitor;
    }

    void iterate(long count, Location place) {
        iterations += count;
        if (iterations > InputLimits.ITERATIONS) {
            throw report.halt(
                    ProblemCode.LIMIT.error(place, "the loops pass the limit of 10 million iterations in all"));
        }
    }

    /** Returns room for the entries of a matrix. */
    public double[] allocate(long rows, long columns, Location place) {
        requireRoom(rows, columns, place);
        spend((double) ENTRY_COST * rows * columns, place);
        return new double[(int) (rows * columns)];
    }

    /** Charges for a matrix that lives as long as the evaluation. Using it in many places costs no more. */
    public void keep(Matrix matrix, Location place) {
        long entries = (long) matrix.rows() * matrix.columns();
        if (entries < LEAST_SHARED || shared.add(matrix)) {
            keep(entries, place);
        }
    }

    public void keep(long entries, Location place) {
        keptEntries += entries;
        if (keptEntries > InputLimits.KEPT_ENTRIES) {
            throw report.halt(ProblemCode.LIMIT.error(
                    place, "the matrices of the plant and its params pass the limit of 100 million entries in all"));
        }
    }

    /** Fails if a matrix of this shape would be too large. */
    public static void requireRoom(long rows, long columns, Location place) {
        if ((double) rows * columns > InputLimits.MATRIX_ENTRIES
                || Math.max(rows, columns) > InputLimits.MATRIX_ENTRIES) {
            throw ProblemCode.LIMIT.failure(
                    place, "a " + rows + "x" + columns + " matrix passes the limit of 10 million entries");
        }
    }

    /** Reports a value that is used, but is at the limit of what can be trusted. */
    void warn(Problem warning) {
        report.add(warning);
    }

    void spendOnFormulas(double count, Location place) {
        spend(FORMULA_COST * count, place);
    }

    void step(Location place) {
        spend(EXPRESSION_COST, place);
    }

    public void spend(double count, Location place) {
        operations += count;
        if (operations > InputLimits.OPERATIONS) {
            throw report.halt(ProblemCode.LIMIT.error(
                    place,
                    "the file passes the limit of 10 billion arithmetic operations; compute large matrices elsewhere,"
                            + " and load them"));
        }
        if (operations >= nextPoll) {
            nextPoll = operations + POLL_INTERVAL;
            if (monitor.isCancelled()) {
                throw new CancellationException();
            }
        }
    }
}
