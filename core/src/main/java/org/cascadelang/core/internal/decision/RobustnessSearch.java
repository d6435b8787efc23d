package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.figures.FigureSearch;
import org.cascadelang.core.internal.analysis.figures.RunningLoop;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;

/** Looks for what would keep an engineer from running a loop that is certified. */
final class RobustnessSearch {
    /** Every solve pays for this search, also in an editor, so larger loops go without. */
    private static final int MOST_STATES = 120;

    private static final double LEAST_DAMPING = 0.2;
    private static final double LEAST_PHASE = 30;
    private static final double LEAST_GAIN_FACTOR = 1.5;

    private RobustnessSearch() {}

    static Decision appraised(Decision decision, Monitor monitor) {
        if (!(decision instanceof Decision.Certified certified)) {
            return decision;
        }
        Network network = certified.certificate().network();
        ControlLaw law = certified.certificate().candidate().law();
        List<Remark> remarks = new ArrayList<>(certified.remarks());
        if (ClosedLoop.isWhole(network) && (!law.gains().isEmpty() || hasIdleActuators(network))) {
            RunningLoop.of(network, law, MOST_STATES).ifPresent(loop -> addRemarks(loop, remarks, monitor));
        }
        return new Decision.Certified(certified.certificate(), certified.stages(), remarks);
    }

    /** Returns the least damping or margin as a share of what is fit to run, up to 1. A loop that is too large to tell gets 1. */
    static double fitness(Certificate certificate, Monitor monitor) {
        Network network = certificate.network();
        Optional<RunningLoop> known = ClosedLoop.isWhole(network)
                ? RunningLoop.of(network, certificate.candidate().law(), MOST_STATES)
                : Optional.empty();
        return known.map(loop -> FigureSearch.quickMargins(loop, monitor).stream()
                        .mapToDouble(RobustnessSearch::room)
                        .reduce(Math.min(1, loop.leastDamped().dampingRatio() / LEAST_DAMPING), Math::min))
                .orElse(1.0);
    }

    private static boolean hasIdleActuators(Network network) {
        return network.design().feedback() != Feedback.NONE
                && network.subsystems().stream().anyMatch(own -> own.controls() > 0);
    }

    private static void addRemarks(RunningLoop loop, List<Remark> remarks, Monitor monitor) {
        Pole pole = loop.leastDamped();
        if (pole.imaginary() != 0 && pole.dampingRatio() < LEAST_DAMPING) {
            remarks.add(new Remark.PoorlyDamped(pole, loop.isSampled()));
        }
        FigureSearch.quickMargins(loop, monitor).stream()
                .filter(margins -> room(margins) < 1)
                .min(Comparator.comparingDouble(RobustnessSearch::room))
                .ifPresent(margins -> remarks.add(new Remark.ThinMargin(margins, loop.isSampled())));
    }

    /** Returns the thinnest margin, as a share of the least that is fit to run. */
    private static double room(ActuatorMargins margins) {
        double factor = Math.min(margins.upperGain(), 1 / margins.lowerGain());
        return Math.min(margins.phase() / LEAST_PHASE, Math.log(factor) / Math.log(LEAST_GAIN_FACTOR));
    }
}
