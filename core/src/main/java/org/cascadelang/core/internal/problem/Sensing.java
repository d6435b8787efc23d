package org.cascadelang.core.internal.problem;

import org.cascadelang.core.Handoff;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Blocks;

/** What controllers read of a network. */
public final class Sensing {
    private Sensing() {}

    /** Returns whether every controller is a static gain on whole states, on both sides of any hand-off. */
    public static boolean isStateFeedback(Network network) {
        return !mustSettle(network)
                && network.lock().states().isEmpty()
                && network.nodes().stream().allMatch(node -> foreignControllerStates(node) == 0);
    }

    /** Returns whether every motion must die out, whatever the goal: an estimate or an integral is useless otherwise. */
    public static boolean mustSettle(Network network) {
        return network.subsystems().stream()
                .anyMatch(
                        each -> each.measured().isPresent() || each.regulated().size() > 0);
    }

    /** Returns how many states of its controller another owner's promise covers. */
    public static int foreignControllerStates(Node node) {
        return node instanceof Handoff upstream
                ? upstream.m().rows() - node.states()
                : node instanceof Reply reply ? reply.m().rows() - node.states() : 0;
    }

    /** Returns the name of a state of a subsystem's controller, counted from 0: first the integrals, and then the estimates. */
    public static String controllerState(Subsystem own, int index) {
        int estimate = index - own.regulated().size();
        return estimate < 0 ? "integral(" + own.regulated().name("r", index) + ")" : "estimate" + (estimate + 1);
    }

    /** Returns Cm. */
    public static Matrix sensors(Node node) {
        return node instanceof Subsystem own && own.measured().isPresent()
                ? own.measured().get().matrix()
                : Blocks.identity(node.states());
    }
}
