package org.cascadelang.core.internal.certificate;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Reply;

/**
 * Decides whether a reply answers the hand-off that a design gives today.
 *
 * <p>What no later check could verify must be equal: the claim and the operating point. The computed matrices need only
 * be close, so that a change in Cascade's arithmetic outdates no reply. That is safe, because the checker then proves the
 * joined network from today's storage, and does not use the matrices of the hand-off.
 */
public final class HandoffComparison {
    /** Relative to the size of a column, in the units of state that give M a unit diagonal. */
    private static final double CLOSE = 1e-4;

    private HandoffComparison() {}

    /** A reply that does not repeat its hand-off can be compared only by its fingerprint. */
    public static boolean answers(Reply reply, Handoff today) {
        return reply.answered()
                .map(answered -> answered.fingerprint().equals(reply.fingerprint()) && agree(answered, today))
                .orElse(reply.fingerprint().equals(today.fingerprint()));
    }

    private static boolean agree(Handoff answered, Handoff today) {
        return answered.name().equals(today.name())
                && claim(answered.design()).equals(claim(today.design()))
                && answered.x0().equals(today.x0())
                && !isReordered(answered.signals().states(), today.signals().states())
                && !isReordered(answered.signals().inputs(), today.signals().inputs())
                && isClose(answered.m(), today.m(), today.m(), true)
                && isClose(answered.qBv(), today.qBv(), today.m(), false)
                && isClose(answered.qBu(), today.qBu(), today.m(), false);
    }

    private static List<Object> claim(Design design) {
        return List.of(design.goal(), design.decay(), design.inputIndex(), design.outputIndex(), design.gamma());
    }

    /** Signals may be renamed, but the next owner's couplings must not have meant another one by the same name. */
    private static boolean isReordered(List<String> answered, List<String> today) {
        Set<String> known = Set.copyOf(today);
        return IntStream.range(0, answered.size())
                .anyMatch(i -> known.contains(answered.get(i)) && today.indexOf(answered.get(i)) != i);
    }

    /** A later owner may rest on the old matrices, so a fast state must not hide the change of a slow one. */
    private static boolean isClose(Matrix answered, Matrix today, Matrix m, boolean isOnBothSides) {
        if (!answered.shape().equals(today.shape())) {
            return false;
        }
        boolean isClose = true;
        for (int j = 0; j < today.columns(); j++) {
            double size = isOnBothSides ? Math.sqrt(m.get(j, j)) : 0;
            for (int i = 0; !isOnBothSides && i < today.rows(); i++) {
                size = Math.max(size, Math.abs(today.get(i, j)) / Math.sqrt(m.get(i, i)));
            }
            for (int i = 0; i < today.rows(); i++) {
                isClose &= Math.abs(answered.get(i, j) - today.get(i, j)) <= CLOSE * size * Math.sqrt(m.get(i, i));
            }
        }
        return isClose;
    }
}
