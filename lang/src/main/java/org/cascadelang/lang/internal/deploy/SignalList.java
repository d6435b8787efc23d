package org.cascadelang.lang.internal.deploy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Node;
import org.cascadelang.core.Readout;
import org.cascadelang.core.Subsystem;

/**
 * Signals of one kind in a subsystem, which label the columns or the rows of its gains.
 *
 * @param size how many there are
 * @param names their names; empty if they have none
 */
record SignalList(int size, List<String> names) {
    /** Far more than any subsystem has, and few enough that a damaged count costs no memory. */
    private static final int MOST_SIGNALS = 10_000;

    static final SignalList NONE = new SignalList(0, List.of());

    static Optional<SignalList> sensorsOf(Node node) {
        return node instanceof Subsystem own ? own.measured().map(SignalList::of) : Optional.empty();
    }

    static SignalList setPointsOf(Node node) {
        return node instanceof Subsystem own ? of(own.regulated()) : NONE;
    }

    /** Two sensors on one signal share a name, and can then be told apart only by position. */
    private static SignalList of(Readout signals) {
        boolean areDistinct = Set.copyOf(signals.names()).size() == signals.size();
        return new SignalList(signals.size(), areDistinct ? signals.names() : List.of());
    }

    static SignalList statesOf(Node node) {
        return new SignalList(node.states(), node.signals().states());
    }

    static SignalList controlsOf(Node node) {
        // A reply names the newcomer's controls, which are not ours to compute.
        return new SignalList(
                node.controls(),
                node.controls() == 0 ? List.of() : node.signals().controls());
    }

    static SignalList read(JsonField field) {
        List<String> names = field.isList() ? JsonValues.names(field) : List.of();
        return new SignalList(field.isList() ? names.size() : count(field), names);
    }

    static int count(JsonField field) {
        if (field.count() > MOST_SIGNALS) {
            throw field.flaw("counts more signals than a subsystem can have");
        }
        return field.count();
    }

    Object json() {
        return names.isEmpty() ? size : names;
    }

    boolean isNamed() {
        return !names.isEmpty();
    }

    /** Returns how a message refers to one signal. */
    String label(int index) {
        return isNamed() ? names.get(index) : "number " + (index + 1);
    }

    /** Returns where a signal is on another axis: by name, else by position unless that is another's. Else -1. */
    int placeOn(SignalList other, int index) {
        if (isNamed() && other.names.contains(names.get(index))) {
            return other.names.indexOf(names.get(index));
        }
        boolean free = index < other.size && !(other.isNamed() && names.contains(other.names.get(index)));
        return free ? index : Rearrangement.NOWHERE;
    }
}
