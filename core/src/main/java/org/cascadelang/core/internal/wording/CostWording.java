package org.cascadelang.core.internal.wording;

import java.util.List;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Relaxation;
import org.cascadelang.core.internal.decision.Remark;

/** Says how far a design is from the best central controller, and what holds it back. */
final class CostWording {
    private static final int DIGITS = 3;

    /** A ratio below this would be printed as 1. */
    private static final double EQUAL = 1.005;

    private static final String STRUCTURE =
            " Each controller reads its neighbours at most, and each subsystem has a storage of its own; tightly coupled parts do better as one subsystem.";

    private CostWording() {}

    static Finding of(Network network, Remark.CostRatio remark) {
        String how = remark.ratio() < EQUAL ? "within 0.5 % of" : Wording.number(remark.ratio(), DIGITS) + " times";
        return FindingCode.COST_RATIO.aboutAll(
                "The cost is " + how + " that of the best central controller." + trials(network, remark.trials()));
    }

    static Finding of(Remark.TooLargeToTune remark) {
        return FindingCode.COST_RATIO.about(
                remark.subsystems(),
                "The gains of " + Wording.list(remark.subsystems())
                        + " are certified, but not tuned to the cost: there are too many of them, or too many states nearby. Use smaller subsystems, or feedback = local.");
    }

    private static String trials(Network network, List<Remark.Trial> trials) {
        List<Remark.Trial> helping = trials.stream().filter(Remark.Trial::helps).toList();
        if (helping.isEmpty()) {
            if (trials.stream().anyMatch(trial -> trial.relaxation() == Relaxation.ALL)) {
                return " No setting holds it back." + (network.subsystems().size() > 1 ? STRUCTURE : "");
            }
            List<String> tried =
                    trials.stream().map(trial -> change(trial.relaxation())).toList();
            return tried.isEmpty() ? "" : " It would be hardly less " + Wording.list(tried, "or") + ".";
        }
        if (helping.get(0).relaxation() == Relaxation.ALL) {
            List<String> causes = trials.stream()
                    .map(Remark.Trial::relaxation)
                    .filter(each -> each != Relaxation.ALL)
                    .map(CostWording::cause)
                    .toList();
            return " No one setting holds it back, but it would be "
                    + Wording.number(helping.get(0).ratio(), DIGITS) + " if all were lifted"
                    + (causes.isEmpty() ? "" : ": " + Wording.list(causes)) + ".";
        }
        List<String> ratios = helping.stream()
                .map(trial -> Wording.number(trial.ratio(), DIGITS) + " " + change(trial.relaxation()))
                .toList();
        return " What holds it back most is " + cause(helping.get(0).relaxation()) + ": it would be "
                + Wording.list(ratios) + ".";
    }

    private static String change(Relaxation relaxation) {
        return switch (relaxation) {
            case FEEDBACK -> "with feedback = neighbours";
            case GOAL -> "with goal = stable";
            case TIMING -> "in continuous time";
            case RANGES -> "for the nominal plant alone";
            case SENSORS -> "with every state measured";
            case INDICES, DECAY, MAX_GAIN, FIXED_GAINS, LOCK, ALL -> "without " + cause(relaxation);
        };
    }

    private static String cause(Relaxation relaxation) {
        return switch (relaxation) {
            case FEEDBACK -> "the kind of feedback";
            case GOAL -> "the goal";
            case INDICES -> "the passivity indices";
            case DECAY -> "decay";
            case MAX_GAIN -> "maxGain";
            case TIMING -> "the sampling";
            case SENSORS -> "the lack of sensors";
            case FIXED_GAINS -> "the gain lines";
            case LOCK -> "the lock";
            case ALL -> "the settings";
            case RANGES -> "the ranges";
        };
    }
}
