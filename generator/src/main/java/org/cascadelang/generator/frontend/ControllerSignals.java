package org.cascadelang.generator.frontend;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;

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
        List<String> x = names(node.states(), node.signals()::state);
        if (!(node instanceof Subsystem ours)) {
            return new ControllerSignals(x, List.of(), List.of());
        }
        List<String> regulated =
                names(ours.regulated().size(), i -> ours.regulated().name("r", i));
        return new ControllerSignals(
                ours.measured()
                        .map(sensors -> names(sensors.size(), i -> sensors.name("m", i)))
                        .orElse(x),
                names(
                        states.size(),
                        i -> i < states.integrals()
                                ? "integral(" + regulated.get(i) + ")"
                                : "estimate" + (i - states.integrals() + 1)),
                names(regulated.size(), i -> "setPoint(" + regulated.get(i) + ")"));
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

    private static List<String> names(int count, IntFunction<String> name) {
        return IntStream.range(0, count).mapToObj(name).toList();
    }
}
