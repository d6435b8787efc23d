package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;

/** The content of a result. Its verdict is {@code certified} exactly if it has a certificate. */
public record Decision(Verdict verdict, Optional<Certificate> certificate, List<Stage> stages, List<Finding> findings) {
    public Decision {
        if (certificate.isPresent() != (verdict == Verdict.CERTIFIED)) {
            throw new IllegalArgumentException("only a certificate certifies");
        }
        stages = List.copyOf(stages);
        findings = List.copyOf(findings);
    }

    static Decision certified(Certificate certificate, List<Stage> stages, List<Finding> remarks) {
        return new Decision(Verdict.CERTIFIED, Optional.of(certificate), stages, remarks);
    }

    static Decision refused(Verdict verdict, Finding reason) {
        return new Decision(verdict, Optional.empty(), List.of(), List.of(reason));
    }
}
