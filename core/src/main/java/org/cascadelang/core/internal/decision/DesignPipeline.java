package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.StepCache;

/** From a network to the decision about it. It remembers the steps of its last call, and is not thread-safe. */
public final class DesignPipeline {
    private final StepCache designing = new StepCache();

    private final StepCache asking = new StepCache();

    /** Decides, and goes on from the first certificate to one of least cost if it {@code tunes}. */
    public Decision decide(Network network, Monitor monitor, boolean tunes) {
        Cancellation cancellation = new Cancellation(monitor, true);
        try {
            Optional<Decision> refusal = RequestCheck.refusal(network);
            if (refusal.isPresent()) {
                return refusal.get();
            }
            if (network.downstream().isPresent() && !network.hasRanges()) {
                // A reply answers the tuned design, and no other.
                return new ReplyJoin(network, cancellation).join(own -> design(own, cancellation, true));
            }
            Decision decision = network.hasRanges()
                    ? overRanges(network, cancellation, tunes).decide()
                    : design(network, cancellation, tunes);
            // Gains that are about to be tuned are not worth a warning.
            return tunes || !network.hasCost() ? RobustnessSearch.appraised(decision, monitor) : decision;
        } catch (Cancellation.OutOfTime outOfTime) {
            return Decision.refused(Refusal.TIME_LIMIT, List.of());
        }
    }

    /** Returns the controllers that the decision about a network with ranges speaks of, if it gets any in time. */
    public Optional<Candidate> controllers(Network network, Monitor monitor) {
        try {
            return RequestCheck.refusal(network).isPresent()
                    ? Optional.empty()
                    : overRanges(network, new Cancellation(monitor, true), true).controllers();
        } catch (Cancellation.OutOfTime outOfTime) {
            return Optional.empty();
        }
    }

    private RangeDesign overRanges(Network network, Cancellation cancellation, boolean tunes) {
        return new RangeDesign(network, new StateFeedbackDesign(designing, asking, cancellation, tunes), cancellation);
    }

    private Decision design(Network network, Cancellation cancellation, boolean tunes) {
        StateFeedbackDesign stateFeedback = new StateFeedbackDesign(designing, asking, cancellation, tunes);
        Appraisal appraisal = appraised(network, stateFeedback, cancellation);
        return tunes
                ? CostSearch.remarked(appraisal, stateFeedback.aside(), cancellation.quiet())
                : appraisal.decision();
    }

    private static Appraisal appraised(Network network, StateFeedbackDesign stateFeedback, Cancellation cancellation) {
        boolean isStatic = Sensing.isStateFeedback(network);
        Appraisal appraisal = Appraisal.of(network, stateFeedback, cancellation);
        if (appraisal.decision() instanceof Decision.Failed failed) {
            Predicate<Network> isCertified = isStatic
                    ? stateFeedback::succeeds
                    : variant -> new CompensatorDesign(variant, stateFeedback.aside(), cancellation).succeedsInTime();
            return new Appraisal(
                    new Decision.Failed(
                            failed.reason(), failed.stages(), RemedySearch.of(network, failed.reason(), isCertified)),
                    Map.of());
        }
        return appraisal;
    }
}
