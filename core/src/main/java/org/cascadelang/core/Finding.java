package org.cascadelang.core;

import java.util.List;
import java.util.Optional;

/**
 * Something that the engine has to say about a network.
 *
 * @param severity an error explains why there is no certificate
 * @param code stays the same from release to release
 * @param message the cause in the plant's terms, and what would help
 * @param subsystems those at fault or concerned, in the order of their declaration; empty for the whole network
 * @param reachableGoal the strongest other goal for which a certificate was found
 */
public record Finding(
        Severity severity, String code, String message, List<String> subsystems, Optional<Goal> reachableGoal) {
    /** Copies the list. */
    public Finding {
        subsystems = List.copyOf(subsystems);
    }
}
