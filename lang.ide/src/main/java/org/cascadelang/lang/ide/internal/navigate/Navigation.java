package org.cascadelang.lang.ide.internal.navigate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.Import;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.FilePaths;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.text.RealPaths;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;
import org.eclipse.emf.ecore.EObject;

/** Finds the declaration and the uses of a name, in a file and in those that share its imports. */
public final class Navigation {
    private final ParsedDocument tree;
    private final FileAccess files;
    private final Function<Path, Set<Path>> sourcesNear;

    /** Takes a way to list the sources that might import a file. */
    public Navigation(ParsedDocument tree, FileAccess files, Function<Path, Set<Path>> sourcesNear) {
        this.tree = tree;
        this.files = files;
        this.sourcesNear = sourcesNear;
    }

    public Optional<Location> definition(int offset) {
        return declared(offset).map(this::declarationOf).or(() -> importedFile(offset));
    }

    /** Among {@code cell[1]} and {@code cell[i]}, a use goes to the declaration with the same index if there is one. */
    private Location declarationOf(NameOccurrence mention) {
        Location linked = mention.declarations().get(0).name();
        if (mention.declares() || mention.kind() != ElementKind.SUBSYSTEM) {
            return mention.declares() ? mention.place() : linked;
        }
        return ImportClosure.of(mention, List.of(tree)).stream()
                .filter(other -> other.declares() && other.withIndex().equals(mention.withIndex()))
                .map(NameOccurrence::place)
                .findFirst()
                .orElse(linked);
    }

    private Optional<Location> importedFile(int offset) {
        return tree.root().getStatements().stream()
                .filter(statement ->
                        statement instanceof Import && tree.place(statement).touches(offset))
                .findFirst()
                .flatMap(line -> resolve(((Import) line).getPath()))
                .flatMap(this::read)
                .map(source -> source.at(0, 0));
    }

    private Optional<Path> resolve(String path) {
        try {
            return Optional.of(FilePaths.resolve(tree.source().path(), path));
        } catch (IOException reportedAsAProblem) {
            return Optional.empty();
        }
    }

    public List<Location> references(int offset) {
        return declared(offset)
                .map(mention -> places(mention, treesFor(mention)))
                .orElse(List.of());
    }

    public List<Location> occurrences(int offset) {
        return declared(offset).map(mention -> places(mention, List.of(tree))).orElse(List.of());
    }

    public Optional<Location> renameable(int offset) {
        return declared(offset).map(NameOccurrence::place);
    }

    /** Returns the places to change, or refuses if that would do more than rename. */
    public List<Location> rename(int offset, String newName) {
        NameOccurrence mention = declared(offset)
                .orElseThrow(() -> new RefusedException(
                        "Only what a file declares can be renamed: a subsystem, model, param or signal."));
        List<ParsedDocument> trees = treesFor(mention);
        List<Location> places = places(mention, trees);
        new Renaming(mention.name(), newName, places, files).requireHarmlessIn(trees);
        return places;
    }

    private Optional<NameOccurrence> declared(int offset) {
        return tree.mentionAt(offset).filter(mention -> !mention.declarations().isEmpty());
    }

    private static List<Location> places(NameOccurrence mention, List<ParsedDocument> trees) {
        return ImportClosure.of(mention, trees).stream()
                .map(NameOccurrence::place)
                .toList();
    }

    /** Returns this file's tree and, if the name can be imported, that of each file that declares or imports it. */
    private List<ParsedDocument> treesFor(NameOccurrence mention) {
        List<ParsedDocument> trees = new ArrayList<>(List.of(tree));
        Set<Path> homes = mention.declarations().stream()
                .filter(declared -> isExported(declared.element()))
                .map(declared -> declared.name().file().path())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Path> candidates = new LinkedHashSet<>(homes);
        homes.forEach(home -> candidates.addAll(sourcesNear.apply(home)));
        // A file that links make reachable in two ways must not be changed twice.
        Set<Path> seen = new HashSet<>(Set.of(RealPaths.of(tree.source().path())));
        candidates.removeIf(path -> !seen.add(RealPaths.of(path)));
        for (Path path : candidates) {
            read(path)
                    .filter(source -> homes.contains(path) || homes.stream().anyMatch(home -> mayImport(source, home)))
                    .ifPresent(source -> trees.add(new ParsedDocument(source, files)));
        }
        return trees;
    }

    private static boolean isExported(EObject declaration) {
        return ParsedDocument.ownerOf(declaration) instanceof Model
                || (declaration instanceof Param && declaration.eContainer() instanceof CascadeFile);
    }

    private static boolean mayImport(SourceText source, Path file) {
        return source.text().contains(String.valueOf(file.getFileName()));
    }

    private Optional<SourceText> read(Path path) {
        try {
            return Optional.of(new SourceText(path, Encoding.decode(files.read(path))));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
