package org.cascadelang.core.internal.refutation.arithmetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lists of indices, which the caller may change. */
public final class IndexLists {
    private IndexLists() {}

    public static List<Integer> upTo(int end) {
        return where(end, index -> true);
    }

    public static List<Integer> range(int first, int count) {
        return new ArrayList<>(IntStream.range(first, first + count).boxed().toList());
    }

    public static List<Integer> where(int end, IntPredicate wanted) {
        List<Integer> indices = new ArrayList<>();
        for (int index = 0; index < end; index++) {
            if (wanted.test(index)) {
                indices.add(index);
            }
        }
        return indices;
    }
}
