package org.cascadelang.core;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Deployed gains, which a new solve keeps bit for bit and verifies again.
 *
 * <p>A gain between two locked subsystems is pinned, at zero if it is not listed. A locked subsystem may still gain a
 * term on a neighbour that is not locked, which is how a network grows.
 *
 * @param storage the storage Q of each locked subsystem. It is only tried first, and one of the wrong shape is ignored
 * @param gains the pinned gains
 * @param released subsystems of the lock whose own gains are to be designed anew, while their neighbours' stay
 * @param states the states of each controller that has some
 * @param sampledGains where a controller has states, all gains in the form that runs; otherwise none
 * @param period the one that the sampled gains were made for
 */
public record Lock(
        Map<String, Matrix> storage,
        List<Gain> gains,
        Set<String> released,
        Map<String, ControllerStates> states,
        List<Gain> sampledGains,
        OptionalDouble period) {
    /** Pins nothing. */
    public static final Lock NONE = new Lock(Map.of(), List.of(), Set.of());

    /** Copies the collections. */
    public Lock {
        storage = Collections.unmodifiableMap(new LinkedHashMap<>(storage));
        gains = List.copyOf(gains);
        released = Set.copyOf(released);
        states = Collections.unmodifiableMap(new LinkedHashMap<>(states));
        sampledGains = List.copyOf(sampledGains);
    }

    /** Pins controllers that have no states. */
    public Lock(Map<String, Matrix> storage, List<Gain> gains, Set<String> released) {
        this(storage, gains, released, Map.of(), List.of(), OptionalDouble.empty());
    }

    /** Returns a copy that lets these subsystems, and no others, be redesigned. */
    public Lock releasing(Collection<String> subsystems) {
        return new Lock(storage, gains, Set.copyOf(subsystems), states, sampledGains, period);
    }

    /** Returns whether this subsystem's gains are pinned. */
    public boolean pins(String subsystem) {
        return storage.containsKey(subsystem) && !released.contains(subsystem);
    }
}
