package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;

/** What a design asks of the closed loop. Goals differ here and, on purpose once more, in the checker. */
public sealed interface Claim permits StabilityClaim, PassivityClaim, L2GainClaim {
    static Claim of(Design design) {
        return switch (design.goal()) {
            case STABLE -> new StabilityClaim();
            case STRICTLY_PASSIVE, PASSIVE ->
                new PassivityClaim(design.goal() == Goal.STRICTLY_PASSIVE, design.inputIndex(), design.outputIndex());
            case L2_GAIN -> new L2GainClaim(design.gamma());
        };
    }

    /** Returns the bound on the growth of the storage; empty if the ports do not matter. */
    Optional<SupplyRate> supply();

    /** Returns the property by its bare name, such as "strictly passive". */
    String property();

    /** Returns the property with its settings, such as "passive with outputIndex 0.5". */
    default String propertyInFull() {
        return property();
    }

    /** Returns the goals that ask for less, the strongest first. */
    List<Goal> weakerGoals();

    /** Returns whether every motion must dissipate. If not, the claim holds to a {@link PassivityTolerance}. */
    default boolean isStrict() {
        return true;
    }

    /** Returns whether the supply pays for the output, so that an unstable loop can dissipate it too. */
    default boolean admitsGrowth() {
        return false;
    }

    /** Returns whether the supply has a bound that is still to be searched for. */
    default boolean isOpen() {
        return false;
    }

    /** Returns whether another owner has promised this very claim. If either proved less, the other's would not hold. */
    default boolean isPromisedBy(Claim promised) {
        return equals(promised);
    }
}
