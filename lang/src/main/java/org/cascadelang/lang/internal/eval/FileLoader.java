package org.cascadelang.lang.internal.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.checks.ElementChecks;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.scoping.Linker;
import org.cascadelang.lang.internal.source.AbortException;
import org.cascadelang.lang.internal.source.InputFiles;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.jspecify.annotations.Nullable;

/** Parses, links and checks a file and, once each, those that it imports. Where one is unusable it throws {@link AbortException}. */
final class FileLoader {
    private final InputFiles inputs;
    private final ProblemCollector report;
    private final Monitor monitor;
    private final Function<Path, Optional<SyntaxTree>> hosted;
    private final Map<Path, LinkedFile> loaded = new LinkedHashMap<>();
    private final List<Path> open = new ArrayList<>();

    /** {@code hosted} gives the files that an Xtext tool has parsed and linked already. */
    FileLoader(
            InputFiles inputs, ProblemCollector report, Monitor monitor, Function<Path, Optional<SyntaxTree>> hosted) {
        this.hosted = hosted;
        this.inputs = inputs;
        this.report = report;
        this.monitor = monitor;
    }

    /** Returns every file that was loaded. */
    Collection<LinkedFile> units() {
        return loaded.values();
    }

    LinkedFile load(SourceText source) {
        return load(hosted.apply(source.path()).orElseGet(() -> parse(source)), null);
    }

    /** Loads a text that is no file, and that sees the params of another unit. */
    LinkedFile loadBeside(SourceText source, LinkedFile other) {
        SyntaxTree tree = parse(source);
        reportSyntax(tree);
        return link(tree, List.of(other.tree().root()));
    }

    private LinkedFile load(SyntaxTree tree, @Nullable Location anchor) {
        reportSyntax(tree);
        Path key = keyOf(tree.source().path());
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
        LinkedFile unit = link(tree, imports);
        loaded.put(key, unit);
        return unit;
    }

    private LinkedFile imported(String name, Location line, Location anchor) {
        Location place = line.file().at(line.end() - name.length() - 2, line.end());
        try {
            Path path = InputFiles.resolve(name, place);
            LinkedFile known = loaded.get(keyOf(path));
            if (known != null) {
                return known;
            }
            requireNoCycle(keyOf(path), place);
            Optional<SyntaxTree> parsed = hosted.apply(path);
            SourceText source = parsed.map(SyntaxTree::source)
                    .orElseGet(() -> new SourceText(path, Encoding.decode(inputs.read(name, place))));
            report.redirect(source, problem -> problem.withAnchor(anchor));
            return load(parsed.orElseGet(() -> parse(source)), anchor);
        } catch (StatementException failure) {
            throw report.halt(failure.problem().orElseThrow());
        }
    }

    private void requireNoCycle(Path key, Location place) {
        if (open.contains(key)) {
            StringJoiner chain = new StringJoiner(" imports ");
            open.subList(open.indexOf(key), open.size()).forEach(path -> chain.add(String.valueOf(path.getFileName())));
            throw ProblemCode.CYCLE.failure(
                    place, "the imports form a cycle: " + chain + " imports " + key.getFileName());
        }
        if (open.size() > InputLimits.NESTING) {
            throw ProblemCode.LIMIT.failure(
                    place, "imports pass the limit of nesting " + InputLimits.NESTING + " deep");
        }
    }

    private SyntaxTree parse(SourceText source) {
        if (source.text().length() > FileAccess.MOST_BYTES) {
            throw report.halt(
                    ProblemCode.LIMIT.error(source.at(0, 0), "the text passes the limit of 100 MB for a file"));
        }
        int nul = source.text().indexOf('\0');
        if (nul >= 0) {
            throw report.halt(ProblemCode.UNREADABLE_FILE.error(
                    source.at(nul, nul + 1),
                    "there is a NUL character here, so the file is damaged or is not text; load(\"name\") reads data"));
        }
        return SyntaxTree.parse(source, monitor);
    }

    private void reportSyntax(SyntaxTree tree) {
        tree.problems().forEach(report::add);
        if (tree.hasErrors()) {
            throw report.halt(tree.problems().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .orElseThrow());
        }
    }

    private LinkedFile link(SyntaxTree tree, List<CascadeFile> imports) {
        LinkedFile unit = LinkedFile.find(tree.root()).orElseGet(() -> Linker.link(tree, imports));
        ElementChecks.run(unit, report::add);
        return unit;
    }

    private static Path keyOf(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
