package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Network;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.ranges.BreakingSearch;
import org.cascadelang.core.internal.ranges.RangeOutcome;
import org.cascadelang.core.internal.refutation.ProvedObstruction;
import org.cascadelang.core.internal.refutation.check.Refutation;
import org.cascadelang.core.internal.synthesis.Conflict;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;

/** Why there is no certificate. Each kind of evidence supports one verdict. */
public sealed interface Reason {
    default Verdict verdict() {
        return Verdict.UNDECIDED;
    }

    /** Returns those at fault or concerned; none for the whole network. */
    List<String> subsystems();

    /** Something in the plant that no feedback changes rules the goal out. */
    record Obstructed(List<ProvedObstruction> obstructions, List<String> subsystems) implements Reason {
        public Obstructed {
            if (obstructions.isEmpty()) {
                throw new IllegalArgumentException("only a refutation refutes");
            }
        }

        @Override
        public Verdict verdict() {
            return Verdict.IMPOSSIBLE;
        }
    }

    /** The checker has passed a proof against every storage, or against each that is a sum over subsystems. */
    record Refuted(Refutation refutation, Conflict conflict) implements Reason {
        @Override
        public Verdict verdict() {
            return refutation.scope() == Refutation.Scope.ANY_STORAGE
                    ? Verdict.IMPOSSIBLE
                    : Verdict.NO_LOCAL_CERTIFICATE;
        }

        @Override
        public List<String> subsystems() {
            return conflict.subsystems();
        }
    }

    /** The solver's evidence is against a local certificate for these subsystems, but no proof was found. */
    record Unproved(Conflict conflict) implements Reason {
        @Override
        public List<String> subsystems() {
            return conflict.subsystems();
        }
    }

    /** The steps ended without a design, and without evidence against one. */
    record Stopped(SynthesisFailure failure) implements Reason {
        @Override
        public List<String> subsystems() {
            return failure.subsystems();
        }
    }

    /** The checker did not pass the best design that was found. */
    record NotPassed(Rejection rejection) implements Reason {
        @Override
        public List<String> subsystems() {
            return rejection.subsystems();
        }
    }

    /** What stands against a state feedback for the plant with its integrals stands against every controller. */
    record WithIntegrals(Network extended, Reason reason) implements Reason {
        @Override
        public Verdict verdict() {
            return reason.verdict();
        }

        @Override
        public List<String> subsystems() {
            return reason.subsystems();
        }
    }

    /** The transposed network cannot be stabilised, for this reason: no sensor sees some mode. */
    record Unobserved(Reason reason) implements Reason {
        @Override
        public Verdict verdict() {
            return reason.verdict();
        }

        @Override
        public List<String> subsystems() {
            return reason.subsystems();
        }
    }

    /** There is a state feedback, but no way was found to realise it from the sensors. */
    record NoObserver(List<String> subsystems) implements Reason {}

    /** The request cannot be served as it is put. */
    record Refused(Refusal refusal, List<String> subsystems) implements Reason {
        @Override
        public Verdict verdict() {
            return refusal.verdict;
        }
    }

    /** A network with ranges has no certificate. */
    sealed interface OverRanges extends Reason {
        Optional<Map<String, Double>> breakingValues();

        OptionalDouble fraction();
    }

    /**
     * One plant within the ranges has no certificate, so they have none either.
     *
     * @param values of the parameters that are not nominal
     * @param isUnstable whether the loop that was found for the nominal plant is unstable there
     * @param fraction of the ranges, for which there is a proof
     */
    record AtValues(Map<String, Double> values, boolean isUnstable, Reason reason, OptionalDouble fraction)
            implements OverRanges {
        @Override
        public Optional<Map<String, Double>> breakingValues() {
            return Optional.of(values);
        }

        @Override
        public Verdict verdict() {
            return reason.verdict();
        }

        @Override
        public List<String> subsystems() {
            return reason.subsystems();
        }
    }

    /**
     * The nominal plant has a certificate, and none was found for the ranges.
     *
     * @param instability values that break the nominal design
     * @param hardest values at which it is furthest from a proof, if any are known
     * @param fraction of the ranges, for which there is a proof
     */
    record NotOverRanges(
            RangeOutcome.Unproved gap,
            Optional<BreakingSearch.Instability> instability,
            Map<String, Double> hardest,
            OptionalDouble fraction)
            implements OverRanges {
        @Override
        public Optional<Map<String, Double>> breakingValues() {
            return instability.map(BreakingSearch.Instability::values);
        }

        @Override
        public List<String> subsystems() {
            return gap.subsystems();
        }
    }
}
