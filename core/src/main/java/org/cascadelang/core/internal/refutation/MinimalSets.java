package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Finds disjoint, minimal, connected sets of subsystems that fail a test which every superset fails too. */
final class MinimalSets {
    /** Trying to drop each member is quadratic. Larger sets are only cut down to a smallest neighbourhood. */
    private static final int MOST_TO_PRUNE = 400;

    /** The search for further sets ends after this many tested members for each suspect. */
    private static final long EFFORT = 100;

    private static final long LEAST_EFFORT = 1_000_000;

    private final IntFunction<List<Integer>> neighbours;
    private final Predicate<List<Integer>> test;
    private long effort;

    MinimalSets(IntFunction<List<Integer>> neighbours, Predicate<List<Integer>> fails) {
        this.neighbours = neighbours;
        this.test = fails;
    }

    /** Hands each set, ascending, to {@code found}. */
    void search(Collection<Integer> suspects, Consumer<List<Integer>> found) {
        TreeSet<Integer> open = new TreeSet<>(suspects);
        effort = LEAST_EFFORT + EFFORT * open.size();
        while (!open.isEmpty() && effort > 0) {
            List<Integer> set = smallestFailingBall(open.first(), open);
            if (fails(set)) {
                set = minimal(set);
                found.accept(set.stream().sorted().toList());
            }
            set.forEach(open::remove);
        }
    }

    private boolean fails(List<Integer> set) {
        effort -= set.size();
        return test.test(set);
    }

    /** Returns the fewest members around a centre that fail, nearest first; else all that are connected with it. */
    private List<Integer> smallestFailingBall(int centre, Set<Integer> within) {
        int passing = 0;
        List<Integer> ball = List.of(centre);
        while (!fails(ball)) {
            passing = ball.size();
            ball = ball(centre, within, 2 * passing, neighbours);
            if (ball.size() == passing) {
                return ball;
            }
        }
        while (ball.size() > passing + 1) {
            int middle = (passing + ball.size()) / 2;
            if (fails(ball.subList(0, middle))) {
                ball = ball.subList(0, middle);
            } else {
                passing = middle;
            }
        }
        return ball;
    }

    /** The last member of a smallest ball is needed, so on a chain a second ball around it has two needed ends. */
    private List<Integer> minimal(List<Integer> ball) {
        List<Integer> set = smallestFailingBall(ball.get(ball.size() - 1), new HashSet<>(ball));
        if (isPath(set)) {
            return set;
        }
        int before = Integer.MAX_VALUE;
        while (set.size() > MOST_TO_PRUNE && set.size() < before) {
            before = set.size();
            set = withoutUnneeded(set, before / MOST_TO_PRUNE * 8 + 1);
        }
        return set.size() > MOST_TO_PRUNE ? set : withoutUnneeded(set, 1);
    }

    /** Drops members, this many at a time and the farthest first, as long as the rest still fails. */
    private List<Integer> withoutUnneeded(List<Integer> set, int batch) {
        List<Integer> kept = set;
        for (int end = set.size(); end > 0; end -= batch) {
            List<Integer> rest = new ArrayList<>(kept);
            rest.subList(Math.max(0, end - batch), end).clear();
            kept = fails(rest) ? rest : kept;
        }
        return kept;
    }

    private boolean isPath(List<Integer> connected) {
        Set<Integer> members = new HashSet<>(connected);
        long ends = 0;
        for (int member : connected) {
            long degree =
                    neighbours.apply(member).stream().filter(members::contains).count();
            if (degree > 2) {
                return false;
            }
            ends += degree < 2 ? 1 : 0;
        }
        return ends > 0;
    }

    /** Returns up to {@code most} members that are connected with the centre, nearest first. */
    static List<Integer> ball(int centre, Set<Integer> within, int most, IntFunction<List<Integer>> neighbours) {
        List<Integer> ball = new ArrayList<>(List.of(centre));
        Set<Integer> seen = new HashSet<>(ball);
        for (int next = 0; next < ball.size() && ball.size() < most; next++) {
            for (int other : neighbours.apply(ball.get(next))) {
                if (ball.size() == most) {
                    break;
                }
                if (within.contains(other) && seen.add(other)) {
                    ball.add(other);
                }
            }
        }
        return ball;
    }
}
