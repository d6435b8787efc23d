package org.cascadelang.generator.internal.program;

import java.util.List;

/**
 * A method or function.
 *
 * @param owner the identifier of the controller that it belongs to
 * @param name in camel case
 * @param summary what it does, in sentences
 * @param result what it means that it returns true; empty if it returns nothing
 */
public record Routine(
        String owner,
        Role role,
        String name,
        String summary,
        List<RoutineParameter> parameters,
        String result,
        List<Instruction> body) {
    /** Who calls a routine, and whether it has a controller's states. */
    public enum Role {
        /** For users, on an instance. */
        METHOD,
        /** For users, without an instance. */
        FUNCTION,
        /** The arithmetic of a subsystem's law, which the network's controller calls too. */
        KERNEL,
        /** A list of calls, for the controller that owns it. */
        HELPER
    }

    /** Returns a routine that users do not call. */
    public static Routine internal(
            String owner,
            Role role,
            String name,
            String summary,
            List<RoutineParameter> parameters,
            List<Instruction> body) {
        return new Routine(owner, role, name, summary, List.copyOf(parameters), "", List.copyOf(body));
    }

    /** Returns whether users call it. */
    public boolean isPublic() {
        return role == Role.METHOD || role == Role.FUNCTION;
    }

    /** Returns whether it returns true or false. */
    public boolean hasResult() {
        return !result.isEmpty();
    }
}
