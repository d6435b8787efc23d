package org.cascadelang.core.internal.linalg;

import java.util.Arrays;

/** Osborne's balancing: the units of state in which a matrix is as small as its dynamics allow. */
public final class Balance {
    private static final int MAX_SWEEPS = 200;
    private static final double WORTHWHILE = 1.2;
    private static final double MAX_SCALE = 0x1p200;

    private final Sparse columns;
    private final Sparse rows;
    private final double[] rates;
    private final double[] scales;

    private Balance(Sparse matrix) {
        columns = matrix.map((row, column, value) -> row == column ? 0 : Math.abs(value));
        rows = columns.transpose();
        rates = nearbyRates(ownRates(matrix.diagonal()));
        scales = new double[rates.length];
        Arrays.fill(scales, 1);
    }

    /** Returns powers of two, so that {@link Sparse#similar} with them rounds nothing. */
    public static double[] scales(Sparse matrix) {
        Balance balance = new Balance(matrix);
        int sweeps = 0;
        while (sweeps < MAX_SWEEPS && balance.sweep(false)) {
            sweeps++;
        }
        balance.sweep(true);
        return Arrays.stream(balance.scales)
                .map(scale -> Math.scalb(1.0, Math.getExponent(scale)))
                .toArray();
    }

    /** Returns the roots of the diagonal of {@code |M|^2}, which does not depend on the units of state. */
    private double[] ownRates(double[] diagonal) {
        double[] squares = Arrays.stream(diagonal).map(entry -> entry * entry).toArray();
        double[] mirrored = new double[diagonal.length];
        for (int i = 0; i < squares.length; i++) {
            rows.forEachIn(i, (other, own, value) -> mirrored[other] = value);
            columns.forEachIn(i, (other, own, value) -> squares[own] += value * mirrored[other]);
            rows.forEachIn(i, (other, own, value) -> mirrored[other] = 0);
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }

    private double[] nearbyRates(double[] own) {
        double slowest = Arrays.stream(own).filter(rate -> rate > 0).min().orElse(1);
        double[] nearby =
                Arrays.stream(own).map(rate -> Math.max(rate, slowest)).toArray();
        columns.plus(rows).forEach((other, state, value) -> nearby[state] = Math.max(nearby[state], own[other]));
        return nearby;
    }

    private boolean sweep(boolean last) {
        boolean changed = false;
        double[] sums = new double[2];
        for (int state = 0; state < scales.length; state++) {
            Arrays.fill(sums, 0);
            columns.forEachIn(state, (other, own, value) -> sums[0] += value * (scales[own] / scales[other]));
            rows.forEachIn(state, (other, own, value) -> sums[1] += value * (scales[other] / scales[own]));
            double factor = factor(sums[0], sums[1], rates[state], last);
            if (factor > WORTHWHILE || factor < 1 / WORTHWHILE) {
                scales[state] = Math.max(1 / MAX_SCALE, Math.min(MAX_SCALE, scales[state] * factor));
                changed = true;
            }
        }
        return changed;
    }

    /**
     * A state that only drives, or is only driven, has no balance point, so its one side is brought to the rate around
     * it. It may grow only in the last sweep: two such states would otherwise pull at each other for ever.
     */
    private static double factor(double column, double row, double rate, boolean mayGrow) {
        if (column > 0 && row > 0) {
            return Math.sqrt(row) / Math.sqrt(column);
        }
        double side = column + row;
        if (side == 0 || (side < rate && !mayGrow)) {
            return 1;
        }
        return column > 0 ? rate / side : side / rate;
    }
}
