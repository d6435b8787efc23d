package org.cascadelang.core.internal.certificate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.GainStructure;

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
        requireGains(network, candidate.gains());
    }

    /** Returns whether both owners prove the same claim. */
    public static boolean agree(Handoff upstream, Design design) {
        Design promised = upstream.design();
        return promised.decay() == design.decay() && Claim.of(design).isPromisedBy(Claim.of(promised));
    }

    private static void requireGains(Network network, List<Gain> gains) throws Rejected {
        GainStructure structure = new GainStructure(network);
        Map<List<String>, Gain> due = new HashMap<>();
        structure.pinned().forEach(gain -> due.put(List.of(gain.to(), gain.from()), gain));
        Set<List<String>> seen = new HashSet<>();
        for (Gain gain : gains) {
            List<String> pair = List.of(gain.to(), gain.from());
            Gain pinned = due.remove(pair);
            boolean allowed = pinned == null
                    ? structure.isFree(network.indexOf(gain.to()), network.indexOf(gain.from()))
                    : pinned.equals(gain);
            boolean fits = gain.k().rows() == network.node(gain.to()).controls()
                    && gain.k().columns() == network.node(gain.from()).states();
            if (!allowed || !fits || !seen.add(pair) || !structure.isWithinBound(gain)) {
                throw new Rejected(Flaw.GAINS, gain.to());
            }
        }
        for (Gain gain : structure.pinned()) {
            if (due.containsKey(List.of(gain.to(), gain.from()))) {
                throw new Rejected(Flaw.GAINS, gain.to());
            }
        }
    }
}
