package org.cascadelang.core.internal.wording;

import java.util.List;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.decision.Decision;

/** Puts a decision into words. */
public final class Findings {
    private Findings() {}

    public static List<Finding> of(Network network, Decision decision) {
        if (decision instanceof Decision.Certified certified) {
            return RemarkWording.of(certified);
        }
        Decision.Failed failed = (Decision.Failed) decision;
        RemedyWording remedies = new RemedyWording(network, failed);
        return new ReasonWording(network)
                .of(failed.reason()).stream().map(remedies::addedTo).toList();
    }
}
