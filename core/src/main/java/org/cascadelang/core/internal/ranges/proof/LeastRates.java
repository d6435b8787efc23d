package org.cascadelang.core.internal.ranges.proof;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.cascadelang.core.Network;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.internal.problem.PassivityTolerance;

/**
 * The rates that set the tolerance of {@code passive} over ranges. The nominal ones would let a plant that is fast at one
 * end of a range hide a fault at the other, so each is the least that is found at corners, the centre and near zero.
 */
final class LeastRates {
    /** Corners of all ranges at once, so the work is linear. They hold most corners of each subsystem's few. */
    private static final int CORNERS = 32;

    private final double[] rates;

    LeastRates(Network network) {
        rates = new double[network.nodes().size()];
        Arrays.fill(rates, Double.POSITIVE_INFINITY);
        include(network, UncertainParameter::nominal);
        include(network, UncertainParameter::low);
        include(network, UncertainParameter::high);
        include(network, range -> range.low() / 2 + range.high() / 2);
        include(network, range -> Math.max(range.low(), Math.min(0, range.high())));
        Random fixedSequence = new Random(0);
        int count = network.parameters().size();
        for (int corner = 0; count > 1 && corner < CORNERS; corner++) {
            include(network, range -> fixedSequence.nextBoolean() ? range.low() : range.high());
        }
    }

    private void include(Network network, ToDoubleFunction<UncertainParameter> choice) {
        Map<String, Double> values = new HashMap<>();
        network.parameters().forEach(range -> values.put(range.name(), choice.applyAsDouble(range)));
        try {
            PassivityTolerance there = new PassivityTolerance(network.at(values));
            Arrays.setAll(rates, node -> Math.min(rates[node], there.of(node)));
        } catch (IllegalArgumentException notFinite) {
            Arrays.fill(rates, 0);
        }
    }

    double of(int node) {
        return rates[node];
    }

    double least() {
        return Arrays.stream(rates).min().orElse(0);
    }
}
