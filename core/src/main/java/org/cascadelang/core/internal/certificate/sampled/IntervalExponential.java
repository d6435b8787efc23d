package org.cascadelang.core.internal.certificate.sampled;

import java.util.HashMap;
import java.util.Map;

/** Encloses {@code exp(A t)} and its integral Gamma from 0 to t, by a Taylor series with its remainder, and doubling. */
final class IntervalExponential {
    /** Up to this many states, matrices are dense. Beyond, negligible entries go into the tail. */
    static final int DENSE = 320;
    /** The largest norm of {@code A t} for the series. */
    private static final double SMALL = 0x1p-3;

    private static final int CACHED = 48;

    private final IntervalMatrix a;
    private final IntervalMatrix identity;
    private final double norm;
    private final double accuracy;
    private final Map<Double, Flow> flows = new HashMap<>();
    private final Map<Double, IntervalMatrix> envelopes = new HashMap<>();

    /** The exponential and its integral at one time. */
    record Flow(IntervalMatrix exponential, IntervalMatrix integral) {}

    IntervalExponential(IntervalMatrix a, boolean precise) {
        this.a = a;
        identity = IntervalMatrix.identity(a.height());
        norm = a.norm();
        accuracy = a.height() > DENSE ? (precise ? 1e-20 : 1e-13) : (precise ? 1e-32 : 1e-17);
    }

    /** Returns the flow at any time in a 1x1 matrix. */
    Flow at(IntervalMatrix time) {
        int doublings = Math.min(1100, Math.max(0, Math.getExponent(norm * time.norm() / SMALL) + 1));
        Flow flow = series(time.times(Math.scalb(1.0, -doublings)));
        for (int i = 0; i < doublings; i++) {
            flow = composed(flow, flow);
        }
        return flow;
    }

    /** Returns the flow at a positive time of few binary digits. Times that share their leading digits share the work. */
    Flow atBinary(double time) {
        Flow flow = flows.get(time);
        if (flow == null) {
            double last = lastDigit(time);
            if (last < time) {
                flow = composed(atBinary(time - last), atBinary(last));
            } else if (isSmall(time)) {
                flow = series(IntervalMatrix.number(time, 0));
            } else {
                flow = composed(atBinary(time / 2), atBinary(time / 2));
            }
            if (flows.size() > CACHED) {
                flows.keySet().removeIf(other -> lastDigit(other) < other);
            }
            flows.put(time, flow);
        }
        return flow;
    }

    /** Returns a set around zero that holds {@code exp(A t)} for each t from 0 to a power of two. */
    IntervalMatrix envelope(double time) {
        IntervalMatrix envelope = envelopes.get(time);
        if (envelope == null) {
            if (isSmall(time)) {
                envelope =
                        identity.envelope(series(IntervalMatrix.number(0, time)).exponential());
            } else {
                IntervalMatrix early = envelope(time / 2);
                envelope =
                        trimmed(early.envelope(atBinary(time / 2).exponential().times(early)));
            }
            envelopes.put(time, envelope);
        }
        return envelope;
    }

    private boolean isSmall(double time) {
        return !(norm * time > SMALL && Double.isFinite(norm));
    }

    private static double lastDigit(double time) {
        long digits = (Double.doubleToLongBits(time) & ((1L << 52) - 1)) | 1L << 52;
        return Long.lowestOneBit(digits) * Math.ulp(time);
    }

    /** Sums {@code Gamma / t = I + M / 2 (I + M / 3 (...))} for {@code M = A t}, whose rest is below twice its next term. */
    private Flow series(IntervalMatrix time) {
        IntervalMatrix m = a.scaledBy(time);
        double size = m.norm();
        int degree = 0;
        double next = size / 2;
        while (size <= 1 && next > accuracy) {
            degree++;
            next *= size / (degree + 2);
        }
        IntervalMatrix sum = identity;
        for (int k = degree + 1; k >= 2; k--) {
            sum = identity.plus(trimmed(m.times(sum)).scaledBy(IntervalMatrix.reciprocal(k)));
        }
        sum = sum.widened(size <= 1 ? 2 * next : Double.POSITIVE_INFINITY);
        sum = a.height() > DENSE ? sum : sum.filled();
        return new Flow(trimmed(identity.plus(m.times(sum))), sum.scaledBy(time));
    }

    private Flow composed(Flow first, Flow then) {
        return new Flow(
                trimmed(first.exponential().times(then.exponential())),
                trimmed(first.integral().plus(first.exponential().times(then.integral()))));
    }

    private IntervalMatrix trimmed(IntervalMatrix matrix) {
        return a.height() > DENSE ? matrix.pruned(accuracy) : matrix;
    }
}
