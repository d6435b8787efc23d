package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.proof.RangeChecker;
import org.cascadelang.core.internal.ranges.proof.RangeClaim;
import org.cascadelang.core.internal.ranges.proof.RangeProof;
import org.cascadelang.core.internal.ranges.proof.SplitInequality;
import org.cascadelang.core.internal.ranges.proof.UncertainLoop;
import org.ejml.data.DMatrixRMaj;

/** One try at proving some claims over a fraction of the ranges, with one way of splitting the network. */
final class RangeAttempt {
    /** How often the samples may grow by what the checker finds. */
    private static final int MOST_ROUNDS = 8;

    private final UncertainLoop loop;
    private final List<SampledClaim> claims;
    private final Runnable poll;

    private RangeAttempt(UncertainLoop loop, List<SampledClaim> claims, Runnable poll) {
        this.loop = loop;
        this.claims = claims;
        this.poll = poll;
    }

    /**
     * Prepares an attempt. Empty if the ports admit no storage for all values.
     *
     * @param nominal a certified design of the nominal plant, whose storage sets the scales
     */
    static Optional<RangeAttempt> of(
            UncertainLoop loop,
            List<RangeClaim> claims,
            Candidate nominal,
            ControlLaw law,
            boolean asOne,
            double fraction,
            Runnable poll) {
        List<SampledClaim> sampled = new ArrayList<>();
        for (RangeClaim claim : claims) {
            Optional<SplitInequality> split = SplitInequality.of(loop, claim, law, asOne);
            if (split.isEmpty()) {
                return Optional.empty();
            }
            PartScaling scaling = new PartScaling(
                    split.get(), law, fraction, unit -> NominalStorage.of(loop.network(), nominal, split.get(), unit));
            sampled.add(new SampledClaim(split.get(), scaling, fraction));
        }
        return Optional.of(new RangeAttempt(loop, sampled, poll));
    }

    /** Returns whether the gains meet the claims at the samples, which proves nothing. */
    boolean passesSamples(ControlLaw law) {
        return claims.stream().allMatch(claim -> claim.solve(law, 0, poll).isPresent());
    }

    /** Returns the samples at which the gains miss the first claim that they do not meet by most, the worst first. */
    List<Map<String, Double>> hardestValues(ControlLaw law) {
        return claims.stream()
                .filter(claim -> claim.solve(law, 0, poll).isEmpty())
                .findFirst()
                .map(claim -> HardestValues.of(claim, law, poll))
                .orElse(List.of())
                .stream()
                .map(this::withoutNominal)
                .toList();
    }

    private Map<String, Double> withoutNominal(Map<String, Double> values) {
        Map<String, Double> others = new LinkedHashMap<>(values);
        loop.network().parameters().forEach(parameter -> others.remove(parameter.name(), parameter.nominal()));
        return others;
    }

    /** Tries to prove the claims for these very gains. */
    RangeOutcome verify(ControlLaw law) {
        List<RangeProof> proofs = new ArrayList<>();
        List<Map<SampledClaim.Key, DMatrixRMaj>> solutions = new ArrayList<>();
        for (SampledClaim claim : claims) {
            List<RangeChecker.Gap> gaps = new ArrayList<>();
            Optional<RangeProof> proof = Optional.empty();
            for (int round = 0; proof.isEmpty(); round++) {
                Optional<Map<SampledClaim.Key, DMatrixRMaj>> solution = claim.solve(law, 0, poll);
                if (solution.isEmpty()) {
                    return unproved(RangeOutcome.Obstacle.NO_STORAGE, claim, gaps);
                }
                RangeChecker.Ruling ruling = RangeChecker.check(
                        claim.split, law, claim.fraction, new AffineStorageFit(claim, law, solution.get(), poll), poll);
                proof = ruling.proof();
                gaps.addAll(0, ruling.gaps());
                if (proof.isPresent()) {
                    solutions.add(solution.get());
                } else if (ruling.gaps().stream().filter(claim::learn).toList().isEmpty() || round == MOST_ROUNDS) {
                    return unproved(RangeOutcome.Obstacle.TOO_MUCH_WORK, claim, gaps);
                }
            }
            proofs.add(proof.get());
        }
        Candidate atNominal = NominalStorage.candidate(loop, claims.get(0), law, solutions.get(0));
        if (claims.size() > 1 && !claims.get(1).split.claim().isSampled()) {
            atNominal = atNominal.settlingBy(NominalStorage.candidate(loop, claims.get(1), law, solutions.get(1)));
        }
        return new RangeOutcome.Proved(loop.network(), law, atNominal, proofs);
    }

    /** Changes the gains until the claims are proved, or that no longer helps. */
    RangeOutcome design(ControlLaw first, GainChanges changes) {
        ControlLaw law = first;
        for (int round = 1; ; round++) {
            law = new GainDescent(claims, changes, poll).from(law);
            RangeOutcome outcome = verify(law);
            if (!(outcome instanceof RangeOutcome.Unproved unproved)
                    || unproved.suspects().isEmpty()
                    || round == MOST_ROUNDS / 2) {
                return outcome;
            }
        }
    }

    private static RangeOutcome unproved(
            RangeOutcome.Obstacle obstacle, SampledClaim claim, List<RangeChecker.Gap> gaps) {
        return new RangeOutcome.Unproved(
                obstacle,
                claim.split.claim().isSampled(),
                gaps.stream()
                        .flatMap(gap -> gap.part().subsystems().stream())
                        .distinct()
                        .toList(),
                gaps.stream()
                        .flatMap(gap -> gap.points().stream())
                        .map(ParameterBox::values)
                        .toList());
    }
}
