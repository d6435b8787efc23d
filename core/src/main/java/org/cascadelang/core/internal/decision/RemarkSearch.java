package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.NetworkEdits;

/** Finds out what is worth knowing about a certified design. */
final class RemarkSearch {
    /** Beyond this, refuting a subsystem costs more than finding its poles. */
    private static final int FEW_STATES = 10;

    private RemarkSearch() {}

    static List<Remark> on(Attempt attempt, Predicate<Network> isCertified) {
        Certificate certificate = attempt.certificate().orElseThrow();
        List<Remark> remarks = new ArrayList<>();
        if (certificate.isLocal() && !attempt.synthesis().repairs().isEmpty()) {
            remarks.add(new Remark.Repaired(attempt.synthesis().repairs()));
        }
        if (certificate.isLocal()
                && attempt.synthesis().hasChosenGains()
                && passesUnaided(certificate.network(), isCertified)) {
            remarks.add(new Remark.PassesUnaided());
        }
        return remarks;
    }

    private static boolean passesUnaided(Network network, Predicate<Network> isCertified) {
        if (network.upstream().isPresent() || Claim.of(network.design()).isOpen()) {
            return false;
        }
        boolean hasLargeSubsystem =
                network.subsystems().stream().anyMatch(subsystem -> subsystem.states() > FEW_STATES);
        if (hasLargeSubsystem && Poles.grow(Poles.ofNetworkOrEach(network, new GainStructure(network).pinned()))) {
            return false;
        }
        return isCertified.test(NetworkEdits.under(network, network.design().withFeedback(Feedback.NONE)));
    }
}
