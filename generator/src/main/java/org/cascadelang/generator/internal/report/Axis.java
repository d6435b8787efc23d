package org.cascadelang.generator.internal.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.frontend.Wording;

/** A named range of values with its ticks. */
final class Axis {
    private static final int MOST_INTERVALS = 6;

    /** Values whose sizes differ by more than this factor need a logarithmic axis. */
    private static final double WIDE = 100;

    final String name;
    final List<Tick> ticks;
    private final DoubleUnaryOperator scale;
    private final double low;
    private final double high;

    private Axis(String name, DoubleUnaryOperator scale, double low, double high, List<Tick> ticks) {
        this.name = name;
        this.scale = scale;
        this.low = scale.applyAsDouble(low);
        this.high = scale.applyAsDouble(high);
        this.ticks = ticks;
    }

    /** Returns an even axis from a round number to a round number, which holds the values and 0. */
    static Axis linear(String name, DoubleStream values) {
        DoubleSummaryStatistics range =
                DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
        double span = range.getMax() - range.getMin();
        double most = span > 1e-290 ? range.getMax() : 1;
        double step = Wording.nextRound((span > 1e-290 ? span : 1) / MOST_INTERVALS);
        // A value that passes a tick by a hair does not earn another interval.
        int first = (int) Math.floor(range.getMin() / step + 0.02);
        int last = (int) Math.ceil(most / step - 0.02);
        List<Tick> ticks = IntStream.rangeClosed(first, last)
                .mapToObj(i -> Tick.at(i * step))
                .toList();
        return new Axis(name, value -> value, ticks.get(0).value, ticks.get(ticks.size() - 1).value, ticks);
    }

    /** Returns a logarithmic axis over whole decades, for the positive values. */
    static Axis logarithmic(String name, DoubleStream values) {
        DoubleSummaryStatistics range =
                values.filter(value -> value > 0).map(Math::log10).summaryStatistics();
        int first = range.getCount() == 0 ? 0 : (int) Math.floor(range.getMin() + 0.01);
        int last = range.getCount() == 0 ? 1 : Math.max(first + 1, (int) Math.ceil(range.getMax() - 0.01));
        List<Tick> ticks =
                decades(first, last, stride(last - first)).mapToObj(Tick::at).toList();
        return new Axis(
                name, value -> Math.log10(Math.max(value, Double.MIN_NORMAL)), power(first), power(last), ticks);
    }

    /** Returns a logarithmic axis for positive values that span decades, and else an even one. */
    static Axis fitting(String name, double[] values) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return range.getMin() > 0 && range.getMax() > WIDE * range.getMin()
                ? logarithmic(name, Arrays.stream(values))
                : linear(name, Arrays.stream(values));
    }

    /** Returns an axis that is even up to the size {@code small}, and logarithmic beyond if the values go far beyond. */
    static Axis signed(String name, double[] values, double small) {
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double largest = Math.max(range.getMax(), -range.getMin());
        if (!(largest > WIDE * small)) {
            double room = 0.06 * (largest > 0 ? largest : small);
            return linear(
                    name, DoubleStream.of(Math.min(range.getMin(), 0) - room, Math.max(range.getMax(), 0) + room));
        }
        int first = (int) Math.floor(Math.log10(small));
        int left = (int) Math.ceil(Math.log10(Math.max(-1.2 * range.getMin(), power(first))));
        int right = (int) Math.ceil(Math.log10(Math.max(1.2 * range.getMax(), power(first))));
        // The even part around zero takes room too, and signs make the labels wide.
        int stride = stride(left + right - 2 * first + 3);
        List<Tick> ticks = new ArrayList<>(List.of(Tick.at(0)));
        decades(first + stride - 1, left, stride).forEach(size -> ticks.add(Tick.at(-size)));
        decades(first + stride - 1, right, stride).forEach(size -> ticks.add(Tick.at(size)));
        double knee = power(first) / 9;
        DoubleUnaryOperator scale = value -> Math.copySign(StrictMath.log1p(Math.abs(value) / knee), value);
        return new Axis(name + ", log scale", scale, -power(left), power(right), ticks);
    }

    /** Returns an axis with a place for each name, counted from 0, and ticks at some of them. */
    static Axis named(String name, List<String> names) {
        int stride = (int) Wording.nextRound(Math.max(1, names.size() / (double) MOST_INTERVALS));
        List<Tick> ticks = IntStream.range(0, names.size())
                .filter(i -> (i + 1) % stride == 0 || (i == 0 && stride > 2))
                .mapToObj(i -> new Tick(i, HtmlText.shortened(names.get(i), 10)))
                .toList();
        return new Axis(name, value -> value, -0.5, names.size() - 0.5, ticks);
    }

    /** Returns where a value lies: 0 at the start and 1 at the end. What is far outside is brought nearer. */
    double share(double value) {
        return Math.max(-50, Math.min(50, (scale.applyAsDouble(value) - low) / (high - low)));
    }

    private static int stride(int decades) {
        return Math.max(1, (decades + MOST_INTERVALS) / (MOST_INTERVALS + 1));
    }

    private static DoubleStream decades(int first, int last, int stride) {
        return IntStream.iterate(first, i -> i <= last, i -> i + stride).mapToDouble(Axis::power);
    }

    private static double power(int exponent) {
        return BigDecimal.valueOf(1, -exponent).doubleValue();
    }

    record Tick(double value, String label) {
        static Tick at(double value) {
            return new Tick(value, HtmlText.number(value));
        }
    }
}
