package org.cascadelang.core.internal.wording;

import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.refutation.Obstruction;

/** Words a mode or zero that no feedback moves. */
final class FixedModeWording {
    private final ObstructionPhrases phrases;
    private final Obstruction.FixedMode root;
    private final List<String> states;
    private final double decay;

    FixedModeWording(ObstructionPhrases phrases, Obstruction.FixedMode root) {
        this.phrases = phrases;
        this.root = root;
        states = root.states();
        decay = phrases.design().decay();
    }

    Explanation explain() {
        return root.isZero() ? zero() : mode();
    }

    private Explanation mode() {
        String fate;
        if (root.real() < 0) {
            fate = "is too slow for decay = " + Wording.setting(decay);
        } else if (root.real() > 0) {
            fate = root.imaginary() == 0 ? "grows" : "is a growing oscillation";
        } else {
            fate = root.imaginary() == 0 ? "never dies out" : "is an undamped oscillation";
        }
        return new Explanation(
                ObstructionCode.UNREACHABLE_MODE,
                root.subsystems(),
                "%s a mode at %s that %s. It lies in %s, where no actuator that the design may use reaches it."
                        .formatted(owners(), place(), fate, Wording.the("state", states)),
                phrases.advise(root.examined(), "add")
                        + " damping to %s, or an actuator that acts on %s%s."
                                .formatted(Wording.list(states), states.size() == 1 ? "it" : "them", orLowerDecay()));
    }

    private Explanation zero() {
        boolean integrates = root.real() == 0 && root.imaginary() == 0;
        String fate = root.real() > 0
                ? "grows"
                : root.real() == 0 ? "never dies out" : "is too slow for decay = " + Wording.setting(decay);
        String hint = integrates ? " That is typical of an integral of the output, such as a position." : "";
        String change = integrates ? " %s a leak or an actuator" : " an actuator that acts on %s";
        return new Explanation(
                ObstructionCode.FIXED_ZERO,
                root.subsystems(),
                "%s a zero at %s that no feedback can move: even while %s at 0, there is a motion of %s that %s.%s"
                        .formatted(owners(), place(), held(), Wording.the("state", states), fate, hint),
                phrases.advise(root.examined(), integrates ? "give" : "add")
                        + change.formatted(Wording.list(states)) + ", or choose another output"
                        + orLowerDecay() + ".");
    }

    private String held() {
        List<String> outputs = root.subsystems().stream()
                .map(phrases::subsystem)
                .flatMap(subsystem -> IntStream.range(0, subsystem.ports()).mapToObj(subsystem.signals()::output))
                .distinct()
                .toList();
        if (outputs.isEmpty() || root.examined().size() > 1) {
            return "the outputs stay";
        }
        return Wording.the("output", outputs) + (outputs.size() == 1 ? " stays" : " stay");
    }

    private String owners() {
        String names = phrases.names(root.subsystems());
        if (root.subsystems().size() > 1) {
            return "Together, " + names + " have";
        }
        return root.examined().size() > 1 ? "With its neighbours, " + names + " has" : names + " has";
    }

    private String place() {
        String real = root.real() < 0 ? Wording.numberBeside(root.real(), -decay) : Wording.number(root.real());
        if (root.imaginary() == 0) {
            return "s = " + real;
        }
        return "s = " + (root.real() == 0 ? "" : real + " ") + "+/- " + Wording.number(root.imaginary()) + "i";
    }

    private String orLowerDecay() {
        return root.real() < 0 ? ", or lower decay" : "";
    }
}
