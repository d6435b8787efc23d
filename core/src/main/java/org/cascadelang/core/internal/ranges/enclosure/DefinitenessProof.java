package org.cascadelang.core.internal.ranges.enclosure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Proves that a symmetric matrix function is positive definite on a whole box, by cutting that into small enough ones. */
public final class DefinitenessProof {
    /** A box this much smaller than the ranges is beyond the digits of a double. */
    private static final double SMALLEST_SHARE = 1e-15;

    /**
     * How a proof ended.
     *
     * @param violation a point at which the matrix is not positive definite in doubles, if one was met
     * @param boxes how many were examined
     */
    public record Outcome(boolean isProved, Optional<ParameterBox> violation, int boxes) {}

    private final PolynomialMatrix w;

    private DefinitenessProof(PolynomialMatrix w) {
        this.w = w;
    }

    /** Tries to prove {@code W > 0} on a box, which must have a side for each of W's parameters. */
    public static Outcome of(PolynomialMatrix w, ParameterBox box, int mostBoxes, Runnable poll) {
        return new DefinitenessProof(w).on(box, mostBoxes, poll);
    }

    private Outcome on(ParameterBox whole, int mostBoxes, Runnable poll) {
        Deque<ParameterBox> open = new ArrayDeque<>(List.of(whole));
        int boxes = 0;
        for (; !open.isEmpty() && boxes < mostBoxes; boxes++) {
            poll.run();
            ParameterBox box = open.pop();
            DMatrixRMaj t = whitening(box.centre());
            if (t == null) {
                return new Outcome(false, Optional.of(box.centre()), boxes);
            }
            Map<Monomial, Double> weights = Map.of();
            if (w.monomials().stream().allMatch(m -> box.enclose(m).isFinite())) {
                LinearEnclosure bound = new LinearEnclosure(w, box, t);
                Optional<ParameterBox> corner = bound.failingCorner().map(signs -> box.point(k -> signs[k]));
                if (corner.isEmpty()) {
                    continue;
                }
                if (whitening(corner.get()) == null) {
                    return new Outcome(false, corner, boxes);
                }
                weights = bound.weights;
            }
            if (box.dimension() == 0 || box.share(box.longestSide()) < SMALLEST_SHARE) {
                return new Outcome(false, Optional.empty(), boxes);
            }
            bestHalves(box, weights).forEach(open::push);
        }
        return new Outcome(open.isEmpty(), Optional.empty(), boxes);
    }

    private @Nullable DMatrixRMaj whitening(ParameterBox point) {
        DMatrixRMaj t = Dense.inverseRoot(Dense.scaled(0.5, Dense.plusTranspose(w.at(point))));
        return t != null && Dense.isFinite(t) ? t : null;
    }

    /** Cuts the side that shrinks the remainders most, or the longest where none does much. */
    private static List<ParameterBox> bestHalves(ParameterBox box, Map<Monomial, Double> weights) {
        List<ParameterBox> best = box.halves(box.longestSide());
        double least = 0.9 * 2 * remainder(box, weights);
        for (int side = 0; side < box.dimension() && box.dimension() > 1; side++) {
            List<ParameterBox> halves = box.halves(side);
            double left = remainder(halves.get(0), weights) + remainder(halves.get(1), weights);
            if (left < least && box.share(side) >= SMALLEST_SHARE) {
                least = left;
                best = halves;
            }
        }
        return best;
    }

    private static double remainder(ParameterBox box, Map<Monomial, Double> weights) {
        double sum = 0;
        for (var weight : weights.entrySet()) {
            sum += weight.getValue() * box.enclose(weight.getKey()).remainder;
        }
        return sum;
    }
}
