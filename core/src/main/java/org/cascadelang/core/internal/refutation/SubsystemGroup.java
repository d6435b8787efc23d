package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.ParallelInputs;

/** Some subsystems with their states stacked. Whatever drives them from outside counts as an input that can do anything. */
final class SubsystemGroup {
    private final FixedDynamics plant;
    private final DirectPorts ports;
    private final List<Integer> members;
    private final List<StatePlace> states = new ArrayList<>();
    private final Map<Integer, Integer> starts = new HashMap<>();
    private int width;

    SubsystemGroup(FixedDynamics plant, DirectPorts ports, List<Integer> members) {
        this.plant = plant;
        this.ports = ports;
        this.members = members;
        for (int i : members) {
            place(i);
            for (int k = 0; k < plant.states(i); k++) {
                states.add(new StatePlace(i, k));
            }
        }
    }

    private void place(int i) {
        starts.put(i, width);
        width += plant.states(i);
    }

    List<Integer> members() {
        return members;
    }

    /** Returns the binding ports of the members, and of our subsystems that drive them. */
    Map<Integer, List<Integer>> heldPorts() {
        return members.stream()
                .flatMap(i -> plant.sources(i).stream())
                .filter(plant::isOwn)
                .distinct()
                .collect(Collectors.toMap(j -> j, ports::binding));
    }

    StatePlace state(int stacked) {
        return states.get(stacked);
    }

    /**
     * Returns {@code [F B]}, where B holds the free actuators and the blocks from outside.
     *
     * @param outputsHeld whether the disturbances hold the binding outputs at zero, which turns modes into zeros: then
     *     F is {@code F P}, and those disturbances join B
     */
    <T extends Scalar<T>> ScalarMatrix<T> system(boolean outputsHeld, DoubleFunction<T> arithmetic) {
        List<Placed<T>> blocks = new ArrayList<>();
        Map<Integer, Integer> lefts = new LinkedHashMap<>(starts);
        Map<Integer, PortProjection<T>> projections = new HashMap<>();
        int end = width;
        for (int i : members) {
            Subsystem subsystem = plant.subsystem(i);
            int top = starts.getOrDefault(i, 0);
            Function<Matrix, ScalarMatrix<T>> inputs = input -> outputsHeld
                    ? ParallelInputs.aligned(input, subsystem, arithmetic)
                    : ScalarMatrix.of(input, arithmetic);
            for (int j : plant.sources(i)) {
                ScalarMatrix<T> block = plant.block(i, j, arithmetic, inputs);
                if (i == j && !plant.isStrict()) {
                    plant.allowForNoise(i, block);
                }
                if (outputsHeld && plant.isOwn(j)) {
                    block = projections
                            .computeIfAbsent(j, source -> ports.projection(source, arithmetic))
                            .after(block);
                }
                Integer left = lefts.putIfAbsent(j, end);
                blocks.add(new Placed<>(top, left == null ? end : left, block));
                end += left == null ? block.columns() : 0;
            }
            if (plant.hasFreeActuator(i)) {
                blocks.add(new Placed<>(top, end, inputs.apply(subsystem.bu())));
                end += subsystem.controls();
            }
            if (outputsHeld) {
                blocks.add(new Placed<>(top, end, inputs.apply(subsystem.bw()).pickColumns(ports.binding(i))));
                end += ports.binding(i).size();
            }
        }
        ScalarMatrix<T> system = new ScalarMatrix<>(states.size(), end, arithmetic);
        blocks.forEach(placed -> system.add(placed.top(), placed.left(), placed.block()));
        return system;
    }

    private record Placed<T extends Scalar<T>>(int top, int left, ScalarMatrix<T> block) {}
}
