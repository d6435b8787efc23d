package org.cascadelang.core.internal.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.internal.synthesis.SchurComplement.Member;
import org.jspecify.annotations.Nullable;

/** The steps of an earlier solve. The next one repeats them for as long as all that they read is unchanged. */
public final class StepCache {
    /** All that the moves depend on, besides their step inputs. */
    record Start(
            Design design,
            SynthesisOptions options,
            Optional<Handoff> upstream,
            Optional<StepInput.Term> upstreamCoupling) {}

    /**
     * What solving one step input did.
     *
     * @param positions the step input alone, or the window of its repair
     * @param work the members of all repair windows so far
     */
    record Move(
            StepInput stepInput,
            List<Integer> positions,
            List<SolvedNode> solved,
            @Nullable Repair repair,
            long work) {}

    private final List<Move> moves = new ArrayList<>();
    private @Nullable Start start;

    /** Returns the leading moves that hold for this plant too, and forgets the rest. */
    List<Move> resume(Start now, OrderedNetwork plant) {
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
    private boolean holds(Move move, OrderedNetwork plant, int position) {
        if (!move.stepInput().equals(plant.stepInput(position))) {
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
