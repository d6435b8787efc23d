package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Stage;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.StepCache;

/** From a network to the decision about it. It remembers the steps of its last call, and is not thread-safe. */
public final class DesignPipeline {
    private final StepCache designing = new StepCache();

    /** For the questions on the side, which would otherwise push out the steps of the design. */
    private final StepCache asking = new StepCache();

    public Decision decide(Network network, Monitor monitor) {
        Cancellation cancellation = new Cancellation(monitor, true);
        try {
            Optional<Decision> refusal = RequestCheck.refusal(network);
            if (refusal.isPresent()) {
                return refusal.get();
            }
            return network.downstream().isPresent()
                    ? new ReplyJoin(network, cancellation).join(own -> design(own, cancellation))
                    : design(network, cancellation);
        } catch (Cancellation.OutOfTime outOfTime) {
            return Decision.refused(Refusal.TIME_LIMIT, List.of());
        }
    }

    private Decision design(Network network, Cancellation cancellation) {
        CertificateSearch search = new CertificateSearch(network, designing, cancellation);
        Predicate<Network> isCertified =
                variant -> new CertificateSearch(variant, asking, cancellation.quiet()).succeedsInTime();
        Attempt attempt = search.run();
        Optional<Certificate> certificate = attempt.certificate();
        if (certificate.isEmpty()) {
            Reason reason = new FailureAnalysis(search, cancellation).of(attempt);
            return new Decision.Failed(
                    reason, Stages.reachedBy(attempt.synthesis()), RemedySearch.of(network, reason, isCertified));
        }
        List<Stage> stages = Stages.of(certificate.get(), attempt.synthesis().steps());
        return new Decision.Certified(certificate.get(), stages, RemarkSearch.on(attempt, isCertified));
    }
}
