package org.cascadelang.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What generating did to a folder. Java classes are listed by their names, and other files with their extension.
 *
 * @param folder where the files are
 * @param target their language
 * @param added those that are new
 * @param changed those that must be deployed again
 * @param removed those whose subsystem is gone
 * @param unchanged those that are byte for byte the same
 */
public record Changes(
        Path folder,
        Target target,
        List<String> added,
        List<String> changed,
        List<String> removed,
        List<String> unchanged) {
    private static final int MOST_NAMED = 5;

    /** Copies the lists. */
    public Changes {
        added = List.copyOf(added);
        changed = List.copyOf(changed);
        removed = List.copyOf(removed);
        unchanged = List.copyOf(unchanged);
    }

    /** Returns what the lists hold: "classes" or "files". */
    public String noun() {
        return target == Target.JAVA ? "classes" : "files";
    }

    /** Returns one line, such as "Added S4Controller; changed S3Controller; 2 unchanged." */
    public String summary() {
        List<String> clauses = new ArrayList<>();
        describe("added", added, clauses);
        describe("changed", changed, clauses);
        describe("removed", removed, clauses);
        if (clauses.isEmpty()) {
            return "All " + noun() + " are up to date.";
        }
        if (!unchanged.isEmpty()) {
            clauses.add(unchanged.size() + " unchanged");
        }
        String line = String.join("; ", clauses);
        return Character.toUpperCase(line.charAt(0)) + line.substring(1) + ".";
    }

    private void describe(String verb, List<String> classes, List<String> clauses) {
        if (!classes.isEmpty()) {
            clauses.add(verb + " "
                    + (classes.size() <= MOST_NAMED ? String.join(", ", classes) : classes.size() + " " + noun()));
        }
    }
}
