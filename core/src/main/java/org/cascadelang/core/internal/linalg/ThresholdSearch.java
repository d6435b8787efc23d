package org.cascadelang.core.internal.linalg;

import java.util.function.DoublePredicate;

/** Finds where a test that holds for small positive numbers stops holding, whatever their scale. */
public final class ThresholdSearch {
    private static final double RESOLUTION = 1.01;
    private static final double WIDEST_LEAP = 0x1p64;

    private ThresholdSearch() {}

    /** Returns a number that passed, within 1 % of the largest such; 0 if none within many decades of the guess does. */
    public static double largest(DoublePredicate test, double guess) {
        boolean upward = test.test(guess);
        double near = guess;
        for (double leap = 2; leap <= WIDEST_LEAP; leap *= leap) {
            double far = upward ? near * leap : near / leap;
            if (test.test(far) != upward) {
                return bisect(test, Math.min(near, far), Math.max(near, far));
            }
            near = far;
        }
        return upward ? near : 0;
    }

    private static double bisect(DoublePredicate test, double passed, double failed) {
        double low = passed;
        double high = failed;
        while (high > low * RESOLUTION) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (test.test(middle)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
