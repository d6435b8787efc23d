package org.cascadelang.core.internal.decision;

import java.util.List;
import org.cascadelang.core.Network;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;

/** The content of a result, before it is put into words. */
public sealed interface Decision {
    Verdict verdict();

    /** Returns a stage for each subsystem; without a certificate, for those solved before the failure. */
    List<Stage> stages();

    /** The only way to the verdict {@code certified}. */
    record Certified(Certificate certificate, List<Stage> stages, List<Remark> remarks) implements Decision {
        @Override
        public Verdict verdict() {
            return Verdict.CERTIFIED;
        }

        /** Returns whether it holds for all values in a network's ranges, of which the certificate shows only one. */
        public boolean coversRangesOf(Network network) {
            return !network.hasRanges()
                    || remarks.stream()
                            .anyMatch(remark -> remark instanceof Remark.HoldsOverRanges holds
                                    && holds.proof().covers(network, certificate.candidate()));
        }
    }

    /** There is no certificate, for this reason. Each of the remedies has been tried, and gives one. */
    record Failed(Reason reason, List<Stage> stages, List<Remedy> remedies) implements Decision {
        @Override
        public Verdict verdict() {
            return reason.verdict();
        }
    }

    /** Returns the decision that needs no solving. */
    static Failed refused(Refusal refusal, List<String> subsystems) {
        return failed(new Reason.Refused(refusal, subsystems));
    }

    /** Returns the failure that has neither stages nor remedies. */
    static Failed failed(Reason reason) {
        return new Failed(reason, List.of(), List.of());
    }
}
