package org.cascadelang.lang.ide.internal.navigate;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.text.RealPaths;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence.Declared;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;

/** Tries a new name out: after the change, every name in the files must link to what it linked to before. */
final class Renaming {
    private final String oldName;
    private final String newName;
    private final Map<Path, List<Location>> places;
    private final FileAccess files;

    Renaming(String oldName, String newName, List<Location> places, FileAccess files) {
        this.oldName = oldName;
        this.newName = newName;
        this.places = places.stream()
                .sorted(Comparator.comparingInt(Location::start))
                .collect(
                        Collectors.groupingBy(place -> RealPaths.of(place.file().path())));
        this.files = files;
    }

    void requireHarmlessIn(List<ParsedDocument> trees) {
        if (!Syntax.isName(newName)) {
            throw new RefusedException(
                    "'" + newName
                            + "' cannot be a name. A name has letters, digits and _, does not start with a digit, and is not a reserved word.");
        }
        Map<Path, String> texts = new HashMap<>();
        trees.forEach(tree -> texts.put(RealPaths.of(tree.source().path()), renamed(tree.source())));
        FileAccess changed = path -> {
            String text = texts.get(RealPaths.of(path));
            return text == null ? files.read(path) : text.getBytes(StandardCharsets.UTF_8);
        };
        for (ParsedDocument tree : trees) {
            requireParsed(tree);
            requireSameLinks(
                    tree, new ParsedDocument(new SourceText(tree.source().path(), renamed(tree.source())), changed));
        }
    }

    private String renamed(SourceText source) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (Location place : places.getOrDefault(RealPaths.of(source.path()), List.of())) {
            text.append(source.text(), done, place.start()).append(newName);
            done = place.end();
        }
        return text.append(source.text(), done, source.text().length()).toString();
    }

    private void requireParsed(ParsedDocument tree) {
        for (Location name : tree.unparsedNames()) {
            if (Syntax.normalName(name.text()).equals(oldName)) {
                throw new RefusedException(
                        "Mend " + where(name) + " first: it is not clear what " + oldName + " means there.");
            }
        }
    }

    private void requireSameLinks(ParsedDocument before, ParsedDocument after) {
        Map<Declared.Key, Declared.Key> declarations = new HashMap<>();
        List<NameOccurrence> old = before.mentions();
        List<NameOccurrence> now = after.mentions();
        for (int i = 0; i < old.size(); i++) {
            if (i == now.size() || !linksAlike(old.get(i), now.get(i), declarations)) {
                throw new RefusedException(newName + " is taken: the name would change its meaning in "
                        + where(old.get(i).place()) + ".");
            }
        }
    }

    private boolean linksAlike(NameOccurrence old, NameOccurrence now, Map<Declared.Key, Declared.Key> moved) {
        List<Declared.Key> due = ImportClosure.keysOf(old).stream()
                .map(key -> moved.computeIfAbsent(key, this::moved))
                .toList();
        return due.equals(ImportClosure.keysOf(now));
    }

    private Declared.Key moved(Declared.Key key) {
        int shift = places.getOrDefault(key.file(), List.of()).stream()
                .filter(place -> place.start() < key.offset())
                .mapToInt(place -> newName.length() - place.length())
                .sum();
        return new Declared.Key(key.file(), key.offset() + shift);
    }

    private static String where(Location place) {
        return "line " + place.line() + " of " + place.file().name();
    }
}
