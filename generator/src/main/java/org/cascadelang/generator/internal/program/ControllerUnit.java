package org.cascadelang.generator.internal.program;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The controller of one subsystem or of the whole network: a class in Java, a header and its source in C.
 *
 * @param identifier ASCII and unique in any case, such as {@code FirstController}
 * @param description paragraphs, in any characters
 * @param listing lines that say which signal is where
 * @param states the length of {@link Slice#STATE}
 * @param work the length of {@link Slice#WORK}
 * @param kernelTables those that its kernel routines read
 * @param tables those that only its other routines read
 */
public record ControllerUnit(
        String identifier,
        List<String> description,
        List<String> listing,
        List<NamedConstant> constants,
        int states,
        int work,
        List<NumberTable> kernelTables,
        List<NumberTable> tables,
        List<Routine> routines) {
    /** Returns the routines of one role, in order. */
    public List<Routine> routines(Routine.Role role) {
        return routines.stream().filter(routine -> routine.role() == role).toList();
    }

    /** Returns all its tables. */
    public List<NumberTable> allTables() {
        return Stream.concat(kernelTables.stream(), tables.stream()).toList();
    }

    /** Returns the routines for users. */
    public List<Routine> publicRoutines() {
        return routines.stream().filter(Routine::isPublic).toList();
    }

    /** Returns the routine of this name. */
    public Optional<Routine> routine(String name) {
        return routines.stream().filter(routine -> routine.name().equals(name)).findFirst();
    }
}
