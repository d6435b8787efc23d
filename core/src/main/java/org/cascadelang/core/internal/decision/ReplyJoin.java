package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.HandoffBuilder;
import org.cascadelang.core.internal.certificate.HandoffComparison;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.support.Cancellation;

/** Takes the next owner's reply into a design. Nothing is designed for it: the design is the one that was handed off. */
final class ReplyJoin {
    private final Network network;
    private final Reply reply;
    private final Cancellation cancellation;

    ReplyJoin(Network network, Cancellation cancellation) {
        this.network = network;
        this.cancellation = cancellation;
        reply = network.downstream().orElseThrow();
    }

    /** @param decide answers for our own part of the network */
    Decision join(Function<Network, Decision> decide) {
        Decision own = decide.apply(withoutReply());
        if (own.certificate().isEmpty()) {
            return own;
        }
        Certificate handedOff = own.certificate().get();
        if (!isAnswered(handedOff)) {
            return Decision.refused(
                    Verdict.INVALID,
                    FindingCode.OUTDATED_REPLY.about(
                            List.of(reply.name()),
                            "The reply of " + reply.name() + " answers another hand-off than this design gives now."
                                    + " Remove the downstream, send a new hand-off, and ask for a new reply."));
        }
        Candidate candidate = handedOff.candidate();
        List<Gain> gains = new ArrayList<>(candidate.gains());
        if (!reply.gain().k().isZero()) {
            gains.add(reply.gain());
        }
        Candidate joined = new Candidate(candidate.storage(), List.of(), gains, candidate.gamma());
        if (!(CertificateChecker.check(network, joined, cancellation.monitor()) instanceof Certificate certificate)) {
            return Decision.refused(
                    Verdict.UNDECIDED,
                    FindingCode.REPLY_FAILS.about(
                            List.of(reply.gain().to(), reply.name()),
                            "The link and the gain in the reply of " + reply.name() + " do not pass the check with "
                                    + reply.gain().to() + ". The file may have been edited: ask for a new reply."));
        }
        Finding condition = FindingCode.RESTS_ON_REPLY.about(
                List.of(reply.name()),
                "This result rests on the reply of " + reply.name() + ". It holds while its owner keeps that design.");
        List<Finding> remarks = Stream.concat(
                        own.findings().stream()
                                .filter(remark -> !remark.code().equals(FindingCode.NO_FEEDBACK_NEEDED.id())),
                        Stream.of(condition))
                .toList();
        return Decision.certified(
                certificate,
                Stages.of(certificate, own.stages().stream().map(Stage::step).toList()),
                remarks);
    }

    private boolean isAnswered(Certificate handedOff) {
        try {
            return HandoffComparison.answers(reply, new HandoffBuilder(handedOff).handoff());
        } catch (IllegalStateException nothingToHandOff) {
            return false;
        }
    }

    private Network withoutReply() {
        Lock lock = network.lock();
        Network.Builder own = Network.builder(network.name())
                .design(network.design())
                .lock(new Lock(
                        lock.storage(),
                        lock.gains().stream()
                                .filter(gain -> isOurs(gain.to(), gain.from()))
                                .toList(),
                        lock.released()));
        network.upstream().ifPresent(own::upstream);
        network.subsystems().forEach(own::add);
        network.couplings().stream()
                .filter(term -> isOurs(term.to(), term.from()))
                .forEach(term -> own.couple(term.to(), term.from(), term.h()));
        network.fixedGains().stream()
                .filter(term -> isOurs(term.to(), term.from()))
                .forEach(term -> own.fixGain(term.to(), term.from(), term.k()));
        return own.build();
    }

    private boolean isOurs(String to, String from) {
        return !to.equals(reply.name()) && !from.equals(reply.name());
    }
}
