package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cascadelang.core.Network;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.StepCache;

/** Decides about networks whose controllers are static gains on whole states. */
final class StateFeedbackDesign {
    private final StepCache designing;
    private final StepCache asking;
    private final Cancellation cancellation;
    private final boolean tunes;

    /**
     * @param asking for the questions on the side, which would otherwise push out the steps of the design
     * @param tunes whether to go on from the first certificate to one of least cost
     */
    StateFeedbackDesign(StepCache designing, StepCache asking, Cancellation cancellation, boolean tunes) {
        this.designing = designing;
        this.asking = asking;
        this.cancellation = cancellation;
        this.tunes = tunes;
    }

    boolean tunes() {
        return tunes;
    }

    /** Returns the same for work on the side, which always tunes. */
    StateFeedbackDesign aside() {
        return new StateFeedbackDesign(asking, asking, cancellation.quiet(), true);
    }

    /** Returns the decision, without remedies. */
    Decision decide(Network network) {
        return decide(network, this::succeeds);
    }

    /** The same for the feedback inside a controller with states, without asking whether the plant needs it. */
    Decision decideExtended(Network extended) {
        return decide(extended, unaided -> false);
    }

    private Decision decide(Network network, Predicate<Network> passesUnaided) {
        CertificateSearch search = new CertificateSearch(network, designing, cancellation);
        Attempt attempt = search.run();
        Optional<Decision.Failed> failed = Optional.empty();
        if (attempt.mayLackDigits()) {
            failed = Optional.of(failure(search, attempt));
            if (failed.get().verdict() != Verdict.UNDECIDED) {
                return failed.get();
            }
            Optional<Attempt> continued = DampingContinuation.of(search, cancellation);
            failed = failed.filter(known -> continued.isEmpty());
            attempt = continued.orElse(attempt);
        }
        Optional<Solution> first = Solution.of(attempt);
        Optional<Solution> tuned = tunes || !network.hasCost() || first.isEmpty()
                ? TuningSearch.checked(network, cancellation).after(attempt, search, asking)
                : Optional.empty();
        if (tuned.isEmpty() && first.isEmpty()) {
            return failed.isPresent() ? failed.get() : failure(search, attempt);
        }
        Solution solution = tuned.orElseGet(first::orElseThrow);
        return new Decision.Certified(
                solution.certificate(),
                Stages.of(solution.certificate(), solution.steps()),
                tuned.isPresent() ? List.of() : RemarkSearch.on(attempt, passesUnaided));
    }

    private Decision.Failed failure(CertificateSearch search, Attempt attempt) {
        return new Decision.Failed(
                new FailureAnalysis(search, cancellation).of(attempt),
                Stages.reachedBy(attempt.synthesis()),
                List.of());
    }

    /** Returns any certificate, whatever its cost. */
    Optional<Certificate> any(Network network) {
        return new CertificateSearch(network, new StepCache(), cancellation.quiet())
                .run()
                .certificate();
    }

    /** Returns why there is no certificate, if there is none. */
    Optional<Reason> refutation(Network network) {
        CertificateSearch search = new CertificateSearch(network, new StepCache(), cancellation.quiet());
        Attempt attempt = search.run();
        return attempt.isCertified()
                ? Optional.empty()
                : Optional.of(new FailureAnalysis(search, cancellation).of(attempt));
    }

    /** Answers a question on the side. */
    boolean succeeds(Network network) {
        return new CertificateSearch(network, asking, cancellation.quiet()).succeedsInTime();
    }
}
