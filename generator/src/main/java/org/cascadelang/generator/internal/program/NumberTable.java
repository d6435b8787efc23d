package org.cascadelang.generator.internal.program;

import java.util.ArrayList;
import java.util.List;

/**
 * A constant array, which is not empty.
 *
 * @param name in capitals
 * @param holdsIndices whether the entries are whole numbers
 * @param sections the entries in order, in the groups in which a reader looks for them
 */
public record NumberTable(String name, String meaning, boolean holdsIndices, List<Section> sections) {
    /** Consecutive entries, with a label that may be empty. */
    public record Section(String label, List<Double> values) {}

    /** Returns a table of floating-point numbers. */
    public static NumberTable of(String name, String meaning, List<Double> values) {
        return new NumberTable(name, meaning, false, List.of(new Section("", values)));
    }

    /** Returns a table of whole numbers. */
    public static NumberTable ofIndices(String name, String meaning, List<Integer> indices) {
        List<Double> values = indices.stream().map(Integer::doubleValue).toList();
        return new NumberTable(name, meaning, true, List.of(new Section("", values)));
    }

    /** Returns the number of entries. */
    public int size() {
        return sections.stream().mapToInt(section -> section.values().size()).sum();
    }

    /** Returns the entries from one index to below another, as far as there are any. */
    public NumberTable part(int from, int to) {
        List<Section> parts = new ArrayList<>();
        int start = 0;
        for (Section section : sections) {
            int first = Math.max(from - start, 0);
            int end = Math.min(to - start, section.values().size());
            if (first < end) {
                parts.add(new Section(section.label(), section.values().subList(first, end)));
            }
            start += section.values().size();
        }
        return new NumberTable(name, meaning, holdsIndices, parts);
    }

    /** Returns the array as a routine sees it. */
    public Slice slice() {
        return Slice.of(Slice.Storage.TABLE, name);
    }
}
