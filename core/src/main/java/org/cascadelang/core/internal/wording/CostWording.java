package org.cascadelang.core.internal.wording;

import java.util.List;
import org.cascadelang.core.Finding;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Relaxation;
import org.cascadelang.core.internal.decision.Remark;

/** Says how far a design is from the best central controller, and what holds it back. */
final class CostWording {
    private static final int DIGITS = 3;

    /** A ratio below this would be printed as 1. */
    private static final double EQUAL = 1.005;

    private CostWording() {}

    static Finding of(Remark.CostRatio remark) {
        String how = remark.ratio() < EQUAL ? "within 0.5 % of" : Wording.number(remark.ratio(), DIGITS) + " times";
        return FindingCode.COST_RATIO.aboutAll(
                "The cost is " + how + " that of the best central controller." + trials(remark.trials()));
    }

    static Finding of(Remark.TooLargeToTune remark) {
        return FindingCode.COST_RATIO.about(
                remark.subsystems(),
                "The gains of " + Wording.list(remark.subsystems())
                        + " are certified, but not tuned to the cost: there are too many of them, or too many states nearby. Use smaller subsystems, or feedback = local.");
    }

    private static String trials(List<Remark.Trial> trials) {
        List<Remark.Trial> helping = trials.stream().filter(Remark.Trial::helps).toList();
        if (helping.isEmpty()) {
            List<String> tried =
                    trials.stream().map(trial -> change(trial.relaxation())).toList();
            return tried.isEmpty() ? "" : " It would be hardly less " + Wording.list(tried, "or") + ".";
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
            case SENSORS -> "with every state measured";
            case INDICES, DECAY, MAX_GAIN, FIXED_GAINS, LOCK -> "without " + cause(relaxation);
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
        };
    }
}
