package org.cascadelang.lang.frontend.evaluation;

import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Setting;

/** Where the parts of a network stand in the evaluated file. */
public interface SourceMap {
    /**
     * A {@code subsystem}, {@code upstream} or {@code downstream} statement.
     *
     * @param name its name with any index, as in {@code cell[i]}
     * @param instances the subsystems that it made, in order; several in a loop
     */
    record Declaration(Location name, Location whole, List<String> instances) {}

    /** A line of the design block. */
    record Line(Location whole, Location value) {}

    /** Returns the range of {@code cascade Name}, or the file's start if there is none. */
    Location header();

    /** Returns the declarations that made at least one subsystem, in the order in which they first did. */
    List<Declaration> declarations();

    Optional<Declaration> declaration(String subsystem);

    /** Returns the name in a subsystem's declaration; for an unknown one, the header. */
    Location nameOf(String subsystem);

    /** Returns the head, such as {@code coupling a <- b}, of the first statement that couples this ordered pair. */
    Optional<Location> coupling(String to, String from);

    /** Returns the head of a {@code gain} statement. */
    Optional<Location> gain(String to, String from);

    Optional<Line> setting(Setting setting);

    /** Returns the design block, from brace to brace. */
    Optional<Location> design();
}
