package org.cascadelang.generator.internal.law;

import java.util.List;

/**
 * How to change the states c so that the estimates are at rest and the controls take given values, worked out ahead
 * as the steps of a Gaussian elimination.
 *
 * <p>It acts on a vector w with an entry for each control, which is the wanted value less the computed one, and then
 * for each state, which is its change in one period.
 *
 * @param rowSteps each is {@code w[to] += factor * w[from]}, in order
 * @param stateSteps each is {@code c[to] += factor * w[from]}
 */
public record TakeOverPlan(List<ScaledAddition> rowSteps, List<ScaledAddition> stateSteps) {
    /** Adds a multiple of one entry to another. */
    public record ScaledAddition(int to, int from, double factor) {}

    /** Returns the plan for one controller, given what its neighbours send. */
    public static TakeOverPlan of(SubsystemLaw law) {
        NodeLayout own = law.own();
        int firstState = own.group(MessagePart.STATE).offset();
        return new TakeOverElimination(List.of(law), own.uOffset(), law.controls(), firstState).plan();
    }

    /** Returns the plan for all controllers at once, whose controls may depend on one another's states. */
    public static TakeOverPlan of(NetworkLaw law) {
        return new TakeOverElimination(law.laws(), 0, law.controls(), 0).plan();
    }
}
