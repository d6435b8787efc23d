package org.cascadelang.core.internal.wording;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.refutation.Obstruction;

/** Words the ways in which a subsystem's outputs can fail to match its disturbances. */
final class PortWording {
    private final Subsystem subsystem;
    private final Signals signals;
    private final int index;

    PortWording(Subsystem subsystem, int index) {
        this.subsystem = subsystem;
        this.index = index;
        signals = subsystem.signals();
    }

    /** Returns the words for a port whose own entry of {@code C Bw} is not positive. */
    Explanation of(Obstruction.PortResponse found) {
        int port = found.port();
        double response = found.response();
        String w = signals.disturbance(port);
        String y = signals.output(port);
        List<String> driven = IntStream.range(0, subsystem.states())
                .filter(state -> subsystem.bw().get(state, port) != 0)
                .mapToObj(signals::state)
                .toList();
        if (driven.isEmpty()) {
            return explanation(
                    ObstructionCode.PORT_UNPAIRED,
                    "the output %s is paired with the disturbance %s, which acts on no state.".formatted(y, w),
                    "Let %s act on what %s measures, or remove the pair.".formatted(w, y));
        }
        if (response < 0) {
            return explanation(
                    ObstructionCode.PORT_WRONG_SIGN,
                    "a step in the disturbance %s first moves the output %s the opposite way (C*Bw = %s),"
                                    .formatted(w, y, Wording.number(response))
                            + " so the port gives out energy that it never took in.",
                    "Reverse the sign of %s or of %s.".formatted(y, w));
        }
        return explanation(
                ObstructionCode.PORT_NOT_DIRECT,
                "the disturbance %s does not drive the output %s directly (C*Bw = 0), just as a force drives a speed"
                                .formatted(w, y)
                        + " but not a position. Such an output lags too far behind to be passive.",
                "Take as the output what %s does drive: %s.".formatted(w, Wording.the("state", driven)));
    }

    Explanation of(Obstruction.PortAsymmetry found) {
        int first = found.first();
        int second = found.second();
        double forth = found.forth();
        double back = found.back();
        return explanation(
                ObstructionCode.PORTS_NOT_RECIPROCAL,
                "the disturbance %s drives the output %s at a rate of %s, but %s drives %s at %s."
                                .formatted(
                                        signals.disturbance(first),
                                        signals.output(second),
                                        Wording.numberBeside(forth, back),
                                        signals.disturbance(second),
                                        signals.output(first),
                                        Wording.numberBeside(back, forth))
                        + " Passivity needs the two to be equal (a symmetric C*Bw).",
                "Check the order and the units of %s and %s: each output times its disturbance should be a power."
                        .formatted(signals.output(first), signals.output(second)));
    }

    /** Returns the words for a port that is sound alone, but not beside the earlier ones. */
    Explanation of(Obstruction.PortMix found) {
        List<Integer> ports = found.ports();
        int port = ports.get(ports.size() - 1);
        String w = Wording.list(ports.stream().map(signals::disturbance).toList());
        String y = Wording.list(ports.stream().map(signals::output).toList());
        if (found.disturbancesCancel()) {
            return explanation(
                    ObstructionCode.PORT_UNPAIRED,
                    "a mix of the disturbances %s acts on no state, but the same mix of the outputs %s is not zero."
                            .formatted(w, y),
                    "Give disturbances that act alike the same output, or remove the pair of %s and %s."
                            .formatted(signals.disturbance(port), signals.output(port)));
        }
        return explanation(
                ObstructionCode.PORT_WRONG_SIGN,
                "a mix of the disturbances %s fails to move the same mix of the outputs %s along with it"
                                .formatted(w, y)
                        + " (C*Bw is not positive definite): the ports drive each other more than themselves.",
                "Check the order of %s: each should measure what its own disturbance drives.".formatted(y));
    }

    private Explanation explanation(ObstructionCode code, String cause, String remedy) {
        return new Explanation(
                code, List.of(index), "In " + subsystem.name() + ", " + cause + " No feedback changes that.", remedy);
    }
}
