package org.cascadelang.core.internal.analysis.frequency;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.analysis.Pole;

/** Frequencies to look at. */
final class FrequencyGrid {
    private static final int RESONANCES = 20;

    private FrequencyGrid() {}

    /** Returns frequencies from one end to the other, evenly spaced on a logarithmic axis. */
    static DoubleStream between(double low, double high, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> low * StrictMath.pow(high / low, (double) i / intervals));
    }

    /** Returns the peaks and flanks of the sharpest resonances, which an even grid would step over. */
    static DoubleStream resonances(List<Pole> poles) {
        return poles.stream()
                .filter(pole -> pole.imaginary() > 5 * Math.abs(pole.real()))
                .sorted(Comparator.comparingDouble(pole -> Math.abs(pole.real()) / pole.imaginary()))
                .limit(RESONANCES)
                .flatMapToDouble(pole -> {
                    double width = Math.max(Math.abs(pole.real()), 1e-11 * pole.imaginary());
                    return DoubleStream.of(pole.imaginary() - width, pole.imaginary(), pole.imaginary() + width);
                });
    }
}
