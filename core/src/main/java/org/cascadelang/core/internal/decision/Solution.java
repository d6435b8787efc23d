package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.problem.Candidate;

/** A certificate, with the step by which each subsystem came to its part. */
record Solution(Certificate certificate, List<Step> steps) {
    static Optional<Solution> of(Attempt attempt) {
        return attempt.certificate()
                .map(found -> new Solution(found, attempt.synthesis().steps()));
    }

    Candidate candidate() {
        return certificate.candidate();
    }

    /** Returns the tuned design that came from this one. A subsystem whose gains are the same keeps its step. */
    Solution tunedTo(Certificate tuned) {
        Network network = tuned.network();
        Set<Gain> before = new HashSet<>(candidate().gains());
        Set<String> changed = tuned.candidate().gains().stream()
                .filter(gain -> !before.contains(gain))
                .map(Gain::to)
                .collect(Collectors.toSet());
        List<Step> after = new ArrayList<>();
        for (Subsystem subsystem : network.subsystems()) {
            String name = subsystem.name();
            after.add(changed.contains(name) && !network.lock().pins(name) ? Step.TUNED : steps.get(after.size()));
        }
        return new Solution(tuned, after);
    }
}
