package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.vocabulary.Setting;

/** Where the parts of a network stand in the evaluated file. */
public final class SourceMap {
    /**
     * A {@code subsystem}, {@code upstream} or {@code downstream} statement.
     *
     * @param name its name with any index, as in {@code cell[i]}
     * @param instances the subsystems that it made, in order; several in a loop
     */
    public record Declaration(Location name, Location whole, List<String> instances) {}

    /** A line of the design block. */
    public record Line(Location whole, Location value) {}

    private final Location header;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Map<String, Declaration> subsystems = new HashMap<>();
    private final Map<SubsystemPair, Location> couplings = new HashMap<>();
    private final Map<SubsystemPair, Location> gains = new HashMap<>();
    private final Map<Setting, Line> settings = new EnumMap<>(Setting.class);
    private Optional<Location> design = Optional.empty();

    SourceMap(Location header) {
        this.header = header;
    }

    /** Returns the range of {@code cascade Name}, or the file's start if there is none. */
    public Location header() {
        return header;
    }

    /** Returns the declarations that made at least one subsystem, in the order in which they first did. */
    public List<Declaration> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    public Optional<Declaration> declaration(String subsystem) {
        return Optional.ofNullable(subsystems.get(subsystem));
    }

    /** Returns the name in a subsystem's declaration; for an unknown one, the header. */
    public Location nameOf(String subsystem) {
        return declaration(subsystem).map(Declaration::name).orElse(header);
    }

    /** Returns the head, such as {@code coupling a <- b}, of the first statement that couples this ordered pair. */
    public Optional<Location> coupling(String to, String from) {
        return Optional.ofNullable(couplings.get(new SubsystemPair(to, from)));
    }

    /** Returns the head of a {@code gain} statement. */
    public Optional<Location> gain(String to, String from) {
        return Optional.ofNullable(gains.get(new SubsystemPair(to, from)));
    }

    public Optional<Line> setting(Setting setting) {
        return Optional.ofNullable(settings.get(setting));
    }

    /** Returns the design block, from brace to brace. */
    public Optional<Location> design() {
        return design;
    }

    void addInstance(Declaration declaration, String subsystem) {
        if (declaration.instances().isEmpty()) {
            declarations.add(declaration);
        }
        declaration.instances().add(subsystem);
        subsystems.put(subsystem, declaration);
    }

    void addCoupling(SubsystemPair pair, Location head) {
        couplings.putIfAbsent(pair, head);
    }

    void addGain(SubsystemPair pair, Location head) {
        gains.put(pair, head);
    }

    void addSetting(Setting setting, Line line) {
        settings.put(setting, line);
    }

    void addDesign(Location block) {
        design = Optional.of(block);
    }
}
