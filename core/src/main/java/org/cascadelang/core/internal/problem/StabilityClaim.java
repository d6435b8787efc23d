package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Goal;

/** Without disturbances, every motion dies out. */
public record StabilityClaim() implements Claim {
    @Override
    public Optional<SupplyRate> supply() {
        return Optional.empty();
    }

    @Override
    public String property() {
        return "stable";
    }

    @Override
    public List<Goal> weakerGoals() {
        return List.of();
    }
}
