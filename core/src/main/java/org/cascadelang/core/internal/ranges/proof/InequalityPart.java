package org.cascadelang.core.internal.ranges.proof;

import java.util.List;
import org.cascadelang.core.UncertainParameter;

/** A share of the network's dissipation inequality that depends on a few parameters only. */
public sealed interface InequalityPart permits UnitPart, LinkPart {
    List<UncertainParameter> parameters();

    /** Returns the variables that occur in no other part, and so may depend on the parameters in any way. */
    List<MatrixVariable> ownVariables();

    /** Returns the share of the dissipation, and after it those that keep the own variables positive. */
    List<ParametricInequality> inequalities(GainTable gains);

    /** Returns the names of the subsystems that it is about. */
    List<String> subsystems();
}
