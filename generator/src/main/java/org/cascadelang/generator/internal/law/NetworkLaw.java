package org.cascadelang.generator.internal.law;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.frontend.ControllerSignals;
import org.cascadelang.generator.internal.program.Identifiers;

/**
 * A network's sampled gains, arranged by the controllers that compute them.
 *
 * @param nodes all subsystems, in the order in which their signals are stacked
 * @param laws one for each subsystem of ours that has controls or controller states
 */
public record NetworkLaw(Network network, List<NodeLayout> nodes, List<SubsystemLaw> laws) {
    /** Arranges gains, given the states of each subsystem's controller by its name. */
    public static NetworkLaw of(Network network, List<Gain> gains, Function<String, ControllerStates> states) {
        List<NodeLayout> nodes = layOut(network, states);
        Map<String, List<Gain>> gainsTo = gains.stream()
                .filter(gain -> !gain.k().isZero())
                .sorted(Comparator.comparingInt(gain -> network.indexOf(gain.from())))
                .collect(Collectors.groupingBy(Gain::to));
        List<SubsystemLaw> laws = new ArrayList<>();
        for (Subsystem subsystem : network.subsystems()) {
            NodeLayout own = nodes.get(network.indexOf(subsystem.name()));
            int rows = own.controls() + own.states().size();
            if (rows == 0) {
                continue;
            }
            List<GainBlock> blocks = new ArrayList<>();
            blocks.add(new GainBlock(own, Matrix.zeros(rows, own.messageLength())));
            for (Gain gain : gainsTo.getOrDefault(subsystem.name(), List.of())) {
                if (gain.from().equals(gain.to())) {
                    blocks.set(0, new GainBlock(own, gain.k()));
                } else {
                    blocks.add(new GainBlock(nodes.get(network.indexOf(gain.from())), gain.k()));
                }
            }
            laws.add(new SubsystemLaw(own, subsystem.u0(), blocks, subsystem.limits()));
        }
        return new NetworkLaw(network, nodes, laws);
    }

    private static List<NodeLayout> layOut(Network network, Function<String, ControllerStates> statesOf) {
        Identifiers identifiers = Identifiers.forFiles();
        List<NodeLayout> nodes = new ArrayList<>();
        int[] offsets = new int[3];
        int uOffset = 0;
        for (Node node : network.nodes()) {
            ControllerStates states =
                    node instanceof Subsystem ? statesOf.apply(node.name()) : ControllerStates.none(0);
            List<SignalGroup> groups = groups(node, states, offsets);
            NodeLayout layout =
                    new NodeLayout(node, identifiers.claim(Identifiers.type(node.name())), states, groups, uOffset);
            nodes.add(layout);
            offsets = groups.stream().mapToInt(SignalGroup::end).toArray();
            uOffset += layout.controls();
        }
        return nodes;
    }

    private static List<SignalGroup> groups(Node node, ControllerStates states, int[] offsets) {
        ControllerSignals names = ControllerSignals.of(node, states);
        List<Double> x0 = values(node.x0());
        List<Double> m0 = x0;
        List<Double> r0 = List.of();
        if (node instanceof Subsystem ours) {
            m0 = ours.measured().map(sensors -> read(sensors, x0)).orElse(x0);
            r0 = read(ours.regulated(), x0);
        }
        List<Double> c0 = Collections.nCopies(states.size(), 0.0);
        return List.of(
                new SignalGroup(MessagePart.MEASURED, names.measured(), m0, offsets[0], 0),
                new SignalGroup(MessagePart.STATE, names.states(), c0, offsets[1], m0.size()),
                new SignalGroup(MessagePart.SET_POINT, names.setPoints(), r0, offsets[2], m0.size() + c0.size()));
    }

    private static List<Double> values(Matrix column) {
        return IntStream.range(0, column.rows()).mapToObj(i -> column.get(i, 0)).toList();
    }

    private static List<Double> read(Readout signals, List<Double> x) {
        return IntStream.range(0, signals.size())
                .mapToObj(i -> IntStream.range(0, x.size())
                        .mapToDouble(j -> signals.matrix().get(i, j) * x.get(j))
                        .reduce(0, Double::sum))
                .toList();
    }

    /** Returns the identifier of the controller of the whole network. */
    public String identifier() {
        return Identifiers.type(network.name()) + "Controllers";
    }

    /** Returns the number of all signals of one kind. */
    public int size(MessagePart kind) {
        return nodes.get(nodes.size() - 1).group(kind).end();
    }

    /** Returns the number of all controls. */
    public int controls() {
        NodeLayout last = nodes.get(nodes.size() - 1);
        return last.uOffset() + last.controls();
    }

    /** Returns whether it is {@code u = u0 + K (x - x0)}. */
    public boolean isPlain() {
        return nodes.stream().allMatch(NodeLayout::isPlain);
    }
}
