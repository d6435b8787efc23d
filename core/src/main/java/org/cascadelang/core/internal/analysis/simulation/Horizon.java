package org.cascadelang.core.internal.analysis.simulation;

import java.math.BigDecimal;
import java.util.List;
import org.cascadelang.core.internal.analysis.Pole;

/** How long to simulate when the user does not say. */
public final class Horizon {
    private static final double TIME_CONSTANTS = 5;
    private static final double CYCLES = 5;

    /** A mode with less damping than this is shown for some cycles, and not until it has died out. */
    private static final double LOSSLESS = 1e-4;

    private Horizon() {}

    /** Returns a round time in which the slowest mode settles, or the fastest growing one shows. */
    public static double of(List<Pole> poles) {
        double fastest = poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
        List<Pole> moving =
                poles.stream().filter(pole -> pole.modulus() > 1e-12 * fastest).toList();
        double settling = moving.stream().mapToDouble(Horizon::duration).max().orElse(10);
        return roundedUp(moving.stream()
                .filter(pole -> pole.real() > LOSSLESS * pole.modulus())
                .mapToDouble(Horizon::duration)
                .reduce(settling, Math::min));
    }

    /** Returns the time that some cycles of this frequency take. */
    static double cycles(double frequency) {
        return CYCLES * 2 * Math.PI / frequency;
    }

    /** Returns the next number that is 1, 2 or 5 times a power of ten. */
    static double roundedUp(double time) {
        int exponent = (int) Math.floor(Math.log10(time));
        for (int digit : new int[] {1, 2, 5}) {
            double round = BigDecimal.valueOf(digit, -exponent).doubleValue();
            if (round >= time * (1 - 1e-9)) {
                return round;
            }
        }
        return BigDecimal.valueOf(10, -exponent).doubleValue();
    }

    private static double duration(Pole pole) {
        double rate = Math.abs(pole.real());
        return rate > LOSSLESS * pole.modulus() ? TIME_CONSTANTS / rate : cycles(pole.modulus());
    }
}
