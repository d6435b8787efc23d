package org.cascadelang.core.internal.wording;

import org.cascadelang.core.Design;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.refutation.Obstruction;

/** Words what the feedthrough D alone rules out. */
final class FeedthroughWording {
    private final ObstructionPhrases phrases;

    FeedthroughWording(ObstructionPhrases phrases) {
        this.phrases = phrases;
    }

    Explanation of(Obstruction.FeedthroughGain found) {
        double gamma = phrases.design().gamma().orElseThrow();
        return new Explanation(
                ObstructionCode.FEEDTHROUGH_ABOVE_GAMMA,
                found.subsystems(),
                "In %s, the feedthrough D passes the disturbance straight to the output with a gain of %s,"
                                .formatted(phrases.names(found.subsystems()), Wording.numberBeside(found.gain(), gamma))
                        + " which is more than gamma = %s. No feedback acts that fast."
                                .formatted(Wording.setting(gamma)),
                "Raise gamma above that gain, or reduce D.");
    }

    Explanation of(Obstruction.FeedthroughIndex found) {
        Design design = phrases.design();
        String name = phrases.names(found.subsystems());
        String asked = Wording.setting(design.inputIndex());
        if (phrases.subsystem(found.subsystem()).d().isZero()) {
            return new Explanation(
                    ObstructionCode.FEEDTHROUGH_TOO_SMALL,
                    found.subsystems(),
                    "%s has no feedthrough D, so its output vanishes for fast disturbances,".formatted(name)
                            + " and no feedback can give it inputIndex = %s.".formatted(asked),
                    "Set inputIndex = 0 and ask for an outputIndex instead, or add a feedthrough D.");
        }
        String beside =
                design.outputIndex() == 0 ? "" : " beside outputIndex = " + Wording.setting(design.outputIndex());
        return new Explanation(
                ObstructionCode.FEEDTHROUGH_TOO_SMALL,
                found.subsystems(),
                "In %s, fast disturbances reach the output through D alone, whatever the feedback.".formatted(name)
                        + " That allows an inputIndex of at most %s%s, but the goal asks for %s."
                                .formatted(Wording.numberBeside(found.bestIndex(), design.inputIndex()), beside, asked),
                "Check the sign and size of D, or lower " + (beside.isEmpty() ? "inputIndex." : "the indices."));
    }
}
