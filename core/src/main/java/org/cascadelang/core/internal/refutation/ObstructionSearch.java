package org.cascadelang.core.internal.refutation;

import java.util.List;
import java.util.function.Supplier;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.refutation.check.RefutationChecker;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Proofs that no allowed state feedback reaches a network's goal, with any storage. They need no solver: suspects are
 * found in machine arithmetic, and offered to the checker where a little rounding in the plant would not undo them.
 */
public final class ObstructionSearch {
    private ObstructionSearch() {}

    /** Returns each independent obstruction, or once time is up those found so far. None means no proof. */
    public static List<ProvedObstruction> find(Network network, Cancellation cancellation) {
        return find(network, () -> new RefutationChecker(network, cancellation), cancellation);
    }

    static List<ProvedObstruction> find(
            Network network, Supplier<RefutationChecker> checker, Cancellation cancellation) {
        FixedDynamics plant = new FixedDynamics(network);
        FoundObstructions found = new FoundObstructions(checker, cancellation);
        try {
            // From the plainest cause to the widest. A subsystem that one test blames is left out of the later ones.
            FeedthroughSearch.blame(plant, found, cancellation);
            DirectPorts ports = DirectPorts.examine(plant, found, cancellation);
            FixedModeSearch modes = new FixedModeSearch(plant, ports, found, cancellation);
            modes.blameSingleSubsystems();
            new DampingSearch(plant, ports, found, cancellation).blame();
            modes.blameCoupledSubsystems();
        } catch (Cancellation.OutOfTime outOfTime) {
            if (found.all().isEmpty()) {
                // An unfinished search must not pass for one that found nothing.
                throw outOfTime;
            }
        }
        return found.all();
    }
}
