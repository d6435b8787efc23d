package org.cascadelang.core.internal.certificate;

import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.Claim;

/** The conditions on a candidate that need no arithmetic: that it answers the question which the network asks. */
public final class Admissibility {
    private Admissibility() {}

    static void require(Network network, Candidate candidate) throws Rejected {
        if (candidate.storage().size() != network.subsystems().size()) {
            throw new Rejected(Flaw.STORAGE);
        }
        Design claimed = network.design();
        if (claimed.goal() == Goal.L2_GAIN) {
            double gamma = candidate.gamma().orElse(0);
            if (!(gamma > 0 && gamma <= claimed.gamma().orElse(Double.MAX_VALUE))) {
                throw new Rejected(Flaw.CLAIM);
            }
            claimed = claimed.withGamma(gamma);
        }
        if (network.upstream().isPresent() && !agree(network.upstream().get(), claimed)) {
            throw new Rejected(Flaw.CLAIM, network.upstream().get().name());
        }
        new LawAdmissibility(network, candidate.law()).require();
    }

    /** Returns whether both owners prove the same claim. */
    public static boolean agree(Handoff upstream, Design design) {
        Design promised = upstream.design();
        return promised.decay() == design.decay() && Claim.of(design).isPromisedBy(Claim.of(promised));
    }
}
