package org.cascadelang.core.internal.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Goal;
import org.cascadelang.core.internal.support.Decimals;

/** The storage grows no faster than {@code w'y - inputIndex w'w - outputIndex y'y}. */
public record PassivityClaim(boolean isStrict, double inputIndex, double outputIndex) implements Claim {
    @Override
    public Optional<SupplyRate> supply() {
        return Optional.of(new SupplyRate(-2 * inputIndex, 1, 2 * outputIndex));
    }

    @Override
    public String property() {
        return isStrict ? "strictly passive" : "passive";
    }

    @Override
    public String propertyInFull() {
        List<String> indices = new ArrayList<>();
        if (inputIndex != 0) {
            indices.add("inputIndex " + Decimals.asWritten(inputIndex));
        }
        if (outputIndex != 0) {
            indices.add("outputIndex " + Decimals.asWritten(outputIndex));
        }
        return indices.isEmpty() ? property() : property() + " with " + String.join(" and ", indices);
    }

    @Override
    public List<Goal> weakerGoals() {
        return isStrict ? List.of(Goal.PASSIVE, Goal.STABLE) : List.of(Goal.STABLE);
    }

    @Override
    public boolean admitsGrowth() {
        return outputIndex < 0;
    }
}
