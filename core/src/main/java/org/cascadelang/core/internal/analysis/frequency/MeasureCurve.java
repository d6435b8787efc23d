package org.cascadelang.core.internal.analysis.frequency;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.internal.analysis.frequency.FrequencyMeasure.Reading;

/**
 * A measure over frequency, with its rounding noise. Beside a lossless pole or zero a value is the difference of huge
 * numbers, and only the noise tells a real dip from an artefact.
 */
final class MeasureCurve {
    private static final double NOISE_FACTOR = 8;

    private final TransferMatrix g;
    private final FrequencyMeasure measure;
    private final List<TransferMatrix> perturbed;

    MeasureCurve(TransferMatrix g, FrequencyMeasure measure) {
        this.g = g;
        this.measure = measure;
        perturbed = List.of(g.perturbed(1), g.perturbed(2));
    }

    Point at(double frequency) {
        return new Point(frequency, read(g, frequency).orElse(new Reading(Double.POSITIVE_INFINITY, 0, 0)));
    }

    private Optional<Reading> read(TransferMatrix transfer, double frequency) {
        return transfer.at(frequency).flatMap(measure::read);
    }

    /** One sample. Where the measure is not defined, its value is positive infinity. */
    final class Point {
        final double frequency;
        final double value;
        final double size;
        private final double rounding;
        private double noise = Double.NaN;

        private Point(double frequency, Reading reading) {
            this.frequency = frequency;
            value = reading.value();
            size = reading.size();
            rounding = reading.rounding();
        }

        boolean isDefined() {
            return Double.isFinite(value);
        }

        double noise() {
            if (Double.isNaN(noise)) {
                noise = isDefined()
                        ? perturbed.stream().mapToDouble(this::change).reduce(rounding, Math::max)
                        : 0;
            }
            return noise;
        }

        private double change(TransferMatrix other) {
            return read(other, frequency)
                    .map(reading -> NOISE_FACTOR * Math.abs(reading.value() - value))
                    .orElse(Double.POSITIVE_INFINITY);
        }

        /** Returns a number that the true value does not exceed. */
        double ceiling() {
            return value + noise();
        }

        /** Compares ceilings, without computing the noise of a point that has lost already. */
        boolean isBelow(Point other) {
            return value < other.ceiling() && ceiling() < other.ceiling();
        }
    }
}
