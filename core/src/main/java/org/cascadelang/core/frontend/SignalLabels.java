package org.cascadelang.core.frontend;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.problem.Sensing;

/** The names of all signals of one kind, in order, with the defaults for those that have none. */
public final class SignalLabels {
    private SignalLabels() {}

    public static List<String> states(Node node) {
        return listed(node.states(), node.signals()::state);
    }

    public static List<String> disturbances(Subsystem own) {
        return listed(own.ports(), own.signals()::disturbance);
    }

    /** Returns the sensors, which by default are the states. */
    public static List<String> measured(Subsystem own) {
        return own.measured()
                .map(sensors -> listed(sensors.size(), i -> sensors.name("m", i)))
                .orElseGet(() -> states(own));
    }

    public static List<String> regulated(Subsystem own) {
        return listed(own.regulated().size(), i -> own.regulated().name("r", i));
    }

    public static List<String> controllerStates(Subsystem own, ControllerStates states) {
        return listed(states.size(), i -> Sensing.controllerState(own, i));
    }

    private static List<String> listed(int count, IntFunction<String> name) {
        return IntStream.range(0, count).mapToObj(name).toList();
    }
}
