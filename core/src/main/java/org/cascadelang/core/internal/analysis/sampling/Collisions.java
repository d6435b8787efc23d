package org.cascadelang.core.internal.analysis.sampling;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.Complex_F64;

/**
 * Predicts where two eigenvalues of the sampled loop meet near the unit circle. Lightly damped modes do so when
 * sampling aliases one onto another, and can then push each other outside for a very narrow window of periods.
 */
final class Collisions {
    private static final double NEAR_CIRCLE = 0.3;
    private static final double NUDGE_RADIANS = 1e-6;

    private Collisions() {}

    /** Returns the step to the first meeting that the given step would leap over, or else that step. */
    static double shorten(HeldLoop loop, Margins from, double frequency, double step) {
        List<Track> tracks = tracks(loop, from, NUDGE_RADIANS / frequency);
        double shortest = step;
        for (int i = 0; i < tracks.size(); i++) {
            for (int j = 0; j < i; j++) {
                shortest = Math.min(shortest, tracks.get(i).timeToMeet(tracks.get(j), step));
            }
        }
        return shortest;
    }

    private static List<Track> tracks(HeldLoop loop, Margins from, double nudge) {
        List<Complex_F64> near = from.increments().stream()
                .filter(increment -> margin(increment) < NEAR_CIRCLE)
                .toList();
        List<Track> tracks = new ArrayList<>();
        if (near.size() > 1) {
            List<Complex_F64> later = loop.increments(from.period() + nudge);
            for (Complex_F64 now : near) {
                double turn = wrapped(angle(HeldLoop.nearest(later, now)) - angle(now));
                tracks.add(new Track(angle(now), turn / nudge, Math.max(margin(now), NUDGE_RADIANS)));
            }
        }
        return tracks;
    }

    private static double margin(Complex_F64 increment) {
        return 1 - Math.hypot(1 + increment.real, increment.imaginary);
    }

    private static double angle(Complex_F64 increment) {
        return StrictMath.atan2(increment.imaginary, 1 + increment.real);
    }

    private static double wrapped(double angle) {
        return Math.IEEEremainder(angle, 2 * Math.PI);
    }

    /** An eigenvalue on its way round the circle; its speed is in radians per unit of period. */
    private record Track(double angle, double speed, double margin) {
        double timeToMeet(Track other, double step) {
            double gap = wrapped(other.angle - angle);
            double closing = speed - other.speed;
            // A window is at least as wide as the margins that it has to overcome.
            double window = (margin + other.margin) / 2;
            boolean ahead = gap * closing > 0 && Math.abs(gap) > window / 2;
            return ahead && Math.abs(closing) * step > window ? gap / closing : step;
        }
    }
}
