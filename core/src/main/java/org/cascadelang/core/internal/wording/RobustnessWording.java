package org.cascadelang.core.internal.wording;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Remark;

/** Warns of a loop that is certified, but rings or is near to instability. */
final class RobustnessWording {
    private RobustnessWording() {}

    static Finding of(Remark.PoorlyDamped remark, Network network) {
        Pole pole = remark.pole();
        return FindingCode.POORLY_DAMPED.aboutAll(loop(remark.isSampled()) + " rings: its mode at "
                + Wording.number(Math.abs(pole.imaginary()), 3) + " rad per unit of time has a damping ratio of "
                + Wording.number(Math.max(0, pole.dampingRatio()), 2) + "." + advice(network));
    }

    static Finding of(Remark.ThinMargin remark, Network network) {
        ActuatorMargins margins = remark.margins();
        List<String> causes = new ArrayList<>();
        if (margins.lowerGain() > 0) {
            causes.add("its gain falls to " + Wording.number(margins.lowerGain(), 3) + " times the model's");
        }
        if (Double.isFinite(margins.upperGain())) {
            causes.add("its gain rises to " + Wording.number(margins.upperGain(), 3) + " times the model's");
        }
        if (Double.isFinite(margins.phase())) {
            causes.add("its phase is off by " + Wording.number(margins.phase(), 3) + " degrees");
        }
        return FindingCode.THIN_MARGIN.about(
                List.of(margins.subsystem()),
                loop(remark.isSampled()) + " has little margin at " + margins.subsystem() + "." + margins.control()
                        + ": it is unstable if " + Wording.list(causes, "or") + "." + advice(network));
    }

    private static String loop(boolean isSampled) {
        return isSampled ? "The sampled loop" : "The loop";
    }

    private static String advice(Network network) {
        return network.hasCost()
                ? " `cascade compare` shows what other weights in the cost would change."
                : " A cost tells Cascade what matters, and has it tune the gains that it designs.";
    }
}
