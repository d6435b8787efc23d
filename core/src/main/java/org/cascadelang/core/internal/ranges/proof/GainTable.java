package org.cascadelang.core.internal.ranges.proof;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cascadelang.core.Gain;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/** The gains of a loop as matrices from {@code [x; c]} to {@code [u; dc/dt]}, by the indices of their subsystems. */
public final class GainTable {
    /** The controller of {@code to} reads {@code from}. */
    public record Reading(int to, int from) {}

    private final Map<Reading, PolynomialMatrix> blocks = new LinkedHashMap<>();

    GainTable(UncertainLoop loop, RangeClaim claim, ControlLaw law) {
        for (Gain gain : claim.gainsOf(law)) {
            Reading reading = new Reading(loop.network.indexOf(gain.to()), loop.network.indexOf(gain.from()));
            if (blocks.put(reading, loop.feedback(gain, claim.isSampled())) != null) {
                throw new IllegalArgumentException("the gain " + gain.to() + " <- " + gain.from() + " is given twice");
            }
        }
        for (int i = 0; i < loop.size(); i++) {
            if (loop.controllerStates(i) > 0 && !blocks.containsKey(new Reading(i, i))) {
                throw new IllegalArgumentException(loop.subsystem(i).name() + " has states, but no gain of its own");
            }
        }
    }

    Set<Reading> readings() {
        return blocks.keySet();
    }

    PolynomialMatrix block(Reading reading) {
        return Objects.requireNonNull(blocks.get(reading));
    }
}
