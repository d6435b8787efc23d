package org.cascadelang.lang.internal.syntax;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.cascadelang.lang.internal.syntax.SyntaxTree.Span;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a file and their spans. A large file is read mostly in order, so an element is looked for beside the
 * last one. A hash table, which costs as much as the parse, is built only once such searches have cost more.
 */
final class SpanTable {
    private static final int OFFSETS = 4;

    /** A search that goes no further than this is as quick as the hash table. */
    private static final int FREE_DISTANCE = 32;

    private static final int DISTANCE_PER_ELEMENT = 16;

    private EObject[] elements = new EObject[256];
    private String[] names = new String[elements.length];
    private int[] offsets = new int[OFFSETS * elements.length];
    private int size;

    // Threads may race on these two, which decide only how long a search takes.
    private int lastFound;
    private long distanceSearched;

    private volatile @Nullable IdentityHashMap<EObject, Integer> indices;

    void add(EObject element, Span span) {
        if (size == elements.length) {
            elements = Arrays.copyOf(elements, 2 * size);
            names = Arrays.copyOf(names, elements.length);
            offsets = Arrays.copyOf(offsets, OFFSETS * elements.length);
        }
        int at = OFFSETS * size;
        offsets[at] = span.start();
        offsets[at + 1] = span.end();
        offsets[at + 2] = span.nameStart();
        offsets[at + 3] = span.nameEnd();
        names[size] = span.name();
        elements[size++] = element;
    }

    int size() {
        return size;
    }

    /** Returns the elements in the order in which they were added. */
    List<EObject> elements() {
        return Arrays.asList(elements).subList(0, size);
    }

    @Nullable
    Span spanOf(EObject element) {
        IdentityHashMap<EObject, Integer> known = indices;
        int index = known == null ? search(element) : known.getOrDefault(element, -1);
        int at = OFFSETS * index;
        return index < 0
                ? null
                : new Span(offsets[at], offsets[at + 1], offsets[at + 2], offsets[at + 3], names[index]);
    }

    @SuppressWarnings("ReferenceEquality")
    private int search(EObject element) {
        int from = lastFound;
        for (int distance = 0; distance < size; distance++) {
            if (from + distance < size && elements[from + distance] == element) {
                return foundAt(from + distance, distance);
            }
            if (from >= distance && elements[from - distance] == element) {
                return foundAt(from - distance, distance);
            }
        }
        return -1;
    }

    private int foundAt(int index, int distance) {
        lastFound = index;
        distanceSearched += Math.max(0, distance - FREE_DISTANCE);
        if (distanceSearched > (long) DISTANCE_PER_ELEMENT * size) {
            IdentityHashMap<EObject, Integer> all = new IdentityHashMap<>(size);
            for (int i = 0; i < size; i++) {
                all.put(elements[i], i);
            }
            indices = all;
        }
        return index;
    }
}
