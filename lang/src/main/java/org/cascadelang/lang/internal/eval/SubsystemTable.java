package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Index;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** The subsystems and other owners' neighbours that have been declared so far. */
final class SubsystemTable {
    /** A declared name. It has no node if its declaration has an error. */
    static final class Entry {
        private final Location place;
        private @Nullable Node node;
        private @Nullable SlotLocations origin;
        private List<UncertainEntry> uncertain = List.of();

        private Entry(Location place) {
            this.place = place;
        }

        Location place() {
            return place;
        }

        void define(Node made, @Nullable SlotLocations from) {
            node = made;
            origin = from;
        }

        void vary(List<UncertainEntry> entries) {
            uncertain = List.copyOf(entries);
        }

        List<UncertainEntry> uncertain() {
            return uncertain;
        }

        Node node() {
            if (node == null) {
                throw StatementException.followUp();
            }
            return node;
        }

        /** Returns where its slots stand; another owner's has none. */
        Optional<SlotLocations> origin() {
            return Optional.ofNullable(origin);
        }
    }

    private final ProblemCollector report;
    private final SourceMapBuilder map;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Statement, SourceMap.Declaration> declarations = new HashMap<>();
    private final Set<String> doubtful = new HashSet<>();

    SubsystemTable(ProblemCollector report, SourceMapBuilder map) {
        this.report = report;
        this.map = map;
    }

    boolean isEmpty() {
        return entries.isEmpty();
    }

    boolean has(String name) {
        return entries.containsKey(name);
    }

    List<Subsystem> subsystems() {
        List<Subsystem> own = new ArrayList<>(entries.size());
        for (Entry entry : entries.values()) {
            if (entry.node instanceof Subsystem subsystem) {
                own.add(subsystem);
            }
        }
        return own;
    }

    List<UncertainEntry> uncertainEntries() {
        return entries.values().stream()
                .flatMap(entry -> entry.uncertain.stream())
                .toList();
    }

    Entry declare(String name, Statement statement, @Nullable Index index, Environment frame) {
        SourceMap.Declaration declaration = declarations.get(statement);
        if (declaration == null) {
            Location word = frame.namePlace(statement);
            Location place = index == null ? word : word.through(frame.place(index));
            declaration = new SourceMap.Declaration(place, frame.place(statement), new ArrayList<>(1));
            declarations.put(statement, declaration);
        }
        Location place = declaration.name();
        if (entries.size() == InputLimits.SUBSYSTEMS) {
            throw report.halt(ProblemCode.LIMIT.error(place, name + " passes the limit of 200,000 subsystems"));
        }
        Entry entry = new Entry(place);
        Entry first = entries.putIfAbsent(name, entry);
        if (first != null) {
            throw new StatementException(
                    first.place.equals(place)
                            ? ProblemCode.DUPLICATE.error(
                                    place,
                                    "the loop declares " + name + " again; give each its own index, as in "
                                            + frame.name(statement) + "[i] or " + frame.name(statement) + "[i, j]")
                            : ProblemCode.DUPLICATE
                                    .error(place, name + " is already declared on line " + first.place.line())
                                    .withRelated(first.place, "the first declaration"));
        }
        map.addInstance(declaration, name);
        return entry;
    }

    /** Notes that a statement failed, and so may have left out subsystems that later ones name. */
    void doubt(Statement failed) {
        if (failed instanceof org.cascadelang.lang.cascade.Subsystem || failed instanceof Neighbour) {
            doubtful.add(((Symbol) failed).getName());
        }
        for (Block block : Statements.blocksOf(failed)) {
            block.getStatements().forEach(this::doubt);
        }
    }

    /** Returns the entry of a name that stands at this place, or fails there. */
    Entry find(String name, Location place) {
        Entry entry = entries.get(name);
        if (entry != null) {
            return entry;
        }
        String family = familyOf(name);
        if (doubtful.contains(family)) {
            throw StatementException.followUp();
        }
        String hint = report.has(place, ProblemCode.UNKNOWN_SUBSYSTEM.id()) ? "" : "; " + describe(family);
        throw ProblemCode.UNKNOWN_SUBSYSTEM.failure(place, "there is no subsystem " + name + hint);
    }

    private String describe(String family) {
        List<String> members = entries.keySet().stream()
                .filter(name -> familyOf(name).equals(family))
                .toList();
        return switch (members.size()) {
            case 0 -> "its declaration is in an empty loop, or in a branch that is not taken";
            case 1 -> "there is only " + members.get(0);
            default -> "the first is " + members.get(0) + " and the last is " + members.get(members.size() - 1);
        };
    }

    private static String familyOf(String name) {
        int bracket = name.indexOf('[');
        return bracket < 0 ? name : name.substring(0, bracket);
    }
}
