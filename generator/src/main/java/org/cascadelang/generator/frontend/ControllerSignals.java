package org.cascadelang.generator.frontend;

import java.util.List;
import java.util.stream.Stream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.SignalLabels;

/**
 * The names of what a controller may read of one subsystem, the same in generated code and wherever a law is shown.
 *
 * @param measured the sensors m, which by default are the states x
 * @param states the controller's own states c
 * @param setPoints the set points r
 */
public record ControllerSignals(List<String> measured, List<String> states, List<String> setPoints) {
    /** Returns the names for a subsystem whose controller has these states. */
    public static ControllerSignals of(Node node, ControllerStates states) {
        if (!(node instanceof Subsystem ours)) {
            return new ControllerSignals(SignalLabels.states(node), List.of(), List.of());
        }
        return new ControllerSignals(
                SignalLabels.measured(ours),
                SignalLabels.controllerStates(ours, states),
                SignalLabels.regulated(ours).stream()
                        .map(name -> "setPoint(" + name + ")")
                        .toList());
    }

    /** Returns whether controllers read just the state x of a subsystem. */
    public static boolean isStateFeedback(Node node, ControllerStates states) {
        return states.size() == 0
                && !(node instanceof Subsystem ours && ours.measured().isPresent());
    }

    /** Returns the name of each column of a gain on the subsystem. */
    public List<String> columns() {
        return Stream.of(measured, states, setPoints).flatMap(List::stream).toList();
    }
}
