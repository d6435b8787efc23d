package org.cascadelang.core.internal.certificate.sampled;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.StateBasis;
import org.cascadelang.core.internal.problem.LoopTiming;

/**
 * The checker's own account of a sampled loop, {@code dz/dt = A z + B v}. Each channel of v takes its value {@code K z}
 * at a sample, and holds it for one period after its lag.
 *
 * <p>The states c of a controller are in z. They move at the held rate {@code (c(k+1) - c(k)) / period}, which at the
 * samples is exactly the controller's recursion.
 */
final class IntervalLoop {
    final IntervalMatrix a;
    final IntervalMatrix b;
    final IntervalMatrix k;
    final List<Channel> channels;
    /** The subsystem of each state. */
    final int[] owners;
    /** The place of each state in the whole network. */
    final int[] places;

    final boolean precise;

    /**
     * What delays a channel.
     *
     * @param isControl whether it drives an actuator, and so comes late by the design's delay
     * @param isLinked whether it reads neighbours, and so comes late by the age of their values
     */
    record Channel(int owner, boolean isControl, boolean isLinked) {}

    IntervalLoop(
            IntervalMatrix a,
            IntervalMatrix b,
            IntervalMatrix k,
            List<Channel> channels,
            int[] owners,
            int[] places,
            boolean precise) {
        this.a = a;
        this.b = b;
        this.k = k;
        this.channels = channels;
        this.owners = owners;
        this.places = places;
        this.precise = precise;
    }

    int states() {
        return owners.length;
    }

    /** Returns the oldest age of the neighbours' values that makes a difference. */
    int oldestLink(LoopTiming timing) {
        return channels.stream().anyMatch(Channel::isLinked) ? timing.oldestLink() : 0;
    }

    /** Returns {@code F = A + B K}. */
    IntervalMatrix closed() {
        return a.plus(b.times(k));
    }

    /** Returns a positive entry wherever a channel leads from one state to another. */
    Sparse feedbackPattern() {
        return b.pattern().times(k.pattern());
    }

    /** Returns the loop among these states alone, with the channels that both read and drive them. */
    IntervalLoop restricted(int[] states) {
        int[] driving = Arrays.stream(states)
                .flatMap(state -> Arrays.stream(b.rows[state].columns))
                .distinct()
                .sorted()
                .toArray();
        IntervalMatrix reading = k.select(driving, states);
        int[] kept = IntStream.range(0, driving.length)
                .filter(j -> reading.rows[j].size() > 0)
                .map(j -> driving[j])
                .toArray();
        return new IntervalLoop(
                a.select(states, states),
                b.select(states, kept),
                k.select(kept, states),
                Arrays.stream(kept).mapToObj(channels::get).toList(),
                Arrays.stream(states).map(state -> owners[state]).toArray(),
                Arrays.stream(states).map(state -> places[state]).toArray(),
                precise);
    }

    /**
     * Returns the same loop in the states {@code inv(S) z}, with channels in units that give K rows of about length 1.
     * The inverse is {@code inv(I - R) T} for {@code R = I - T S}, so that T need only be close to it.
     */
    IntervalLoop in(StateBasis basis, boolean withMoreDigits) {
        IntervalMatrix s = IntervalMatrix.of(basis.toOld());
        IntervalMatrix t = IntervalMatrix.of(basis.toNew()).precise();
        IntervalMatrix identity = IntervalMatrix.identity(states());
        IntervalMatrix r = identity.minus(t.times(s));
        double rest = r.norm();
        IntervalMatrix correction = identity.plus(r).widened(rest < 0.5 ? 2 * rest * rest : Double.POSITIVE_INFINITY);
        IntervalMatrix gains = k.precise().times(s);
        double[] units = Arrays.stream(gains.rows)
                .mapToDouble(row -> Math.scalb(1.0, Math.getExponent(row.largest())))
                .toArray();
        IntervalMatrix fromUnits = IntervalMatrix.of(Sparse.diagonal(units));
        IntervalMatrix toUnits = IntervalMatrix.of(
                Sparse.diagonal(Arrays.stream(units).map(unit -> 1 / unit).toArray()));
        UnaryOperator<IntervalMatrix> digits = matrix -> withMoreDigits ? matrix : matrix.rounded();
        return new IntervalLoop(
                digits.apply(correction.times(t.times(a).times(s))),
                digits.apply(correction.times(t.times(b).times(fromUnits))),
                digits.apply(toUnits.times(gains)),
                channels,
                owners,
                places,
                withMoreDigits);
    }
}
