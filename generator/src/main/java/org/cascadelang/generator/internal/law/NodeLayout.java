package org.cascadelang.generator.internal.law;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.generator.frontend.ControllerSignals;

/**
 * A subsystem's signals as generated code knows them.
 *
 * @param node the subsystem, which may be another owner's
 * @param identifier ASCII and unique in the network, such as {@code Cell3}
 * @param groups one for each {@link MessagePart}, in order
 * @param uOffset where its controls start in the stacked u
 */
public record NodeLayout(Node node, String identifier, ControllerStates states, List<SignalGroup> groups, int uOffset) {
    /** Returns the signals of one kind. */
    @SuppressWarnings("EnumOrdinal") // The kinds are declared in the order of the groups.
    public SignalGroup group(MessagePart kind) {
        return groups.get(kind.ordinal());
    }

    /** Returns the identifier of its controller. */
    public String controllerIdentifier() {
        return identifier + "Controller";
    }

    /** Returns the number of controls that we compute; another owner computes their own. */
    public int controls() {
        return node instanceof Subsystem ? node.controls() : 0;
    }

    /** Returns the names of those controls. */
    public List<String> controlNames() {
        return IntStream.range(0, controls()).mapToObj(node.signals()::control).toList();
    }

    /** Returns the names of all signals that a controller may read. */
    public List<String> messageNames() {
        return groups.stream().flatMap(group -> group.names().stream()).toList();
    }

    /** Returns the values of those signals at the operating point. */
    public List<Double> messageAtRest() {
        return groups.stream().flatMap(group -> group.operatingPoint().stream()).toList();
    }

    /** Returns the number of those signals. */
    public int messageLength() {
        return groups.stream().mapToInt(SignalGroup::size).sum();
    }

    /** Returns whether a controller reads just the state x of it. */
    public boolean isPlain() {
        return ControllerSignals.isStateFeedback(node, states);
    }
}
