package org.cascadelang.core.internal.analysis.frequency;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.internal.analysis.frequency.FrequencyMeasure.Supply;
import org.cascadelang.core.internal.linalg.Definiteness;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.ThresholdSearch;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.PassivityClaim;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Bounds on the indices of a network of any size. In states whose storage is {@code x'x / 2}, a multiple of that
 * storage proves a supply if
 *
 * <pre>multiple [W, -B; -B', 0] / 2 + the supply's matrix in (x, w) &gt; 0</pre>
 */
final class StorageBounds {
    private static final int MAX_MULTIPLES = 40;

    private final Definiteness inequality;
    private final double typicalGain;
    private final Monitor monitor;

    /** Takes the ports for which {@code B = C'} is certified and D is zero: their w drops out of the inequality. */
    private StorageBounds(ClosedLoop loop, boolean[] matched, Monitor monitor) {
        this.monitor = monitor;
        int n = loop.states();
        int size = n + loop.ports();
        Sparse y = new Sparse.Builder(loop.ports(), size)
                .add(0, 0, loop.c())
                .add(0, n, loop.d())
                .build();
        Sparse w = new Sparse.Builder(loop.ports(), size)
                .add(0, n, Sparse.identity(loop.ports()))
                .build();
        Sparse storage = new Sparse.Builder(size, size)
                .add(0, 0, loop.dissipation())
                .addMirrored(0, n, loop.bw().times(-1))
                .build();
        int[] kept =
                IntStream.range(0, size).filter(i -> i < n || !matched[i - n]).toArray();
        int[] owners = IntStream.concat(IntStream.of(loop.layout().stateOwners()), loop.owners(Subsystem::ports))
                .toArray();
        List<Sparse> terms = Stream.of(
                        storage.times(0.5),
                        y.transpose().times(y),
                        w.transpose().times(y).plusTranspose(),
                        w.transpose().times(w))
                .map(term -> term.select(kept))
                .toList();
        inequality =
                new Definiteness(terms, IntStream.of(kept).map(i -> owners[i]).toArray());
        double gain = loop.typicalGain();
        typicalGain = gain > 0 && Double.isFinite(gain) ? gain : 1;
    }

    static Indices of(ClosedLoop loop, OptionalDouble gamma, Monitor monitor) {
        Design design = loop.network().design();
        boolean passive = Claim.of(design) instanceof PassivityClaim;
        double input = passive && design.outputIndex() >= 0 ? design.inputIndex() : Double.NEGATIVE_INFINITY;
        double output = passive && design.inputIndex() >= 0 ? design.outputIndex() : Double.NEGATIVE_INFINITY;
        boolean[] matched = new boolean[loop.ports()];
        StorageBounds bounds = new StorageBounds(loop, matched, monitor);
        double ratio = loop.c().maxAbs() / loop.bw().maxAbs();
        double multiple = passive || !(ratio > 0 && Double.isFinite(ratio)) ? 1 : ratio;
        double gain = Math.min(
                gamma.orElse(Double.POSITIVE_INFINITY),
                -bounds.best(FrequencyMeasure.GAIN, multiple * bounds.typicalGain));

        double[] feedthrough = loop.d().abs().plusTranspose().columnSums();
        boolean strictlyProper = DoubleStream.of(feedthrough).anyMatch(sum -> sum == 0);
        if (passive && design.inputIndex() == 0 && strictlyProper) {
            // Such a port holds the input index at 0, and the storage at the certified one.
            IntStream.range(0, matched.length).forEach(port -> matched[port] = feedthrough[port] == 0);
            output = Math.max(output, new StorageBounds(loop, matched, monitor).level(FrequencyMeasure.OUTPUT, 1));
        } else if (!strictlyProper) {
            output = Math.max(output, bounds.best(FrequencyMeasure.OUTPUT, multiple));
        }
        if (!strictlyProper || input < 0) {
            input = Math.max(input, Math.max(-gain, bounds.best(FrequencyMeasure.INPUT, multiple)));
        }
        // A loop that dissipates w'y - rho y'y has a gain of at most 1 / rho.
        gain = output > 0 ? Math.min(gain, 1 / output) : gain;
        return new Indices(bound(input), bound(output), bound(gain), false);
    }

    private static Index bound(double value) {
        return Double.isFinite(value) ? new Index(OptionalDouble.of(value + 0.0), OptionalDouble.empty()) : Index.NONE;
    }

    /** Returns the highest level that any multiple proves, by a compass search; the level is quasi-concave in it. */
    private double best(FrequencyMeasure measure, double start) {
        double multiple = measure == FrequencyMeasure.GAIN ? 2 * leastMultipleForGain(start) : start;
        double level = level(measure, multiple);
        double stride = 4;
        for (int tries = 0; tries < MAX_MULTIPLES && stride > 1.05 && Double.isFinite(level); tries++) {
            Supply better = measure.supply(level + 0.02 * Math.abs(level));
            boolean up = holds(multiple * stride, better);
            if (up || holds(multiple / stride, better)) {
                multiple = up ? multiple * stride : multiple / stride;
                level = Math.max(level, level(measure, multiple));
            } else {
                stride = Math.sqrt(stride);
            }
        }
        return level;
    }

    /** Returns the multiple that just pays for {@code y'y} when w is free of charge. */
    private double leastMultipleForGain(double guess) {
        Supply generous = FrequencyMeasure.GAIN.supply(1e12 * typicalGain);
        return 1 / ThresholdSearch.largest(inverse -> holds(1 / inverse, generous), 1 / guess);
    }

    /** Returns the highest level that one multiple proves, or negative infinity. */
    private double level(FrequencyMeasure measure, double multiple) {
        DoublePredicate proves = level -> holds(multiple, measure.supply(level));
        double unit = measure == FrequencyMeasure.OUTPUT ? 1 / typicalGain : typicalGain;
        if (measure != FrequencyMeasure.GAIN && proves.test(0)) {
            return ThresholdSearch.largest(proves, unit);
        }
        return -1 / ThresholdSearch.largest(inverse -> proves.test(-1 / inverse), 1 / unit);
    }

    private boolean holds(double multiple, Supply supply) {
        Cancellation.poll(monitor);
        return inequality.holds(multiple, supply.yy(), supply.wy(), supply.ww());
    }
}
