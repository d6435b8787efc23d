package org.cascadelang.core.internal.diagnosis;

import java.util.List;
import java.util.function.Predicate;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;

/**
 * Proofs that no allowed state feedback reaches a network's goal, with any storage. They need no solver: suspects are
 * found in machine arithmetic, and confirmed in exact arithmetic or with a margin for rounding.
 */
public final class Obstructions {
    private Obstructions() {}

    /**
     * Returns one error for each independent flaw, or for each kind where many are alike. None means no proof.
     *
     * @param pinned the fixed and locked gains, which count as part of the plant
     * @param hasFreeGain whether the design leaves the subsystem of this name any gain to choose
     * @param monitor once it is out of time, the flaws found so far are returned
     */
    public static List<Finding> find(
            Network network, List<Gain> pinned, Predicate<String> hasFreeGain, Monitor monitor) {
        Plant plant = new Plant(network, pinned, hasFreeGain);
        Watch watch = new Watch(monitor);
        Flaws flaws = new Flaws(plant);
        watch.runWhileThereIsTime(() -> {
            // From the plainest cause to the widest. A subsystem that one test blames is left out of the later ones.
            Feedthrough.blame(plant, flaws, watch);
            Ports ports = Ports.examine(plant, flaws, watch);
            FixedMotions motions = new FixedMotions(plant, ports, flaws, watch);
            motions.blameSingleSubsystems();
            new Damping(plant, ports, flaws, watch).blame();
            motions.blameCoupledSubsystems();
        });
        return flaws.findings();
    }
}
