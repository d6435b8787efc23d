package org.cascadelang.core.internal.problem;

import java.util.List;
import java.util.Map;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;

/**
 * All controllers of a network. A block has the rows {@code [u; c]} and the columns {@code [m; c; r]}.
 *
 * @param gains for {@code [u; dc/dt]}
 * @param sampledGains for {@code [u(k); c(k+1)]}; the same as {@code gains} where no controller has states
 * @param states by subsystem; a controller without states may be left out
 */
public record ControlLaw(List<Gain> gains, List<Gain> sampledGains, Map<String, ControllerStates> states) {
    public ControlLaw {
        gains = List.copyOf(gains);
        sampledGains = List.copyOf(sampledGains);
        states = Map.copyOf(states);
    }

    /** Returns the law of controllers that have no states. */
    public static ControlLaw ofStatic(List<Gain> gains) {
        return new ControlLaw(gains, gains, Map.of());
    }

    /** Returns the number of states of a subsystem's controller. */
    public int size(String subsystem) {
        ControllerStates own = states.get(subsystem);
        return own == null ? 0 : own.size();
    }

    public boolean hasStates() {
        return states.values().stream().anyMatch(each -> each.size() > 0);
    }
}
