package org.cascadelang.core.internal.analysis.sampling;

import java.util.List;
import org.ejml.data.Complex_F64;

/**
 * How far inside the unit circle each eigenvalue z of the sampled loop lies at one period h, ascending. With the loop's
 * time scale T, a margin is {@code (1 - |z|^2) (h + T) / h}, which is smooth in h from 0 to infinity.
 */
final class Margins {
    /** Lossless modes stay on the circle. In {@code |z|^2}, this is half of the 1e-9 by which |z| may exceed 1. */
    private static final double TOLERANCE = 1e-9;

    /** How many times more a margin may bend between samples than it does across them. */
    private static final double SAFETY = 3;

    private final double period;
    private final double slack;
    private final double[] values;
    private final List<Complex_F64> increments;

    private Margins(double period, double slack, double[] values, List<Complex_F64> increments) {
        this.period = period;
        this.slack = slack;
        this.values = values;
        this.increments = increments;
    }

    /** Returns the limit of the margins as the period goes to 0. */
    static Margins continuous(HeldLoop loop) {
        double[] values = loop.closedPoles().stream()
                .mapToDouble(pole -> -2 * pole.real * loop.timeScale())
                .sorted()
                .toArray();
        return new Margins(0, Double.POSITIVE_INFINITY, values, List.of());
    }

    static Margins at(HeldLoop loop, double period) {
        double weight = (period + loop.timeScale()) / period;
        List<Complex_F64> increments = loop.increments(period);
        double[] values = increments.stream()
                .mapToDouble(step -> -(2 * step.real + step.getMagnitude2()) * weight)
                .sorted()
                .toArray();
        return new Margins(period, TOLERANCE * weight, values, increments);
    }

    double period() {
        return period;
    }

    /** Returns each eigenvalue less 1. */
    List<Complex_F64> increments() {
        return increments;
    }

    boolean isStable() {
        return values[0] >= -slack;
    }

    /** Returns whether no margin can dip below zero on the way to the next sample, judged by its bend through a third. */
    boolean staysStableUpTo(Margins next, Margins third) {
        double width = next.period - period;
        for (int i = 0; i < values.length; i++) {
            double rise = next.values[i] - values[i];
            double thirdSlope = (third.values[i] - values[i]) / (third.period - period);
            double bend = SAFETY * Math.abs((thirdSlope - rise / width) / (third.period - next.period)) * width * width;
            // The lowest point of value + rise t - bend t (1 - t) for t from 0 to 1.
            double t = bend > Math.abs(rise) ? (bend - rise) / (2 * bend) : rise > 0 ? 0 : 1;
            if (!(values[i] + rise * t - bend * t * (1 - t) >= -next.slack)) {
                return false;
            }
        }
        return true;
    }
}
