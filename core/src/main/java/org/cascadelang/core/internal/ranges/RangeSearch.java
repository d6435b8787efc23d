package org.cascadelang.core.internal.ranges;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.ranges.proof.RangeClaim;
import org.cascadelang.core.internal.ranges.proof.UncertainLoop;
import org.cascadelang.core.internal.support.Decimals;

/** Every way from a certified design of the nominal plant to a proof over its ranges, in the order of trying. */
public final class RangeSearch {
    /** Up to this many states and parameters, one storage may span the whole network. */
    private static final int FEW_STATES = 16;

    private static final int FEW_PARAMETERS = 10;
    private static final int FRACTION_STEPS = 5;
    private static final double LEAST_FRACTION = 0.001;

    /** The bounds that are tried, over the least one that the samples allow. */
    private static final double[] GAMMA_RESERVES = {1.01, 1.05, 1.25, 2, 10};

    private static final double LARGEST_GAMMA_RATIO = 1e9;

    private static final RangeOutcome NO_PORTS =
            new RangeOutcome.Unproved(RangeOutcome.Obstacle.PORTS, false, List.of(), List.of());

    private final Network network;
    private final Candidate nominal;
    private final ControlLaw first;
    private final Runnable poll;

    /** @param nominal a certified design of the nominal plant */
    public RangeSearch(Network network, Candidate nominal, Runnable poll) {
        this.network = network;
        this.nominal = nominal;
        this.first = nominal.law();
        this.poll = poll;
    }

    /** Proves the design's claims over the whole ranges, with other gains if the nominal ones do not do. */
    public RangeOutcome redesign() {
        return within(1);
    }

    /** Proves them for the nominal gains as they are, in the cheapest way alone. */
    public RangeOutcome verify() {
        return Claim.of(network.design()).isOpen()
                ? boundedIfStable(settling(first))
                : attempt(network, RangeClaim.of(network), first, splittings().get(0), 1)
                        .map(attempt -> attempt.verify(first))
                        .orElse(NO_PORTS);
    }

    /** Returns values at which the nominal gains are furthest from a proof, the worst first. */
    public List<Map<String, Double>> hardestValues() {
        List<RangeClaim> claims = RangeClaim.of(Claim.of(network.design()).isOpen() ? onlyStable() : network);
        return attempt(network, claims, first, splittings().get(splittings().size() - 1), 1)
                .map(attempt -> attempt.hardestValues(first))
                .orElse(List.of());
    }

    /** Tries to prove that these gains make every motion die out. */
    public RangeOutcome settling(ControlLaw law) {
        return verify(network, List.of(RangeClaim.stable(0)), law, 1);
    }

    /** Returns a fraction of the ranges, about the nominal values, for which there is a proof; or else 0. */
    public double certifiableFraction() {
        double proved = 0;
        double failed = 1;
        for (int step = 0; step < FRACTION_STEPS || (proved == 0 && failed > LEAST_FRACTION); step++) {
            double fraction = step < FRACTION_STEPS ? (proved + failed) / 2 : failed / 8;
            if (within(fraction) instanceof RangeOutcome.Proved) {
                proved = fraction;
            } else {
                failed = fraction;
            }
        }
        return proved;
    }

    private RangeOutcome within(double fraction) {
        if (!Claim.of(network.design()).isOpen()) {
            return design(network, fraction);
        }
        RangeOutcome stable = design(onlyStable(), fraction);
        return fraction == 1 ? boundedIfStable(stable) : stable;
    }

    private Network onlyStable() {
        return NetworkEdits.under(network, network.design().withGoal(Goal.STABLE));
    }

    /** A loop that is stable for all values has some bound on its L2 gain. */
    private RangeOutcome boundedIfStable(RangeOutcome stable) {
        return stable instanceof RangeOutcome.Proved proved ? bounded(proved.law()) : stable;
    }

    private RangeOutcome design(Network asked, double fraction) {
        List<RangeClaim> claims = RangeClaim.of(asked);
        GainChanges changes = new GainChanges(asked);
        RangeOutcome kept = NO_PORTS;
        // The network as one unit has all the parameters at once, so it comes only after other gains have been tried.
        for (boolean asOne : splittings()) {
            kept = attempt(asked, claims, first, asOne, fraction)
                    .map(attempt -> attempt.verify(first))
                    .orElse(kept);
            if (kept instanceof RangeOutcome.Proved) {
                return kept;
            }
            // A fraction is only advice, and takes several searches; so each of them changes the gains in one way
            // alone.
            int ways = fraction == 1 ? Integer.MAX_VALUE : asOne == splittings().get(0) ? 1 : 0;
            for (ControlLaw start : changes.starts(first).stream().limit(ways).toList()) {
                Optional<RangeOutcome> changed = attempt(asked, claims, start, asOne, fraction)
                        .map(attempt -> attempt.design(start, changes))
                        .filter(RangeOutcome.Proved.class::isInstance);
                if (changed.isPresent()) {
                    return changed.get();
                }
            }
        }
        return kept;
    }

    private RangeOutcome verify(Network asked, List<RangeClaim> claims, ControlLaw law, double fraction) {
        RangeOutcome outcome = NO_PORTS;
        for (boolean asOne : splittings()) {
            outcome = attempt(asked, claims, law, asOne, fraction)
                    .map(attempt -> attempt.verify(law))
                    .orElse(outcome);
            if (outcome instanceof RangeOutcome.Proved) {
                break;
            }
        }
        return outcome;
    }

    /** Returns, for each way to split the network that is worth trying, whether it is as one unit. */
    private List<Boolean> splittings() {
        if (!nominal.crossStorage().isEmpty()) {
            return List.of(true);
        }
        int states = nominal.storage().stream().mapToInt(Matrix::rows).sum();
        boolean isSmall = states <= FEW_STATES && network.parameters().size() <= FEW_PARAMETERS;
        return isSmall && network.subsystems().size() > 1 && network.design().strategy() != Strategy.SEQUENTIAL
                ? List.of(false, true)
                : List.of(false);
    }

    private Optional<RangeAttempt> attempt(
            Network asked, List<RangeClaim> claims, ControlLaw law, boolean asOne, double fraction) {
        return RangeAttempt.of(new UncertainLoop(asked, law), claims, nominal, law, asOne, fraction, poll);
    }

    /** Finds a small bound on the L2 gain of given gains. */
    private RangeOutcome bounded(ControlLaw law) {
        double start = nominal.gamma().orElseThrow();
        double low = start / 2;
        double high = start;
        for (double factor = 1.5; high < LARGEST_GAMMA_RATIO * start && !passesSamples(high, law); factor *= 1.5) {
            low = high;
            high *= factor;
        }
        while (high > 1.02 * low) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (passesSamples(middle, law)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        RangeOutcome outcome = new RangeOutcome.Unproved(RangeOutcome.Obstacle.NO_STORAGE, false, List.of(), List.of());
        for (int k = 0; k < GAMMA_RESERVES.length && outcome instanceof RangeOutcome.Unproved; k++) {
            Network asked = withGamma(Decimals.rounded(GAMMA_RESERVES[k] * high, 3));
            outcome = verify(asked, RangeClaim.of(asked), law, 1);
        }
        return outcome;
    }

    private boolean passesSamples(double gamma, ControlLaw law) {
        Network asked = withGamma(gamma);
        return splittings().stream()
                .flatMap(asOne -> attempt(asked, RangeClaim.of(asked).subList(0, 1), law, asOne, 1).stream())
                .anyMatch(attempt -> attempt.passesSamples(law));
    }

    private Network withGamma(double gamma) {
        return NetworkEdits.under(network, network.design().withGamma(gamma));
    }
}
