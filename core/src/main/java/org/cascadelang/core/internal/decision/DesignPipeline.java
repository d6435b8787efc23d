package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.certificate.Admissibility;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.StepCache;

/** From a network to the answer about it. It remembers the steps of its last call, and is not thread-safe. */
public final class DesignPipeline {
    private final StepCache designing = new StepCache();
    private final StepCache asking = new StepCache();

    public Decision answer(Network network, Monitor monitor) {
        Cancellation cancellation = new Cancellation(monitor, true);
        try {
            Optional<Decision> refusal = refusal(network);
            if (refusal.isPresent()) {
                return refusal.get();
            }
            return network.downstream().isPresent()
                    ? new ReplyJoin(network, cancellation).join(own -> decide(own, cancellation))
                    : decide(network, cancellation);
        } catch (Cancellation.OutOfTime outOfTime) {
            return Decision.refused(
                    Verdict.UNDECIDED,
                    FindingCode.TIME_LIMIT.aboutAll("The time limit passed before the network was decided. A design may"
                            + " still exist. What would help: a longer time limit."));
        }
    }

    private Decision decide(Network network, Cancellation cancellation) {
        CertificateSearch search = new CertificateSearch(network, designing, cancellation);
        Attempt attempt = search.run();
        Optional<Certificate> certificate = attempt.certificate();
        if (certificate.isEmpty()) {
            return new FailureAnalysis(search, cancellation).of(attempt, asking);
        }
        List<Step> steps = attempt.synthesis().steps();
        return Decision.certified(
                certificate.get(), Stages.of(certificate.get(), steps), Remarks.on(attempt, asking, cancellation));
    }

    /** Returns the answer where no solving can lead to a certificate. */
    private static Optional<Decision> refusal(Network network) {
        Optional<Handoff> mismatched =
                network.upstream().filter(upstream -> !Admissibility.agree(upstream, network.design()));
        if (mismatched.isPresent()) {
            Handoff upstream = mismatched.get();
            return Optional.of(Decision.refused(
                    Verdict.INVALID,
                    FindingCode.HANDOFF_MISMATCH.about(
                            List.of(upstream.name()),
                            "The hand-off of " + upstream.name() + " promises a loop that is "
                                    + Wording.goal(upstream.design())
                                    + ". Both owners must prove the same claim: use its"
                                    + " goal, decay, indices and gamma.")));
        }
        if (network.design().period().isPresent() && !ClosedLoop.isWhole(network)) {
            return Optional.of(Decision.refused(
                    Verdict.UNDECIDED,
                    FindingCode.PERIOD_UNKNOWN.aboutAll(
                            "Whether the sampled loop is stable depends on the other owner's"
                                    + " dynamics, which this file cannot see. Remove period, or check it in a file that"
                                    + " holds the whole network.")));
        }
        return pinnedBeyondBound(network).map(finding -> Decision.refused(Verdict.UNDECIDED, finding));
    }

    private static Optional<Finding> pinnedBeyondBound(Network network) {
        if (network.fixedGains().isEmpty()
                && network.lock().gains().isEmpty()
                && network.downstream().isEmpty()) {
            return Optional.empty();
        }
        GainStructure structure = new GainStructure(network);
        List<Gain> beyond = structure.pinned().stream()
                .filter(gain -> !structure.isWithinBound(gain))
                .toList();
        Optional<Handoff> closed = network.upstream()
                .filter(upstream -> upstream.qBu().isZero()
                        && beyond.stream().anyMatch(gain -> gain.to().equals(upstream.name())));
        if (closed.isPresent()) {
            String name = closed.get().name();
            return Optional.of(FindingCode.PINNED_GAIN_BOUND.about(
                    List.of(name),
                    "A gain of " + name + " is locked here, but by its hand-off its controller can take no further"
                            + " term. Run `cascade lock --update`, and send a new reply."));
        }
        List<String> names = beyond.stream().map(Gain::to).distinct().toList();
        return beyond.stream()
                .map(gain -> gain.k().maxAbs())
                .max(Double::compare)
                .map(peak -> FindingCode.PINNED_GAIN_BOUND.about(
                        names,
                        "The fixed or locked gains of " + Wording.list(names)
                                + " exceed maxGain, with an entry of size "
                                + Wording.number(peak, 3) + ". What would help: a larger maxGain, other gain lines, or"
                                + " `cascade lock --update`."));
    }
}
