package org.cascadelang.core.internal.analysis.frequency;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Index;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.PassivityClaim;

/** Tightens the {@link StorageBounds} of a stable loop of any size, each by a {@link BandSweep}. */
final class SweptBounds {
    private final ClosedLoop loop;
    private final Sparse y;
    private final Sparse w;
    private final Monitor monitor;

    private SweptBounds(ClosedLoop loop, Monitor monitor) {
        this.loop = loop;
        this.monitor = monitor;
        y = sideBySide(loop.c(), loop.d());
        w = sideBySide(Sparse.zeros(loop.ports(), loop.states()), Sparse.identity(loop.ports()));
    }

    /** Takes the loop in states whose storage is {@code x'x / 2}. An output index below 0 cannot be improved. */
    static Indices of(ClosedLoop loop, Indices known, Monitor monitor) {
        SweptBounds bounds = new SweptBounds(isPassive(loop.network().design()) ? loop : evenAtPorts(loop), monitor);
        double gain = bounds.gain(known.l2Gain().value().orElse(Double.POSITIVE_INFINITY));
        if (!(gain > 0 && Double.isFinite(gain))) {
            return known;
        }
        Sparse supply = bounds.w.transpose().times(bounds.y).plusTranspose().times(0.5);
        boolean hasFeedthrough = Arrays.stream(loop.d().diagonal()).allMatch(entry -> entry > 0);
        Index input = known.inputIndex();
        Index output = known.outputIndex();
        if (hasFeedthrough) {
            input = improved(input, bounds.sweep(supply, square(bounds.w)), gain);
            output = improved(output, bounds.sweep(supply, square(bounds.y)), 1 / gain);
        } else if (bounds.isMatched()) {
            output = improved(output, bounds.matchedSweep(), 1 / gain);
        }
        double proved = Math.max(-gain, input.value().orElse(-gain));
        if (proved < 0) {
            // The level of w'w + level w'y > 0 is the reciprocal of the shortage.
            input = bound(Math.max(
                    proved,
                    -1 / bounds.sweep(square(bounds.w), supply.times(-1)).improve(-1 / proved, 1 / gain)));
        }
        return new Indices(input, output, bound(gain), false);
    }

    private static Index bound(double value) {
        return new Index(OptionalDouble.of(value), OptionalDouble.empty());
    }

    private static boolean isPassive(Design design) {
        return Claim.of(design) instanceof PassivityClaim;
    }

    /**
     * A storage that is not tied to the ports drifts by decades along a chain, and no one penalty then suits all subsystems.
     * This scales each one's states so that its B and C are of one size. Those without a port follow the one before.
     */
    private static ClosedLoop evenAtPorts(ClosedLoop loop) {
        int[] owners = loop.layout().stateOwners();
        double[] driven = new double[loop.network().subsystems().size()];
        double[] seen = new double[driven.length];
        loop.bw().forEach((state, port, value) -> driven[owners[state]] += Math.abs(value));
        loop.c().forEach((port, state, value) -> seen[owners[state]] += Math.abs(value));
        double[] scales = Arrays.stream(owners)
                .mapToDouble(i -> Math.sqrt(driven[i] / seen[i]))
                .toArray();
        DoublePredicate hasPort = scale -> scale > 0 && Double.isFinite(scale);
        double last = Arrays.stream(scales).filter(hasPort).findFirst().orElse(1);
        for (int state = 0; state < scales.length; state++) {
            last = hasPort.test(scales[state]) ? scales[state] : last;
            scales[state] = Math.scalb(1.0, Math.getExponent(last));
        }
        return loop.in(StateBasis.units(scales));
    }

    private double gain(double known) {
        double typical = loop.typicalGain();
        if (!(typical > 0 && Double.isFinite(typical))) {
            return known;
        }
        double level = sweep(square(w), square(y)).improve(1 / (known * known), 1 / (typical * typical));
        return Math.min(known, 1 / Math.sqrt(level));
    }

    private static Index improved(Index known, BandSweep sweep, double guess) {
        double floor = Math.max(0, known.value().orElse(0));
        double level = sweep.improve(floor, guess);
        return level > floor ? bound(level) : known;
    }

    private BandSweep sweep(Sparse h, Sparse g) {
        Sparse e = sideBySide(Sparse.identity(loop.states()), Sparse.zeros(loop.states(), loop.ports()));
        int[] owners = IntStream.concat(IntStream.of(loop.layout().stateOwners()), loop.owners(Subsystem::ports))
                .toArray();
        return new BandSweep(h, g, e, sideBySide(loop.f(), loop.bw()), owners, monitor);
    }

    /** Without a feedthrough, a storage that proves passivity has {@code B = C'}. */
    private boolean isMatched() {
        Design design = loop.network().design();
        return isPassive(design) && design.inputIndex() == 0 && loop.d().isZero();
    }

    /** Over a cycle the supply is then what is dissipated, and w only frees the directions in which it acts. */
    private BandSweep matchedSweep() {
        int[] states = loop.layout().stateOffsets();
        int[] ports = ClosedLoop.offsets(loop.network(), Subsystem::ports);
        Sparse.Builder builder = new Sparse.Builder(loop.states(), loop.states());
        for (int i = 0; i + 1 < states.length; i++) {
            Sparse own = loop.bw()
                    .select(
                            IntStream.range(states[i], states[i + 1]).toArray(),
                            IntStream.range(ports[i], ports[i + 1]).toArray());
            if (own.columns() < own.rows()) {
                builder.add(states[i], states[i], Dense.transpose(Dense.complement(own.dense())));
            }
        }
        Sparse undriven = builder.build();
        return new BandSweep(
                loop.dissipation().times(0.5),
                square(loop.c()),
                undriven,
                undriven.times(loop.f()),
                loop.layout().stateOwners(),
                monitor);
    }

    private static Sparse square(Sparse rows) {
        return rows.transpose().times(rows);
    }

    private static Sparse sideBySide(Sparse left, Sparse right) {
        return new Sparse.Builder(left.rows(), left.columns() + right.columns())
                .add(0, 0, left)
                .add(0, left.columns(), right)
                .build();
    }
}
