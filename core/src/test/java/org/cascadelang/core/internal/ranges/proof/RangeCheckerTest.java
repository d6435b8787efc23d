package org.cascadelang.core.internal.ranges.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;
import org.junit.jupiter.api.Test;

/** The checker takes no proposal on trust, and the nominal checker none with ranges. */
class RangeCheckerTest {
    private static final ControlLaw NO_GAINS = ControlLaw.ofStatic(List.of());

    private static Network lag(double fastestGrowth) {
        return Network.builder("Lag")
                .design(Design.DEFAULT.withGoal(Goal.STABLE))
                .add(Subsystem.builder("s", Matrix.of(-1)).build())
                .vary(UncertainEntry.of(
                        "s",
                        UncertainEntry.Of.A,
                        0,
                        0,
                        Formula.of(UncertainParameter.between("a", -2, fastestGrowth, -1))))
                .build();
    }

    private static List<RangeProof> proofs(Network network, double storage, double fraction) {
        RangeChecker.Proposals constant = new RangeChecker.Proposals() {
            @Override
            public Matrix supply(MatrixVariable variable) {
                throw new AssertionError("there is no link");
            }

            @Override
            public Optional<Map<MatrixVariable, PolynomialMatrix>> own(
                    InequalityPart part, ParameterBox region, List<ParameterBox> points) {
                return Optional.of(Map.of(part.ownVariables().get(0), PolynomialMatrix.of(Matrix.of(storage))));
            }

            @Override
            public List<ParameterBox> hopeless(InequalityPart part, ParameterBox region, List<ParameterBox> points) {
                return List.of();
            }
        };
        SplitInequality split = SplitInequality.of(
                        new UncertainLoop(network, NO_GAINS),
                        RangeClaim.of(network).get(0),
                        NO_GAINS,
                        false)
                .orElseThrow();
        return RangeChecker.check(split, NO_GAINS, fraction, constant, () -> {}).proof().stream()
                .toList();
    }

    @Test
    void onlyAPositiveStorageThatFallsForAllValuesPasses() {
        assertThat(proofs(lag(-1e-6), 1, 1)).hasSize(1);
        assertThat(proofs(lag(-1e-6), -1, 1)).isEmpty();
        assertThat(proofs(lag(-1e-6), 0, 1)).isEmpty();
        assertThat(proofs(lag(0), 1, 1)).isEmpty();
    }

    @Test
    void aProofCoversOnlyItsOwnNetworkAndRanges() {
        Network network = lag(-0.5);
        assertThat(RangeProof.cover(proofs(network, 1, 1), network, NO_GAINS)).isTrue();
        assertThat(RangeProof.cover(proofs(network, 1, 0.9), network, NO_GAINS)).isFalse();
        assertThat(RangeProof.cover(proofs(network, 1, 1), lag(-0.4), NO_GAINS)).isFalse();
        Network sampled =
                network.toBuilder().design(network.design().withPeriod(1)).build();
        assertThat(RangeProof.cover(proofs(sampled, 1, 1), sampled, NO_GAINS)).isFalse();
    }

    @Test
    void theCheckOfOnePlantRefusesRanges() {
        Candidate candidate = new Candidate(List.of(Matrix.of(1)), List.of(), List.of(), OptionalDouble.empty());
        assertThatThrownBy(() -> CertificateChecker.check(lag(1), candidate, Monitor.NONE))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
