package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.support.Cancellation;

/** Blames the smallest sets of subsystems whose ports lose too little energy, where no actuator can add any loss. */
final class DampingSearch {
    private final FixedDynamics plant;
    private final FoundObstructions found;

    private final ImpulseLosses losses;

    DampingSearch(FixedDynamics plant, DirectPorts ports, FoundObstructions found, Cancellation cancellation) {
        this.plant = plant;
        this.found = found;

        losses = new ImpulseLosses(plant, ports, found, cancellation);
    }

    void blame() {
        if (!losses.isSuspect(suspects(), !plant.isStrict())) {
            return;
        }
        suspects().forEach(i -> blame(List.of(i)));
        List<List<Integer>> pairs = new ArrayList<>();
        for (int i : suspects()) {
            plant.neighbours(i).stream().filter(j -> j > i && isSuspect(j)).forEach(j -> pairs.add(List.of(i, j)));
        }
        pairs.forEach(this::blame);
        new MinimalSets(plant::neighbours, set -> losses.isSuspect(set, true)).search(suspects(), this::blame);
        if (plant.isStrict()) {
            new MinimalSets(plant::neighbours, set -> losses.isSuspect(set, false)).search(suspects(), this::blame);
        }
    }

    private List<Integer> suspects() {
        return IndexLists.where(plant.size(), this::isSuspect);
    }

    private boolean isSuspect(int i) {
        return losses.covers(i) && !found.isBlamed(i);
    }

    private void blame(List<Integer> set) {
        found.attempt(() -> losses.prove(set)
                .ifPresent(impulse -> found.offer(
                        impulse.witness(),
                        new Obstruction.MissingDamping(
                                set,
                                impulse.outputs(),
                                losses.worstShortfall(set, impulse),
                                impulse.isFedByCouplings()))));
    }
}
