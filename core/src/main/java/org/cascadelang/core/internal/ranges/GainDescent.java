package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.ejml.data.DMatrixRMaj;

/**
 * Moves gains until they meet the claims at all samples. It lets the storages grow at a rate that is high enough for
 * the first gains, and lowers that rate to zero by {@link GainStep}s. This is a local search.
 */
final class GainDescent {
    private static final int MOST_STEPS = 40;
    private static final int MOST_STARTS = 5;

    /** The search ends when this many steps together leave more than {@link #SLOW} of the rate. */
    private static final int SLOW_STEPS = 4;

    private static final double LEAST_CAUTION = 0.02;

    private static final double SLOW = 0.75;

    /** The rate that is allowed, over the least that the present point needs. */
    private static final double SPARE = 1.15;

    private static final double[] SHARES = {1, 0.5, 0.25, 0.1};

    private record Iterate(ControlLaw law, Map<SampledClaim.Key, DMatrixRMaj> values, double growth) {}

    private final List<SampledClaim> claims;
    private final GainChanges changes;
    private final Runnable poll;
    private double caution = 1;

    GainDescent(List<SampledClaim> claims, GainChanges changes, Runnable poll) {
        this.claims = claims;
        this.changes = changes;
        this.poll = poll;
    }

    /** Returns the best gains that it reaches, which need not meet the claims. */
    ControlLaw from(ControlLaw first) {
        Iterate present = start(first).orElse(null);
        if (present == null) {
            return first;
        }
        double tested = present.growth;
        List<Double> rates = new ArrayList<>(List.of(present.growth));
        while (rates.size() <= MOST_STEPS && !isSlow(rates) && present.growth > 0) {
            Iterate next = step(present).orElse(present);
            rates.add(next.growth);
            present = next;
            // Where the claim leaves no margin, as at an integrator, the rate only tends to zero.
            if (present.growth > 0 && present.growth < tested / 30) {
                tested = present.growth;
                if (solve(present.law, 0).isPresent()) {
                    break;
                }
            }
        }
        return present.law;
    }

    private static boolean isSlow(List<Double> rates) {
        int last = rates.size() - 1;
        return last >= SLOW_STEPS && rates.get(last) > SLOW * rates.get(last - SLOW_STEPS);
    }

    private Optional<Iterate> start(ControlLaw law) {
        double growth = claims.get(0).scaling.typicalRate() / 4;
        for (int tried = 0; tried < MOST_STARTS; tried++, growth *= 8) {
            Optional<Map<SampledClaim.Key, DMatrixRMaj>> values = solve(law, growth);
            if (values.isPresent()) {
                return Optional.of(new Iterate(law, values.get(), growth));
            }
        }
        return Optional.empty();
    }

    private Optional<Map<SampledClaim.Key, DMatrixRMaj>> solve(ControlLaw law, double growth) {
        Map<SampledClaim.Key, DMatrixRMaj> values = new HashMap<>();
        for (SampledClaim claim : claims) {
            Optional<Map<SampledClaim.Key, DMatrixRMaj>> own = claim.solve(law, growth, poll);
            if (own.isEmpty()) {
                return own;
            }
            values.putAll(own.get());
        }
        return Optional.of(values);
    }

    private Optional<Iterate> step(Iterate from) {
        Optional<GainStep.Direction> direction =
                new GainStep(changes, from.law, from.values, from.growth, caution).find(claims, poll);
        Optional<Iterate> best = Optional.empty();
        double taken = 0;
        for (int k = 0; k < SHARES.length && direction.isPresent(); k++) {
            Optional<Iterate> next = moved(from, direction.get(), SHARES[k]);
            if (best.isPresent() && (next.isEmpty() || next.get().growth >= best.get().growth)) {
                break;
            }
            best = next;
            taken = next.isPresent() ? SHARES[k] : 0;
        }
        caution = Math.max(LEAST_CAUTION, caution * (taken == 1 ? 0.4 : taken > 0 ? 1 / taken : 10));
        return best;
    }

    /** Returns the point after a share of a step, with the rate that it truly needs. Empty if that has not fallen. */
    private Optional<Iterate> moved(Iterate from, GainStep.Direction direction, double share) {
        ControlLaw law = changes.applied(from.law, direction.gains(), share);
        Map<SampledClaim.Key, DMatrixRMaj> values = new HashMap<>(from.values);
        direction.variables().forEach((key, change) -> values.merge(key, Dense.scaled(share, change), Dense::plus));
        double spare = Double.POSITIVE_INFINITY;
        for (SampledClaim claim : claims) {
            for (SampledClaim.Instance instance : claim.instances(law)) {
                poll.run();
                spare = Math.min(spare, instance.spare(values, from.growth));
            }
        }
        double needed = from.growth - spare;
        return spare > 0
                ? Optional.of(new Iterate(law, values, Math.min(SPARE * needed, needed + spare / 2)))
                : Optional.empty();
    }
}
