package org.cascadelang.lang.ide.internal.navigate;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence;
import org.cascadelang.lang.ide.internal.tree.NameOccurrence.Declared;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;

/** The mentions that mean one thing, and must therefore be renamed together. */
final class ImportClosure {
    private ImportClosure() {}

    /** Returns those in these trees that share a declaration with a mention, directly or through one another. */
    static List<NameOccurrence> of(NameOccurrence member, List<ParsedDocument> trees) {
        String name = member.name();
        List<NameOccurrence> namesakes = trees.stream()
                .flatMap(tree -> tree.mentions().stream())
                .filter(mention -> mention.name().equals(name))
                .toList();
        Set<Declared.Key> keys = new HashSet<>(keysOf(member));
        boolean grown = true;
        while (grown) {
            grown = false;
            for (NameOccurrence mention : namesakes) {
                grown |= !Collections.disjoint(keys, keysOf(mention)) && keys.addAll(keysOf(mention));
            }
        }
        return namesakes.stream()
                .filter(mention -> !Collections.disjoint(keys, keysOf(mention)))
                .sorted(Comparator.comparing(mention -> !mention.declares()))
                .toList();
    }

    static List<Declared.Key> keysOf(NameOccurrence mention) {
        return mention.declarations().stream().map(Declared::key).toList();
    }
}
