package org.cascadelang.core.internal.analysis.frequency;

import java.util.Collection;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.internal.analysis.frequency.MeasureCurve.Point;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Decimals;

/**
 * The least value of a measure over all frequencies. A grid and a local search give a candidate. The {@link LevelCrossings}
 * of a level just below it then either bound a band where the measure is lower still, or show that there is none.
 */
final class WorstFrequencySearch {
    private static final double ACCURACY = 1e-6;
    private static final int OUTER_DECADES = 7;
    private static final int MAX_ROUNDS = 20;
    private static final double GOLDEN = 0.381966;

    /** A dip narrower than this, relative to its frequency, is a pole on the axis. */
    private static final double SPIKE = 1e-9;

    private final TransferMatrix g;
    private final FrequencyMeasure measure;
    private final Monitor monitor;
    private final MeasureCurve curve;
    private final NavigableMap<Double, Point> points = new TreeMap<>();
    private final double typicalSize;
    private Point worst;

    WorstFrequencySearch(TransferMatrix g, FrequencyMeasure measure, Monitor monitor) {
        this.g = g;
        this.measure = measure;
        this.monitor = monitor;
        curve = new MeasureCurve(g, measure);
        worst = curve.at(Double.POSITIVE_INFINITY);
        points.put(worst.frequency, worst);
        // The odd factors keep the grid off the poles.
        int intervals = 4 + (int) (4 * Math.log10(g.fastest() / g.slowest()));
        double[] sizes = FrequencyGrid.between(0.317 * g.slowest(), 3.29 * g.fastest(), intervals)
                .map(frequency -> visit(frequency).size)
                .sorted()
                .toArray();
        typicalSize = sizes[sizes.length / 2];
    }

    Index find() {
        double reach = Math.pow(10, OUTER_DECADES);
        Stream.of(
                        DoubleStream.of(0),
                        FrequencyGrid.between(0.1 * g.slowest() / reach, 0.1 * g.slowest(), OUTER_DECADES),
                        FrequencyGrid.between(10 * g.fastest(), 10 * g.fastest() * reach, OUTER_DECADES),
                        FrequencyGrid.resonances(g.poles()))
                .flatMapToDouble(part -> part)
                .forEach(this::visit);
        for (int round = 0; round < MAX_ROUNDS; round++) {
            refine();
            if (isUnbounded()) {
                return worst.isDefined() ? index(OptionalDouble.empty()) : Index.NONE;
            }
            if (!hasLowerBand()) {
                break;
            }
        }
        double value = Math.abs(worst.value) <= floor() ? 0 : worst.value;
        if (measure == FrequencyMeasure.GAIN) {
            return index(-value);
        }
        return isCausal(value) ? index(value) : Index.NONE;
    }

    /** Drops the digits that the search does not resolve. */
    private Index index(double value) {
        return index(OptionalDouble.of(Decimals.rounded(value, 7)));
    }

    private Index index(OptionalDouble value) {
        return new Index(value, OptionalDouble.of(Decimals.rounded(place(), 5)));
    }

    private Point visit(double frequency) {
        Cancellation.poll(monitor);
        Point point = points.computeIfAbsent(frequency, curve::at);
        if (point.isBelow(worst)) {
            worst = point;
        }
        return point;
    }

    /** Returns the size of a value that cannot be told from zero. */
    private double floor() {
        return worst.noise() + 1e-13 * typicalSize;
    }

    /** Golden sections between the neighbours of the worst point, until it lies on a plateau. */
    private void refine() {
        while (worst.frequency > 0 && Double.isFinite(worst.frequency)) {
            double frequency = worst.frequency;
            Point below = points.lowerEntry(frequency).getValue();
            Point above = points.higherEntry(frequency).getValue();
            double flat = 1e-3 * ACCURACY * Math.abs(worst.value) + floor();
            boolean settled = Math.max(below.value, above.value) <= worst.value + flat
                    || above.frequency - below.frequency < 0.01 * SPIKE * frequency;
            boolean atEnd = below.frequency == 0 || Double.isInfinite(above.frequency);
            // A positive curve that still falls at the end of the grid is followed; it may be on its way to zero.
            if (settled
                    || (atEnd
                            && (worst.value <= floor() || Math.min(below.value, above.value) <= worst.value + flat))) {
                return;
            }
            boolean upward = above.frequency / frequency > frequency / below.frequency;
            double stride = StrictMath.pow((upward ? above : below).frequency / frequency, GOLDEN);
            visit(frequency * Math.max(0.01, Math.min(100, stride)));
        }
    }

    private boolean hasLowerBand() {
        double level = worst.value - Math.max(ACCURACY * Math.abs(worst.value), 1e-9 * typicalSize + floor());
        double[] crossings = LevelCrossings.of(g, measure.supply(level), monitor);
        for (int i = 0; i < crossings.length; i++) {
            visit(i == 0 ? crossings[i] / 2 : Math.sqrt(crossings[i - 1]) * Math.sqrt(crossings[i]));
            visit(i == crossings.length - 1 ? 2 * crossings[i] : crossings[i]);
        }
        return worst.value < level;
    }

    /** A curve that falls without bound ends in noise, in a spike, or still falling at the end of the grid. */
    private boolean isUnbounded() {
        double depth = Math.abs(worst.value);
        if (!worst.isDefined() || (worst.noise() > 0.05 * depth && depth > ACCURACY * worst.size)) {
            return true;
        }
        double frequency = worst.frequency;
        if (worst.value >= -floor() || frequency == 0 || Double.isInfinite(frequency)) {
            return false;
        }
        boolean lowest = points.lowerEntry(frequency).getValue().frequency == 0;
        boolean highest = Double.isInfinite(points.higherEntry(frequency).getValue().frequency);
        if (!lowest && !highest && depth <= ACCURACY * worst.size) {
            return false;
        }
        DoubleStream nearby = lowest || highest
                ? DoubleStream.of(lowest ? 10 * frequency : frequency / 10)
                : DoubleStream.of(frequency * (1 - SPIKE), frequency * (1 + SPIKE));
        return nearby.allMatch(other -> curve.at(other).value > -depth / 3);
    }

    /** Returns the worst frequency; 0 or infinity if the curve does not rise again on the way there. */
    private double place() {
        if (isPlateau(points.headMap(worst.frequency, false).values())) {
            return 0;
        }
        return isPlateau(points.tailMap(worst.frequency, false).values()) ? Double.POSITIVE_INFINITY : worst.frequency;
    }

    private boolean isPlateau(Collection<Point> side) {
        double level = worst.value + ACCURACY * Math.abs(worst.value) + floor();
        return side.stream()
                .filter(Point::isDefined)
                .allMatch(point -> point.value <= level || point.value - point.noise() <= level);
    }

    /**
     * The axis does not show unstable zeros, or residues of the wrong sign. But a loop with a finite index is stable
     * under any passive feedback that makes up for its shortage, and these are not.
     */
    private boolean isCausal(double index) {
        double excess = 2 * Math.max(-index, 0) + typicalSize;
        return excess == 0 || !g.growsUnder(measure == FrequencyMeasure.OUTPUT ? excess : 1 / excess);
    }
}
