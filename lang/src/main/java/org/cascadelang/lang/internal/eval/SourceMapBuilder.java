package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Setting;

/** Notes where the parts of a network stand, as they are evaluated. */
final class SourceMapBuilder implements SourceMap {
    private final Location header;
    private final List<Declaration> declarations = new ArrayList<>();
    private final Map<String, Declaration> subsystems = new HashMap<>();
    private final Map<SubsystemPair, Location> couplings = new HashMap<>();
    private final Map<SubsystemPair, Location> gains = new HashMap<>();
    private final Map<Setting, Line> settings = new EnumMap<>(Setting.class);
    private Optional<Location> design = Optional.empty();

    SourceMapBuilder(Location header) {
        this.header = header;
    }

    @Override
    public Location header() {
        return header;
    }

    @Override
    public List<Declaration> declarations() {
        return Collections.unmodifiableList(declarations);
    }

    @Override
    public Optional<Declaration> declaration(String subsystem) {
        return Optional.ofNullable(subsystems.get(subsystem));
    }

    @Override
    public Location nameOf(String subsystem) {
        return declaration(subsystem).map(Declaration::name).orElse(header);
    }

    @Override
    public Optional<Location> coupling(String to, String from) {
        return Optional.ofNullable(couplings.get(new SubsystemPair(to, from)));
    }

    @Override
    public Optional<Location> gain(String to, String from) {
        return Optional.ofNullable(gains.get(new SubsystemPair(to, from)));
    }

    @Override
    public Optional<Line> setting(Setting setting) {
        return Optional.ofNullable(settings.get(setting));
    }

    @Override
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
