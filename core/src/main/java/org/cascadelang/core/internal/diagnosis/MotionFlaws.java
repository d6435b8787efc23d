package org.cascadelang.core.internal.diagnosis;

import java.util.List;
import java.util.stream.IntStream;

/** Words a mode or zero that no feedback moves. */
final class MotionFlaws {
    private final Plant plant;
    private final Group group;
    private final Eigenvalues.Root root;
    private final List<Integer> culprits;
    private final List<String> states;
    private final double decay;

    MotionFlaws(Plant plant, Group group, List<Group.State> involved, Eigenvalues.Root root) {
        this.plant = plant;
        this.group = group;
        this.root = root;
        decay = plant.design().decay();
        culprits = involved.stream().map(Group.State::subsystem).distinct().toList();
        states = involved.stream()
                .map(state -> plant.subsystem(state.subsystem()).signals().state(state.index()))
                .distinct()
                .toList();
    }

    Flaw mode() {
        String fate;
        if (root.real() < 0) {
            fate = "is too slow for decay = " + Words.setting(decay);
        } else if (root.real() > 0) {
            fate = root.imaginary() == 0 ? "grows" : "is a growing oscillation";
        } else {
            fate = root.imaginary() == 0 ? "never dies out" : "is an undamped oscillation";
        }
        return new Flaw(
                Proof.UNREACHABLE_MODE,
                culprits,
                () -> "%s a mode at %s that %s. It lies in %s, where no actuator that the design may use reaches it."
                        .formatted(owners(), place(), fate, Words.the("state", states)),
                Words.advise(plant, group.members(), "add")
                        + " damping to %s, or an actuator that acts on %s%s."
                                .formatted(Words.list(states), states.size() == 1 ? "it" : "them", orLowerDecay()));
    }

    Flaw zero() {
        boolean integrates = root.real() == 0 && root.imaginary() == 0;
        String fate = root.real() > 0
                ? "grows"
                : root.real() == 0 ? "never dies out" : "is too slow for decay = " + Words.setting(decay);
        String hint = integrates ? " That is typical of an integral of the output, such as a position." : "";
        String change = integrates ? " %s a leak or an actuator" : " an actuator that acts on %s";
        return new Flaw(
                Proof.FIXED_ZERO,
                culprits,
                () ->
                        "%s a zero at %s that no feedback can move: even while %s at 0, there is a motion of %s that %s.%s"
                                .formatted(owners(), place(), held(), Words.the("state", states), fate, hint),
                Words.advise(plant, group.members(), integrates ? "give" : "add") + change.formatted(Words.list(states))
                        + ", or choose another output" + orLowerDecay() + ".");
    }

    private String held() {
        List<String> outputs = culprits.stream()
                .map(plant::subsystem)
                .flatMap(subsystem -> IntStream.range(0, subsystem.ports()).mapToObj(subsystem.signals()::output))
                .distinct()
                .toList();
        if (outputs.isEmpty() || group.members().size() > 1) {
            return "the outputs stay";
        }
        return Words.the("output", outputs) + (outputs.size() == 1 ? " stays" : " stay");
    }

    private String owners() {
        String names = Words.names(plant, culprits);
        if (culprits.size() > 1) {
            return "Together, " + names + " have";
        }
        return group.members().size() > 1 ? "With its neighbours, " + names + " has" : names + " has";
    }

    private String place() {
        String real = root.real() < 0 ? Words.numberBeside(root.real(), -decay) : Words.number(root.real());
        if (root.imaginary() == 0) {
            return "s = " + real;
        }
        return "s = " + (root.real() == 0 ? "" : real + " ") + "+/- " + Words.number(root.imaginary()) + "i";
    }

    private String orLowerDecay() {
        return root.real() < 0 ? ", or lower decay" : "";
    }
}
