package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Goal;
import org.cascadelang.core.internal.support.Decimals;

/** The loop is stable, and its L2 gain from w to y is below gamma. Without a gamma, a small one is searched for. */
public record L2GainClaim(OptionalDouble gamma) implements Claim {
    @Override
    public Optional<SupplyRate> supply() {
        return gamma.stream()
                .mapToObj(bound -> new SupplyRate(bound * bound, 0, 1))
                .findAny();
    }

    @Override
    public String property() {
        return "stable";
    }

    @Override
    public String propertyInFull() {
        return isOpen() ? property() : "stable with an L2 gain below " + Decimals.asWritten(gamma.getAsDouble());
    }

    @Override
    public List<Goal> weakerGoals() {
        return isOpen() ? List.of() : List.of(Goal.STABLE);
    }

    @Override
    public boolean isOpen() {
        return gamma.isEmpty();
    }

    @Override
    public boolean isPromisedBy(Claim promised) {
        return promised instanceof L2GainClaim theirs && !theirs.isOpen() && (isOpen() || equals(theirs));
    }
}
