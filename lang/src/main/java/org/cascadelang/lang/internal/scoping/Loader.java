package org.cascadelang.lang.internal.scoping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.internal.source.Code;
import org.cascadelang.lang.internal.source.Encoding;
import org.cascadelang.lang.internal.source.Failure;
import org.cascadelang.lang.internal.source.Halt;
import org.cascadelang.lang.internal.source.Inputs;
import org.cascadelang.lang.internal.source.Limits;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.Problem;
import org.cascadelang.lang.internal.source.Report;
import org.cascadelang.lang.internal.source.SourceText;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.jspecify.annotations.Nullable;

/** Parses and links a file and, once each, those that it imports. Where one is unusable it throws {@link Halt}. */
public final class Loader {
    private final Inputs inputs;
    private final Report report;
    private final Monitor monitor;
    private final Map<Path, Unit> loaded = new LinkedHashMap<>();
    private final List<Path> open = new ArrayList<>();

    public Loader(Inputs inputs, Report report, Monitor monitor) {
        this.inputs = inputs;
        this.report = report;
        this.monitor = monitor;
    }

    /** Returns every file that was loaded. */
    public Collection<Unit> units() {
        return loaded.values();
    }

    public Unit load(SourceText source) {
        return load(source, null);
    }

    /** Loads a text that is no file, and that sees the params of another unit. */
    public Unit loadBeside(SourceText source, Unit other) {
        return link(parse(source), List.of(other.tree().root()));
    }

    private Unit load(SourceText source, @Nullable Location anchor) {
        SyntaxTree tree = parse(source);
        Path key = keyOf(source.path());
        open.add(key);
        List<CascadeFile> imports = new ArrayList<>();
        for (Statement statement : tree.root().getStatements()) {
            if (statement instanceof Import line) {
                Location place = tree.place(line);
                imports.add(imported(line.getPath(), place, anchor == null ? place : anchor)
                        .tree()
                        .root());
            }
        }
        open.remove(key);
        Unit unit = link(tree, imports);
        loaded.put(key, unit);
        return unit;
    }

    private Unit imported(String name, Location line, Location anchor) {
        Location place = line.file().at(line.end() - name.length() - 2, line.end());
        try {
            Path path = Inputs.resolve(name, place);
            Unit known = loaded.get(keyOf(path));
            if (known != null) {
                return known;
            }
            requireNoCycle(keyOf(path), place);
            SourceText source = new SourceText(path, Encoding.decode(inputs.read(name, place)));
            report.redirect(source, problem -> problem.withAnchor(anchor));
            return load(source, anchor);
        } catch (Failure failure) {
            throw report.halt(failure.problem().orElseThrow());
        }
    }

    private void requireNoCycle(Path key, Location place) {
        if (open.contains(key)) {
            StringJoiner chain = new StringJoiner(" imports ");
            open.subList(open.indexOf(key), open.size()).forEach(path -> chain.add(String.valueOf(path.getFileName())));
            throw Code.CYCLE.failure(place, "the imports form a cycle: " + chain + " imports " + key.getFileName());
        }
        if (open.size() > Limits.NESTING) {
            throw Code.LIMIT.failure(place, "imports pass the limit of nesting " + Limits.NESTING + " deep");
        }
    }

    private SyntaxTree parse(SourceText source) {
        if (source.text().length() > Limits.FILE_BYTES) {
            throw report.halt(Code.LIMIT.error(source.at(0, 0), "the text passes the limit of 100 MB for a file"));
        }
        int nul = source.text().indexOf('\0');
        if (nul >= 0) {
            throw report.halt(Code.UNREADABLE_FILE.error(
                    source.at(nul, nul + 1),
                    "there is a NUL character here, so the file is damaged or is not text; load(\"name\") reads data"));
        }
        SyntaxTree tree = SyntaxTree.parse(source, monitor);
        tree.problems().forEach(report::add);
        if (tree.hasErrors()) {
            throw report.halt(tree.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .orElseThrow());
        }
        return tree;
    }

    private Unit link(SyntaxTree tree, List<CascadeFile> imports) {
        Unit unit = new Unit(tree, imports);
        Set<String> strays = new Structure(unit, report).check();
        new Linker(unit, strays, this::placeOf, report).link();
        return unit;
    }

    private Optional<Location> placeOf(Symbol imported) {
        return loaded.values().stream()
                .filter(unit -> unit.tree().contains(imported))
                .map(unit -> unit.tree().namePlace(imported))
                .findFirst();
    }

    private static Path keyOf(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
