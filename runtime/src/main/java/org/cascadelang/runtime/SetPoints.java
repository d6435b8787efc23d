package org.cascadelang.runtime;

import java.util.Arrays;

/** The set points of one loop. Any thread may change them; the loop never waits for that, and never sees half a change. */
public final class SetPoints {
    private final int count;
    private volatile double[] values;

    /**
     * Starts with these absolute values.
     *
     * @throws IllegalArgumentException if one is not finite
     */
    public SetPoints(double... initial) {
        count = initial.length;
        values = checked(initial);
    }

    /**
     * Replaces all values, from the loop's next cycle on.
     *
     * @throws IllegalArgumentException if their number differs or one is not finite; the old ones stay then
     */
    public void set(double... wanted) {
        values = checked(wanted);
    }

    private double[] checked(double[] wanted) {
        double[] copy = wanted.clone();
        if (copy.length != count || !Arrays.stream(copy).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "there must be " + count + " finite set points, not " + Arrays.toString(copy));
        }
        return copy;
    }

    int count() {
        return count;
    }

    void copyTo(double[] target) {
        System.arraycopy(values, 0, target, 0, count);
    }
}
