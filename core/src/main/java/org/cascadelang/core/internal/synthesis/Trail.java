package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.internal.synthesis.Front.Member;
import org.jspecify.annotations.Nullable;

/** The moves of an earlier sweep. The next one repeats them for as long as all that they read is unchanged. */
public final class Trail {
    /** All that the moves depend on, besides their sites. */
    record Start(Design design, Tuning tuning, Optional<Handoff> upstream, Optional<Site.Term> upstreamCoupling) {}

    /**
     * What solving one site did.
     *
     * @param positions the site alone, or the window of its repair
     * @param work the members of all repair windows so far
     */
    record Move(
            Site site,
            List<Integer> positions,
            List<Solved> solved,
            @Nullable Repair repair,
            long work) {}

    private final List<Move> moves = new ArrayList<>();
    private @Nullable Start start;

    /** Returns the leading moves that hold for this plant too, and forgets the rest. */
    List<Move> resume(Start now, Plant plant) {
        int kept = 0;
        while (now.equals(start)
                && kept < moves.size()
                && plant.first + kept < plant.size()
                && holds(moves.get(kept), plant, plant.first + kept)) {
            kept++;
        }
        start = now;
        moves.subList(kept, moves.size()).clear();
        return List.copyOf(moves);
    }

    /** Its front must also have kept the same nodes, which depends on the links that come later. */
    private boolean holds(Move move, Plant plant, int position) {
        if (!move.site().equals(plant.site(position))) {
            return false;
        }
        List<Integer> due = new ArrayList<>();
        for (int child : plant.tree.children(position)) {
            List<Integer> open = child < plant.first ? List.of(child) : frontOf(moves.get(child - plant.first));
            for (int node : open) {
                if (plant.reachesPast(node, position)) {
                    due.add(node);
                }
            }
        }
        due.add(position);
        return due.equals(frontOf(move));
    }

    private static List<Integer> frontOf(Move move) {
        List<Integer> nodes = new ArrayList<>(1);
        for (Member member : move.solved().get(move.solved().size() - 1).front().members()) {
            nodes.add(member.position());
        }
        return nodes;
    }

    void add(Move move) {
        moves.add(move);
    }
}
