package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.Node;
import org.cascadelang.core.internal.synthesis.SchurComplement.Member;
import org.jspecify.annotations.Nullable;

/**
 * A step or a repair, with all that it read. It has the same outcome wherever that is the same, bit for bit. Along a
 * chain the effect of a change usually dies out within a few steps, so the moves after it hold again.
 *
 * @param window the position of the step, or those of its repair
 * @param solved the outcome for each of them
 * @param work the members of all the windows that the repair tried
 */
@SuppressWarnings("ArrayRecordComponent")
record Move(
        int[] window,
        List<Reading> readings,
        List<SolvedNode> solved,
        @Nullable Repair repair,
        long work) {
    /**
     * What a move read of one node.
     *
     * @param reach the last of its neighbours, where all those beyond the move count as the next. The move's last node
     *     stays in its front with or without such a neighbour, so an append does not undo the move
     * @param before null for the node of the step itself
     * @param stepInput null for a node that is read as part of a front
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Reading(
            int position,
            Node node,
            int reach,
            @Nullable SolvedNode before,
            @Nullable StepInput stepInput,
            int[] children) {
        private boolean isSameAs(Reading other) {
            return position == other.position
                    && reach == other.reach
                    && Arrays.equals(children, other.children)
                    && (before == null ? other.before == null : before.isSameAs(other.before))
                    && (stepInput == null ? node.equals(other.node) : stepInput.equals(other.stepInput));
        }
    }

    private static final int[] UNREAD = {};

    /** Returns what solving a top part of the elimination tree would read: its members, and the fronts below them. */
    static List<Reading> readings(OrderedNetwork plant, SolvedNode[] solved, int[] window) {
        int next = window[window.length - 1] + 1;
        List<Reading> readings = new ArrayList<>(2 * window.length);
        for (int position : window) {
            int[] children = plant.tree.children(position);
            readings.add(new Reading(
                    position,
                    plant.node(position),
                    position + 1 == next ? next : Math.min(plant.reach(position), next),
                    solved[position],
                    plant.stepInput(position),
                    children));
            for (int child : children) {
                for (Member member : solved[child].front().members()) {
                    int below = member.position();
                    readings.add(new Reading(
                            below, plant.node(below), Math.min(plant.reach(below), next), solved[below], null, UNREAD));
                }
            }
        }
        return readings;
    }

    /** Returns the move that has just solved a window, from what it read before. */
    static Move of(int[] window, List<Reading> readings, SolvedNode[] solved, @Nullable Repair repair, long work) {
        List<SolvedNode> nodes = new ArrayList<>(window.length);
        for (int position : window) {
            nodes.add(solved[position]);
        }
        return new Move(window, readings, nodes, repair, work);
    }

    boolean hasRead(StepInput stepInput) {
        return readings.stream().anyMatch(reading -> stepInput.equals(reading.stepInput()));
    }

    boolean holds(OrderedNetwork plant, SolvedNode[] solved) {
        List<Reading> now = readings(plant, solved, window);
        boolean isSame = now.size() == readings.size();
        for (int i = 0; isSame && i < now.size(); i++) {
            isSame = now.get(i).isSameAs(readings.get(i));
        }
        return isSame;
    }
}
