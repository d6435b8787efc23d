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
import org.cascadelang.core.internal.analysis.Loop;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.Terms;
import org.cascadelang.core.internal.model.Freedom;
import org.cascadelang.core.internal.synthesis.Trail;
import org.cascadelang.core.internal.synthesis.Watch;

/** From a network to the answer about it. It remembers the steps of its last call, and is not thread-safe. */
public final class Procedure {
    private final Trail designing = new Trail();
    private final Trail asking = new Trail();

    public Answer answer(Network network, Monitor monitor) {
        Watch watch = new Watch(monitor, true);
        try {
            Optional<Answer> refusal = refusal(network);
            if (refusal.isPresent()) {
                return refusal.get();
            }
            return network.downstream().isPresent()
                    ? new Downstream(network, watch).join(own -> decide(own, watch))
                    : decide(network, watch);
        } catch (Watch.OutOfTime outOfTime) {
            return Answer.refused(
                    Verdict.UNDECIDED,
                    Code.TIME_LIMIT.aboutAll("The time limit passed before the network was decided. A design may"
                            + " still exist. What would help: a longer time limit."));
        }
    }

    private Answer decide(Network network, Watch watch) {
        Search search = new Search(network, designing, watch);
        Attempt attempt = search.run();
        Optional<Certificate> certificate = attempt.certificate();
        if (certificate.isEmpty()) {
            return new Diagnosis(search, watch).of(attempt, asking);
        }
        List<Step> steps = attempt.sweep().steps();
        return Answer.certified(
                certificate.get(), Stages.of(certificate.get(), steps), Remarks.on(attempt, asking, watch));
    }

    /** Returns the answer where no solving can lead to a certificate. */
    private static Optional<Answer> refusal(Network network) {
        Optional<Handoff> mismatched = network.upstream().filter(upstream -> !Terms.agree(upstream, network.design()));
        if (mismatched.isPresent()) {
            Handoff upstream = mismatched.get();
            return Optional.of(Answer.refused(
                    Verdict.INVALID,
                    Code.HANDOFF_MISMATCH.about(
                            List.of(upstream.name()),
                            "The hand-off of " + upstream.name() + " promises a loop that is "
                                    + Phrases.goal(upstream.design())
                                    + ". Both owners must prove the same claim: use its"
                                    + " goal, decay, indices and gamma.")));
        }
        if (network.design().period().isPresent() && !Loop.isWhole(network)) {
            return Optional.of(Answer.refused(
                    Verdict.UNDECIDED,
                    Code.PERIOD_UNKNOWN.aboutAll("Whether the sampled loop is stable depends on the other owner's"
                            + " dynamics, which this file cannot see. Remove period, or check it in a file that"
                            + " holds the whole network.")));
        }
        return pinnedBeyondBound(network).map(finding -> Answer.refused(Verdict.UNDECIDED, finding));
    }

    private static Optional<Finding> pinnedBeyondBound(Network network) {
        if (network.fixedGains().isEmpty()
                && network.lock().gains().isEmpty()
                && network.downstream().isEmpty()) {
            return Optional.empty();
        }
        Freedom freedom = new Freedom(network);
        List<Gain> beyond = freedom.pinned().stream()
                .filter(gain -> !freedom.isWithinBound(gain))
                .toList();
        Optional<Handoff> closed = network.upstream()
                .filter(upstream -> upstream.qBu().isZero()
                        && beyond.stream().anyMatch(gain -> gain.to().equals(upstream.name())));
        if (closed.isPresent()) {
            String name = closed.get().name();
            return Optional.of(Code.PINNED_GAIN_BOUND.about(
                    List.of(name),
                    "A gain of " + name + " is locked here, but by its hand-off its controller can take no further"
                            + " term. Run `cascade lock --update`, and send a new reply."));
        }
        List<String> names = beyond.stream().map(Gain::to).distinct().toList();
        return beyond.stream()
                .map(gain -> gain.k().maxAbs())
                .max(Double::compare)
                .map(peak -> Code.PINNED_GAIN_BOUND.about(
                        names,
                        "The fixed or locked gains of " + Phrases.list(names)
                                + " exceed maxGain, with an entry of size "
                                + Phrases.number(peak) + ". What would help: a larger maxGain, other gain lines, or"
                                + " `cascade lock --update`."));
    }
}
