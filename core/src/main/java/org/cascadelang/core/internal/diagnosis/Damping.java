package org.cascadelang.core.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.internal.diagnosis.numbers.Indices;

/** Blames the smallest sets of subsystems whose ports lose too little energy, where no actuator can add any loss. */
final class Damping {
    private final Plant plant;
    private final Flaws flaws;
    private final Watch watch;
    private final PortLosses losses;

    Damping(Plant plant, Ports ports, Flaws flaws, Watch watch) {
        this.plant = plant;
        this.flaws = flaws;
        this.watch = watch;
        losses = new PortLosses(plant, ports, Indices.where(plant.size(), i -> !flaws.isBlamed(i)), watch);
    }

    void blame() {
        if (!losses.isSuspect(suspects(), !plant.isStrict())) {
            return;
        }
        suspects().forEach(i -> blame(List.of(i)));
        List<List<Integer>> pairs = new ArrayList<>();
        for (int i : suspects()) {
            plant.neighbours(i).stream().filter(j -> j > i && isSuspect(j)).forEach(j -> pairs.add(List.of(i, j)));
        }
        pairs.forEach(this::blame);
        new Culprits(plant::neighbours, set -> losses.isSuspect(set, true)).search(suspects(), this::blame);
        if (plant.isStrict()) {
            new Culprits(plant::neighbours, set -> losses.isSuspect(set, false)).search(suspects(), this::blame);
        }
    }

    private List<Integer> suspects() {
        return Indices.where(plant.size(), this::isSuspect);
    }

    private boolean isSuspect(int i) {
        return losses.covers(i) && !flaws.isBlamed(i);
    }

    private void blame(List<Integer> set) {
        watch.attempt(() -> losses.prove(set)
                .ifPresent(impulse -> flaws.add(set.size() == 1 ? alone(set, impulse) : together(set, impulse))));
    }

    private Flaw alone(List<Integer> set, PortLosses.Impulse impulse) {
        String subject =
                Words.the("output", impulse.outputs()) + (impulse.outputs().size() == 1 ? " has " : " have ");
        return new Flaw(
                Proof.NO_DAMPING,
                set,
                () -> "In " + Words.names(plant, set) + ", " + subject + lack(losses.worstShortfall(set, impulse)) + "."
                        + noActuator(set, impulse),
                Words.advise(plant, set, "add") + " a loss on " + Words.list(impulse.outputs())
                        + " (friction, a resistive load) or an actuator that drives it directly" + orAskForLess()
                        + ".");
    }

    private String lack(double shortfall) {
        if (demands().isEmpty()) {
            return shortfall == 0
                    ? "no damping: just after a push, no energy is lost"
                    : "negative damping: just after a push, the motion grows at a rate of " + rate(shortfall);
        }
        return shortfall == 0
                ? "no damping to spare for " + demands()
                : "too little damping for " + demands() + ", by a rate of " + rate(shortfall);
    }

    private Flaw together(List<Integer> set, PortLosses.Impulse impulse) {
        return new Flaw(
                Proof.COUPLING_TOO_STRONG,
                set,
                () -> "The couplings between " + Words.names(plant, set) + " feed in "
                        + excess(losses.worstShortfall(set, impulse)) + "." + noActuator(set, impulse),
                Words.advise(plant, set, "weaken")
                        + " the couplings or check their signs, add damping, or give one of these subsystems an"
                        + " actuator that drives its output directly" + orAskForLess() + ".");
    }

    /** Where there is an actuator that the design may not use, the remedy says so instead. */
    private String noActuator(List<Integer> set, PortLosses.Impulse impulse) {
        return set.stream().anyMatch(plant::hasTiedActuator)
                ? ""
                : " No actuator there drives " + Words.list(impulse.outputs())
                        + " directly, so no feedback can make up for it.";
    }

    private String excess(double shortfall) {
        String damping = demands().isEmpty() ? "their damping takes out" : "their damping leaves beside " + demands();
        return shortfall == 0
                ? "exactly as much energy as " + damping + ", and the goal needs some loss"
                : "more energy than " + damping + ": each lacks a damping rate of " + rate(shortfall);
    }

    private static String rate(double value) {
        return Words.number(value) + " per unit of time";
    }

    private String demands() {
        Design design = plant.design();
        List<String> demands = new ArrayList<>();
        if (design.decay() != 0) {
            demands.add("decay = " + Words.setting(design.decay()));
        }
        if (design.outputIndex() != 0) {
            demands.add("outputIndex = " + Words.setting(design.outputIndex()));
        }
        return String.join(" and ", demands);
    }

    private String orAskForLess() {
        return demands().isEmpty() ? "" : ", or ask for less than " + demands();
    }
}
