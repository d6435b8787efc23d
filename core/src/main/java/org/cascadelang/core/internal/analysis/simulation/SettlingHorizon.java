package org.cascadelang.core.internal.analysis.simulation;

import java.util.List;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.support.Decimals;

/** How long to simulate when the user does not say. */
public final class SettlingHorizon {
    private static final double TIME_CONSTANTS = 5;
    private static final double CYCLES = 5;

    /** A mode with less damping than this is shown for some cycles, and not until it has died out. */
    private static final double LOSSLESS = 1e-4;

    private SettlingHorizon() {}

    /** Returns a round time in which the slowest mode settles, or the fastest growing one shows. */
    public static double of(List<Pole> poles) {
        double fastest = poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
        List<Pole> moving =
                poles.stream().filter(pole -> pole.modulus() > 1e-12 * fastest).toList();
        double settling =
                moving.stream().mapToDouble(SettlingHorizon::duration).max().orElse(10);
        return Decimals.nextRound(moving.stream()
                .filter(pole -> pole.real() > LOSSLESS * pole.modulus())
                .mapToDouble(SettlingHorizon::duration)
                .reduce(settling, Math::min));
    }

    /** Returns the time that some cycles of this frequency take. */
    public static double cycles(double frequency) {
        return CYCLES * 2 * Math.PI / frequency;
    }

    private static double duration(Pole pole) {
        double rate = Math.abs(pole.real());
        return rate > LOSSLESS * pole.modulus() ? TIME_CONSTANTS / rate : cycles(pole.modulus());
    }
}
