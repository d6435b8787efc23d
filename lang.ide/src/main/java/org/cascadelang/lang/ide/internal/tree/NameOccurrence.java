package org.cascadelang.lang.ide.internal.tree;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.eclipse.emf.ecore.EObject;

/**
 * A name in the text.
 *
 * @param place where it stands
 * @param kind what it names
 * @param declarations the names that declare it, the one that it links to first. There are several where branches or
 *     indexed subsystems share a name, and none for a built-in word
 */
public record NameOccurrence(Location place, ElementKind kind, List<Declared> declarations) {
    private static final Pattern INDEX = Pattern.compile("\\[[^]\\r\\n]*]");

    /** Returns the name with the index that follows it, without spaces: {@code cell[3]}. */
    public String withIndex() {
        String text = place.file().text();
        Matcher index = INDEX.matcher(text).region(place.end(), text.length());
        return name() + (index.lookingAt() ? index.group().replaceAll("\\s", "") : "");
    }

    /** Returns the name as the language compares it. */
    public String name() {
        return Syntax.normalName(place.text());
    }

    /** Returns whether this is a declaration rather than a use. */
    public boolean declares() {
        return declarations.stream()
                .map(Declared::name)
                .anyMatch(name -> name.start() == place.start()
                        && name.file().path().equals(place.file().path()));
    }

    /**
     * A declaration.
     *
     * @param name where its name stands
     * @param element what it declares
     * @param key what identifies it across the trees of several files
     */
    public record Declared(Location name, EObject element, Key key) {
        /** A place in a file, which is given by its real path. */
        public record Key(Path file, int offset) {}
    }
}
