package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Stage;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.HandoffBuilder;
import org.cascadelang.core.internal.certificate.HandoffComparison;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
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
        if (!(own instanceof Decision.Certified certified)) {
            return own;
        }
        Certificate handedOff = certified.certificate();
        if (!isAnswered(handedOff)) {
            return Decision.refused(Refusal.OUTDATED_REPLY, List.of(reply.name()));
        }
        Candidate candidate = handedOff.candidate();
        List<Gain> gains = new ArrayList<>(candidate.gains());
        if (!reply.gain().k().isZero()) {
            gains.add(reply.gain());
        }
        Candidate joined = candidate.law().hasStates() ? candidate : candidate.with(ControlLaw.ofStatic(gains));
        if (!(CertificateChecker.check(network, joined, cancellation.monitor()) instanceof Certificate certificate)) {
            return Decision.refused(Refusal.REPLY_FAILS, List.of(reply.gain().to(), reply.name()));
        }
        List<Remark> remarks = certified.remarks().stream()
                .filter(remark -> remark instanceof Remark.Repaired)
                .toList();
        return new Decision.Certified(
                certificate,
                Stages.of(certificate, own.stages().stream().map(Stage::step).toList()),
                remarks);
    }

    private boolean isAnswered(Certificate handedOff) {
        try {
            return HandoffComparison.answers(reply, HandoffBuilder.ofFormatOne(handedOff))
                    || HandoffComparison.answers(reply, new HandoffBuilder(handedOff).handoff());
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
                        lock.released(),
                        lock.states(),
                        lock.sampledGains(),
                        lock.period()));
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
