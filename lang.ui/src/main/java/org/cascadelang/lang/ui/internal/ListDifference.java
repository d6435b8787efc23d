package org.cascadelang.lang.ui.internal;

import java.util.List;
import java.util.function.BiPredicate;

/**
 * Where two lists differ, so that only that part of a widget needs to be redone.
 *
 * @param head how many elements are alike at the start
 * @param tail how many more are alike at the end
 */
public record ListDifference(int head, int tail) {
    public static <A, B> ListDifference between(List<A> before, List<B> after, BiPredicate<A, B> alike) {
        int shared = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shared && alike.test(before.get(head), after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shared
                && alike.test(before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail))) {
            tail++;
        }
        return new ListDifference(head, tail);
    }

    /** Returns a view of the part of either list that the other lacks. */
    public <T> List<T> of(List<T> list) {
        return list.subList(head, list.size() - tail);
    }
}
