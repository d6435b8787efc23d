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

/** Looks for what would keep an engineer from running a loop that is certified. */
final class RobustnessSearch {
    /** Every solve pays for this search, also in an editor, so larger loops go without. */
    private static final int MOST_STATES = 120;

    private static final double LEAST_DAMPING = 0.2;
    private static final double LEAST_PHASE = 30;
    private static final double LEAST_GAIN_FACTOR = 1.5;

    private final Pole leastDamped;
    private final Optional<ActuatorMargins> thinnest;
    private final boolean isSampled;

    private RobustnessSearch(RunningLoop loop, Monitor monitor) {
        leastDamped = loop.leastDamped();
        thinnest = FigureSearch.quickMargins(loop, monitor).stream()
                .min(Comparator.comparingDouble(RobustnessSearch::room));
        isSampled = loop.isSampled();
    }

    private static Optional<RobustnessSearch> of(Certificate certificate, Monitor monitor) {
        return ClosedLoop.isWhole(certificate.network())
                ? RunningLoop.of(certificate.network(), certificate.candidate().law(), MOST_STATES)
                        .map(loop -> new RobustnessSearch(loop, monitor))
                : Optional.empty();
    }

    static Decision appraised(Decision decision, Monitor monitor) {
        if (!(decision instanceof Decision.Certified certified)) {
            return decision;
        }
        Certificate certificate = certified.certificate();
        List<Remark> remarks = new ArrayList<>(certified.remarks());
        if (!certificate.candidate().gains().isEmpty() || hasIdleActuators(certificate.network())) {
            of(certificate, monitor).ifPresent(found -> found.addRemarks(remarks));
        }
        return new Decision.Certified(certificate, certified.stages(), remarks);
    }

    /** Returns the least damping or margin as a share of what is fit to run, up to 1. A loop that is too large to tell gets 1. */
    static double fitness(Certificate certificate, Monitor monitor) {
        return of(certificate, monitor).map(RobustnessSearch::fitness).orElse(1.0);
    }

    private double fitness() {
        double damping = Math.min(1, leastDamped.dampingRatio() / LEAST_DAMPING);
        return Math.min(damping, thinnest.map(RobustnessSearch::room).orElse(1.0));
    }

    private static boolean hasIdleActuators(Network network) {
        return network.design().feedback() != Feedback.NONE
                && network.subsystems().stream().anyMatch(own -> own.controls() > 0);
    }

    private void addRemarks(List<Remark> remarks) {
        if (leastDamped.imaginary() != 0 && leastDamped.dampingRatio() < LEAST_DAMPING) {
            remarks.add(new Remark.PoorlyDamped(leastDamped, isSampled));
        }
        thinnest.filter(margins -> room(margins) < 1)
                .ifPresent(margins -> remarks.add(new Remark.ThinMargin(margins, isSampled)));
    }

    /** Returns the thinnest margin, as a share of the least that is fit to run. */
    private static double room(ActuatorMargins margins) {
        double factor = Math.min(margins.upperGain(), 1 / margins.lowerGain());
        return Math.min(margins.phase() / LEAST_PHASE, Math.log(factor) / Math.log(LEAST_GAIN_FACTOR));
    }
}
