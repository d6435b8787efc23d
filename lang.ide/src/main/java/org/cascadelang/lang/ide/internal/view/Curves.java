package org.cascadelang.lang.ide.internal.view;

import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Network;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.SimulationRow;

/** Records the few signals of one kind that are nearest to where the loop is excited. More could not be told apart. */
final class Curves implements Consumer<SimulationRow> {
    private static final int MOST_CURVES = 6;

    private record Curve(
            String subsystem, String signal, ToDoubleFunction<SimulationRow> value, DoubleStream.Builder values) {}

    private final List<Curve> curves = new ArrayList<>();
    private final List<Subsystem> nearestFirst;
    private final Network network;

    Curves(Network network, Subsystem excited) {
        this.network = network;
        nearestFirst = nearestFirst(network, excited);
    }

    /** Takes the signals that are stacked in one vector of each row. */
    Curves ofStacked(
            ToIntFunction<Subsystem> width,
            BiFunction<Signals, Integer, String> name,
            Function<SimulationRow, double[]> vector) {
        Map<String, Integer> offsets = offsets(network, width);
        for (Subsystem subsystem : nearestFirst) {
            for (int i = 0; i < width.applyAsInt(subsystem) && curves.size() < MOST_CURVES; i++) {
                int index = offsets.getOrDefault(subsystem.name(), 0) + i;
                curves.add(new Curve(
                        subsystem.name(),
                        name.apply(subsystem.signals(), i),
                        row -> vector.apply(row)[index],
                        DoubleStream.builder()));
            }
        }
        return this;
    }

    /** Takes the signals that follow set points. */
    Curves ofRegulated() {
        Map<String, Integer> offsets = offsets(network, Subsystem::states);
        for (Subsystem subsystem : nearestFirst) {
            Readout regulated = subsystem.regulated();
            int offset = offsets.getOrDefault(subsystem.name(), 0);
            for (int i = 0; i < regulated.size() && curves.size() < MOST_CURVES; i++) {
                int signal = i;
                ToDoubleFunction<SimulationRow> value = row -> {
                    double[] x = row.x();
                    return IntStream.range(0, subsystem.states())
                            .mapToDouble(j -> regulated.matrix().get(signal, j) * x[offset + j])
                            .sum();
                };
                curves.add(new Curve(subsystem.name(), regulated.name("r", i), value, DoubleStream.builder()));
            }
        }
        return this;
    }

    static Map<String, Integer> offsets(Network network, ToIntFunction<Subsystem> width) {
        Map<String, Integer> offsets = new HashMap<>();
        int offset = 0;
        for (Subsystem subsystem : network.subsystems()) {
            offsets.put(subsystem.name(), offset);
            offset += width.applyAsInt(subsystem);
        }
        return offsets;
    }

    /** Goes outward along the couplings. */
    private static List<Subsystem> nearestFirst(Network network, Subsystem start) {
        Map<String, List<String>> driven = network.couplings().stream()
                .collect(Collectors.groupingBy(Coupling::from, Collectors.mapping(Coupling::to, Collectors.toList())));
        Set<String> order = new LinkedHashSet<>();
        Traverser.<String>forGraph(name -> driven.getOrDefault(name, List.of()))
                .breadthFirst(start.name())
                .forEach(order::add);
        return order.stream().map(name -> (Subsystem) network.node(name)).toList();
    }

    @Override
    public void accept(SimulationRow row) {
        curves.forEach(curve -> curve.values().add(curve.value().applyAsDouble(row)));
    }

    List<ViewMessage> messages() {
        return curves.stream()
                .map(curve -> new ViewMessage()
                        .with("name", curve.subsystem() + "." + curve.signal())
                        .with("node", curve.subsystem())
                        .with("values", curve.values().build().toArray()))
                .toList();
    }
}
