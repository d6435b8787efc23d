package org.cascadelang.core.internal.tuning;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The sum of {@code -weight log(1 - k^2)}, where k is each entry of a free gain as a share of its bound.
 *
 * @param stretch the factor by which all bounds are relaxed
 */
record BoundBarrier(double weight, double stretch) {
    /** Returns the largest share of its bound that a free gain takes. */
    static double excess(Iterate iterate, StepVariables variables) {
        return new BoundBarrier(1, 1)
                .shares(iterate, variables)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    /** Not finite outside the bounds. */
    double at(Iterate iterate, StepVariables variables) {
        return -weight
                * shares(iterate, variables).map(k -> StrictMath.log(1 - k * k)).sum();
    }

    private DoubleStream shares(Iterate iterate, StepVariables variables) {
        DoubleStream.Builder shares = DoubleStream.builder();
        variables.forEachFreeGain((to, link, from) -> {
            double bound = bound(iterate.problem.node(to));
            if (Double.isFinite(bound)) {
                Arrays.stream(iterate.design(to).gains().get(link).data).forEach(entry -> shares.add(entry / bound));
            }
        });
        return shares.build();
    }

    double bound(TunedNode node) {
        return stretch * node.bound();
    }

    double slope(double k) {
        return 2 * weight * k / (1 - k * k);
    }

    double curvature(double k) {
        return 2 * weight * (1 + k * k) / ((1 - k * k) * (1 - k * k));
    }
}
