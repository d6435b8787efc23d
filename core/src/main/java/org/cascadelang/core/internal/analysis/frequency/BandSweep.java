package org.cascadelang.core.internal.analysis.frequency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.linalg.Definiteness;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.ThresholdSearch;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Proves {@code v*(H - level G) v > 0} for every motion {@code (j omega E - A) v = 0}, band after band of frequency, and
 * by sparse factorisations alone.
 *
 * <p>At one frequency, that holds exactly if it holds for all v once a large multiple of {@code |(j omega E - A) v|^2} is
 * added (Finsler's lemma). With a tangent in place of {@code omega^2} the sum is affine in omega, so the ends of a band
 * decide. High frequencies are swept in {@code 1 / omega}, for which E and A change places.
 */
final class BandSweep {
    /** A band is tried only where a level this much higher holds at its start, so that bands stay wide. */
    private static final double SLACK = 1.25;

    private static final double MOST_PENALTY = 1e13;
    private static final int MOST_TESTS = 2500;

    private final Definiteness inequality;
    private final double unit;
    private final Monitor monitor;
    private boolean isHigh;
    private double penalty;
    private int tests;

    /**
     * Takes an H and a G of which at least one is positive semidefinite.
     *
     * @param owners the subsystem of each entry of v
     */
    BandSweep(Sparse h, Sparse g, Sparse e, Sparse a, int[] owners, Monitor monitor) {
        this.monitor = monitor;
        Sparse paced = a.isZero() ? a : a.times(1 / a.norm());
        Sparse cross = e.transpose().times(paced);
        Sparse.Builder turning = new Sparse.Builder(2 * h.rows(), 2 * h.rows());
        cross.minus(cross.transpose())
                .forEach((row, column, value) ->
                        turning.add(2 * row + 1, 2 * column, value).add(2 * row, 2 * column + 1, -value));
        inequality = new Definiteness(
                List.of(
                        TransferMatrix.complex(h),
                        TransferMatrix.complex(g),
                        TransferMatrix.complex(e.transpose().times(e)),
                        turning.build(),
                        TransferMatrix.complex(paced.transpose().times(paced))),
                Arrays.stream(owners)
                        .flatMap(owner -> IntStream.of(owner, owner))
                        .toArray());
        unit = g.maxAbs();
    }

    /** Returns a level that holds at all frequencies, or the one that is known already if none is found above it. */
    double improve(double known, double guess) {
        isHigh = false;
        double level = sweep(1e6 * guess, known);
        isHigh = true;
        return Math.max(known, level > known ? sweep(level, known) : 0);
    }

    /** Returns the level that is left after the frequencies from 0 to 1, or 0. A band that held also holds at a lower one. */
    private double sweep(double start, double known) {
        double level = start;
        double from = 0;
        double width = 0.25;
        while (from < 1) {
            if (!holdsAt(from, SLACK * level)) {
                double here = from;
                level = holdsAt(here, level)
                        ? level / SLACK
                        : ThresholdSearch.largest(other -> holdsAt(here, other), level) / SLACK;
            }
            if (level <= known || tests > MOST_TESTS) {
                return 0;
            }
            width = Math.min(2 * width, 1 - from);
            while (!(holds(from + width, from + width / 2, level, penalty)
                    && holds(from, from + width / 2, level, penalty))) {
                width /= 2;
                if (tests > MOST_TESTS) {
                    return 0;
                }
            }
            from += width;
        }
        return level;
    }

    /** Keeps about the least penalty that serves, since a larger one would narrow the next band. */
    private boolean holdsAt(double frequency, double level) {
        double least = level * unit;
        double tried = penalty > 0 && penalty < MOST_PENALTY * least ? penalty / 4 : least;
        for (double stride = 4;
                tried < MOST_PENALTY * least && tests <= MOST_TESTS;
                stride = Math.min(2 * stride, 64)) {
            if (holds(frequency, frequency, level, tried)) {
                penalty = tried;
                return true;
            }
            tried *= stride;
        }
        return false;
    }

    private boolean holds(double frequency, double middle, double level, double weight) {
        Cancellation.poll(monitor);
        tests++;
        double square = weight * middle * (2 * frequency - middle);
        return inequality.holds(1, -level, isHigh ? weight : square, weight * frequency, isHigh ? square : weight);
    }
}
