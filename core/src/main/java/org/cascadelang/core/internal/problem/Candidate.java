package org.cascadelang.core.internal.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Blocks;

/**
 * What a solver claims, in the very doubles that will be printed and generated.
 *
 * @param storage the block Q of each of our own subsystems, in order, over its states and its controller's
 * @param crossStorage the other blocks, once for each pair
 * @param law every non-zero gain, pinned ones included
 * @param gamma the bound on the L2 gain, for that goal
 * @param settling a second storage, which falls on every motion, where the goal alone does not show that they die out
 */
public record Candidate(
        List<Matrix> storage,
        List<CrossStorage> crossStorage,
        ControlLaw law,
        OptionalDouble gamma,
        Optional<Candidate> settling) {
    public Candidate {
        storage = List.copyOf(storage);
        crossStorage = List.copyOf(crossStorage);
    }

    /** Claims a loop of controllers that have no states. */
    public Candidate(List<Matrix> storage, List<CrossStorage> crossStorage, List<Gain> gains, OptionalDouble gamma) {
        this(storage, crossStorage, ControlLaw.ofStatic(gains), gamma, Optional.empty());
    }

    /** Claims one storage for the stacked states of a network of plain state feedback. */
    public static Candidate splitting(Network network, Matrix q, List<Gain> gains) {
        int[] x = ClosedLoop.offsets(network, Subsystem::states);
        List<Subsystem> subsystems = network.subsystems();
        List<Matrix> own = new ArrayList<>();
        List<CrossStorage> cross = new ArrayList<>();
        for (int i = 0; i < subsystems.size(); i++) {
            for (int j = i; j < subsystems.size(); j++) {
                Matrix block = Blocks.part(q, x[i], x[j], x[i + 1] - x[i], x[j + 1] - x[j]);
                if (i == j) {
                    own.add(block);
                } else if (!block.isZero()) {
                    cross.add(new CrossStorage(
                            subsystems.get(i).name(), subsystems.get(j).name(), block));
                }
            }
        }
        return new Candidate(own, cross, gains, network.design().gamma());
    }

    public List<Gain> gains() {
        return law.gains();
    }

    /** Returns the lock that pins its controllers. */
    public Lock asLock(Network network) {
        Map<String, Matrix> named = new LinkedHashMap<>();
        Map<String, ControllerStates> states = new LinkedHashMap<>();
        for (Subsystem own : network.subsystems()) {
            named.put(own.name(), storage.get(named.size()));
            if (law.size(own.name()) > 0) {
                states.put(own.name(), law.states().get(own.name()));
            }
        }
        return law.hasStates()
                ? new Lock(
                        named,
                        law.gains(),
                        Set.of(),
                        states,
                        law.sampledGains(),
                        network.design().period())
                : new Lock(named, law.gains(), Set.of());
    }

    public Candidate with(ControlLaw other) {
        return new Candidate(storage, crossStorage, other, gamma, settling);
    }

    public Candidate settlingBy(Candidate falling) {
        return new Candidate(storage, crossStorage, law, gamma, Optional.of(falling));
    }
}
