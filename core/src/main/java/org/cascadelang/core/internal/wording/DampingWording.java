package org.cascadelang.core.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.refutation.Obstruction;

/** Words the lack of damping at ports that no actuator drives directly. */
final class DampingWording {
    private final ObstructionPhrases phrases;

    DampingWording(ObstructionPhrases phrases) {
        this.phrases = phrases;
    }

    Explanation of(Obstruction.MissingDamping impulse) {
        List<Integer> set = impulse.subsystems();
        return set.size() > 1 && impulse.isFedByCouplings() ? together(set, impulse) : undamped(set, impulse);
    }

    private Explanation undamped(List<Integer> set, Obstruction.MissingDamping impulse) {
        String subject =
                Wording.the("output", impulse.outputs()) + (impulse.outputs().size() == 1 ? " has " : " have ");
        return new Explanation(
                ObstructionCode.NO_DAMPING,
                set,
                (set.size() == 1 ? "In " + phrases.names(set) : "When " + phrases.names(set) + " move together") + ", "
                        + subject + lack(impulse.shortfall()) + "." + noActuator(set, impulse),
                phrases.advise(set, "add") + " a loss on " + Wording.list(impulse.outputs())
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

    private Explanation together(List<Integer> set, Obstruction.MissingDamping impulse) {
        return new Explanation(
                ObstructionCode.COUPLING_TOO_STRONG,
                set,
                "The couplings between " + phrases.names(set) + " feed in " + excess(impulse.shortfall()) + "."
                        + noActuator(set, impulse),
                phrases.advise(set, "weaken")
                        + " the couplings or check their signs, add damping, or give one of these subsystems an"
                        + " actuator that drives its output directly" + orAskForLess() + ".");
    }

    /** Where there is an actuator that the design may not use, the remedy says so instead. */
    private String noActuator(List<Integer> set, Obstruction.MissingDamping impulse) {
        return set.stream().anyMatch(phrases::hasTiedActuator)
                ? ""
                : " No actuator there drives " + Wording.list(impulse.outputs())
                        + " directly, so no feedback can make up for it.";
    }

    private String excess(double shortfall) {
        String damping = demands().isEmpty() ? "their damping takes out" : "their damping leaves beside " + demands();
        return "more energy than " + damping + ": each lacks a damping rate of " + rate(shortfall);
    }

    private static String rate(double value) {
        return Wording.number(value) + " per unit of time";
    }

    private String demands() {
        Design design = phrases.design();
        List<String> demands = new ArrayList<>();
        if (design.decay() != 0) {
            demands.add("decay = " + Wording.setting(design.decay()));
        }
        if (design.outputIndex() != 0) {
            demands.add("outputIndex = " + Wording.setting(design.outputIndex()));
        }
        return String.join(" and ", demands);
    }

    private String orAskForLess() {
        return demands().isEmpty() ? "" : ", or ask for less than " + demands();
    }
}
