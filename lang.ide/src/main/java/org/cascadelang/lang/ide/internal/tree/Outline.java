package org.cascadelang.lang.ide.internal.tree;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Branch;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Coupling;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Gain;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Index;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Neighbour;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.scoping.Statements;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The statements of a file, as a tree of short labels. */
public final class Outline {
    private static final int MOST_CHARACTERS = 60;
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private final ParsedDocument tree;

    private Outline(ParsedDocument tree) {
        this.tree = tree;
    }

    public static List<Symbol> of(ParsedDocument tree) {
        return new Outline(tree).entries(tree.root());
    }

    /** Returns a stretch of text on one line, cut short if it is long. */
    public static String brief(Location place) {
        String text = place.file()
                .at(place.start(), Math.min(place.end(), place.start() + 10 * MOST_CHARACTERS))
                .text();
        String line = SPACE.matcher(text).replaceAll(" ").strip();
        return line.length() <= MOST_CHARACTERS ? line : line.substring(0, MOST_CHARACTERS) + "...";
    }

    private List<Symbol> entries(@Nullable Container block) {
        return block == null
                ? List.of()
                : block.getStatements().stream().flatMap(this::entries).toList();
    }

    private Stream<Symbol> entries(Statement statement) {
        if (statement instanceof Signals list) {
            return list.getSignals().stream()
                    .map(signal -> entry(
                            signal, indexed(signal, signal.getIndex()), list.getKind(), ElementKind.SIGNAL, null));
        }
        if (statement instanceof Conditional conditional) {
            return Statements.blocksOf(conditional).stream().map(this::branch);
        }
        return Stream.of(
                statement instanceof org.cascadelang.lang.cascade.Symbol ? declaration(statement) : other(statement));
    }

    private Symbol declaration(Statement statement) {
        if (statement instanceof Subsystem subsystem) {
            Location name = indexed(subsystem, subsystem.getIndex());
            return entry(subsystem, name, text(subsystem.getInstance()), ElementKind.SUBSYSTEM, subsystem.getBody());
        }
        if (statement instanceof Neighbour neighbour) {
            String side = Declarations.role(neighbour);
            return entry(neighbour, indexed(neighbour, neighbour.getIndex()), side, ElementKind.SUBSYSTEM, null);
        }
        if (statement instanceof Model model) {
            String parameters = model.getParameters().stream().map(this::text).collect(Collectors.joining(", "));
            return entry(model, tree.namePlace(model), parameters, ElementKind.MODEL, model.getBody());
        }
        Param param = (Param) statement;
        return entry(param, tree.namePlace(param), text(param.getValue()), ElementKind.PARAM, null);
    }

    private Symbol other(Statement statement) {
        if (statement instanceof Design design) {
            return entry(design, head(design, design.getBody()), "", ElementKind.BLOCK, design.getBody());
        }
        if (statement instanceof Loop loop) {
            return entry(loop, head(loop, loop.getBody()), "", ElementKind.BLOCK, loop.getBody());
        }
        if (statement instanceof Import) {
            return entry(statement, tree.place(statement), "", ElementKind.FILE, null);
        }
        if (statement instanceof TermList list) {
            return entry(list, tree.place(list), "", ElementKind.SLOT, null);
        }
        EObject value = (EObject) statement.eGet(statement.eClass().getEStructuralFeature("value"));
        return entry(statement, head(statement, value), text(value), kindOfEquation(statement), null);
    }

    private static ElementKind kindOfEquation(Statement statement) {
        if (statement instanceof Coupling || statement instanceof Gain) {
            return ElementKind.COUPLING;
        }
        if (statement instanceof Derivative) {
            return ElementKind.SIGNAL;
        }
        return ParsedDocument.isInDesign(statement) ? ElementKind.SETTING : ElementKind.SLOT;
    }

    private Symbol branch(Block body) {
        EObject whole = body.eContainer() instanceof Branch branch ? branch : body;
        String label = whole instanceof Branch branch ? "if " + text(branch.getCondition()) : "else";
        Span span = Spans.of(tree.place(whole));
        return new Symbol(label, "", ElementKind.BLOCK, span, new Span(span.offset(), 0), entries(body));
    }

    private Symbol entry(EObject element, Location name, String detail, ElementKind kind, @Nullable Container body) {
        String label = brief(name);
        return new Symbol(
                label.isEmpty() ? "?" : label,
                detail,
                kind,
                Spans.of(tree.place(element)),
                Spans.of(name),
                entries(body));
    }

    private Location indexed(org.cascadelang.lang.cascade.Symbol symbol, @Nullable Index index) {
        return index == null ? tree.namePlace(symbol) : tree.namePlace(symbol).through(tree.place(index));
    }

    /** Returns what stands before a statement's value or block, without the sign between them. */
    private Location head(Statement statement, @Nullable EObject rest) {
        Location whole = tree.place(statement);
        int end = rest == null ? whole.end() : tree.place(rest).start();
        String text = whole.file().text();
        while (end > whole.start() && "+= \t\r\n".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return whole.file().at(whole.start(), end);
    }

    private String text(@Nullable EObject element) {
        return element == null ? "" : brief(tree.place(element));
    }
}
