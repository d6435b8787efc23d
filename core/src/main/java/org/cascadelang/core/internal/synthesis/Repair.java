package org.cascadelang.core.internal.synthesis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Matrix;

/**
 * A step that had no solution, and the subsystems that were then solved together.
 *
 * @param changed the earlier gains that are different now, each as the names of its two subsystems
 */
public record Repair(String failed, List<String> window, List<Pair> changed) {
    /** The gain by which {@code to} reads {@code from}. */
    public record Pair(String to, String from) {}

    /** The gains of a window before it is solved again. */
    static final class Before {
        private final OrderedNetwork plant;
        private final SolvedNode[] solved;
        private final int[] window;
        private final Map<Pair, Matrix> gains;

        Before(OrderedNetwork plant, SolvedNode[] solved, int[] window) {
            this.plant = plant;
            this.solved = solved;
            this.window = window;
            gains = gainsBelow(plant.size());
        }

        /** Compares them with the gains that the same steps have now. */
        Repair repaired(int failed) {
            Map<Pair, Matrix> differing = gainsBelow(failed);
            gains.forEach((pair, k) -> differing.merge(pair, k, (now, then) -> now.equals(then) ? null : now));
            List<Pair> changed = differing.keySet().stream()
                    .sorted(Comparator.comparingLong(pair -> plant.rank(pair.to(), pair.from())))
                    .toList();
            return new Repair(plant.node(failed).name(), plant.names(window), changed);
        }

        private Map<Pair, Matrix> gainsBelow(int end) {
            Map<Pair, Matrix> found = new HashMap<>();
            for (int position : window) {
                if (position < end && solved[position] != null) {
                    solved[position].gains().forEach(gain -> found.put(new Pair(gain.to(), gain.from()), gain.k()));
                }
            }
            return found;
        }
    }
}
