package org.cascadelang.core.internal.ranges.proof;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.DefinitenessProof;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/**
 * The only source of proofs over ranges. It takes proposals for the storage, trusts none of them, and itself cuts each
 * part's ranges into the regions that they are for, so that no value can be left out.
 */
public final class RangeChecker {
    private static final int MOST_REGIONS = 200;
    private static final int MOST_PROPOSALS = 6;

    /** The boxes that one inequality of one proposal may take, and that all of one part may take. */
    private static final int BOXES_A_PROPOSAL = 4_000;

    private static final int BOXES_A_PART = 100_000;

    /** A box of an inequality with more coefficients than this counts as several. */
    private static final int COEFFICIENTS_A_BOX = 1_000;

    /** Where the variables come from. */
    public interface Proposals {
        /** Returns the supply of one end of a link. */
        Matrix supply(MatrixVariable variable);

        /** Returns a part's own variables for a region, such that they serve at the given points too. */
        Optional<Map<MatrixVariable, PolynomialMatrix>> own(
                InequalityPart part, ParameterBox region, List<ParameterBox> points);

        /** Returns points of a region at which no own variables at all can serve, trying the given ones too. */
        List<ParameterBox> hopeless(InequalityPart part, ParameterBox region, List<ParameterBox> points);
    }

    /** A part that was not proved, with the points at which it fails. Without any, the work allowed did not suffice. */
    public record Gap(InequalityPart part, List<ParameterBox> points) {}

    /** There is a proof exactly if there is no gap. */
    public record Ruling(Optional<RangeProof> proof, List<Gap> gaps) {}

    private final Proposals proposals;
    private final Runnable poll;

    /** Each is asked for once, so that both of its parts get the same. */
    private final Map<MatrixVariable, PolynomialMatrix> supplies = new HashMap<>();

    private long boxes;

    private RangeChecker(Proposals proposals, Runnable poll) {
        this.proposals = proposals;
        this.poll = poll;
    }

    /** Tests a claim for all values within a fraction of the ranges, about the nominal ones. */
    public static Ruling check(
            SplitInequality split, ControlLaw law, double fraction, Proposals proposals, Runnable poll) {
        RangeChecker checker = new RangeChecker(proposals, poll);
        GainTable gains = split.gains(law);
        List<Gap> gaps = new ArrayList<>();
        for (InequalityPart part : split.parts()) {
            Optional<Gap> gap = checker.gapIn(part, part.inequalities(gains), fraction);
            gap.ifPresent(gaps::add);
            if (gap.isPresent() && gap.get().points.isEmpty()) {
                break;
            }
        }
        return new Ruling(
                gaps.isEmpty()
                        ? Optional.of(new RangeProof(split.loop.network, split.claim, law, fraction))
                        : Optional.empty(),
                gaps);
    }

    private Optional<Gap> gapIn(InequalityPart part, List<ParametricInequality> inequalities, double fraction) {
        boxes = 0;
        Deque<ParameterBox> open = new ArrayDeque<>(List.of(ParameterBox.of(part.parameters(), fraction)));
        List<ParameterBox> violations = new ArrayList<>();
        for (int regions = 0; !open.isEmpty(); regions++) {
            ParameterBox region = open.pop();
            if (!holds(part, inequalities, region, violations)) {
                List<ParameterBox> hopeless = proposals.hopeless(part, region, within(region, violations));
                if (!hopeless.isEmpty() || region.dimension() == 0 || regions > MOST_REGIONS || boxes > BOXES_A_PART) {
                    return Optional.of(new Gap(part, hopeless));
                }
                region.halves(region.longestSide()).forEach(open::push);
            }
        }
        return Optional.empty();
    }

    private static List<ParameterBox> within(ParameterBox region, List<ParameterBox> points) {
        return points.stream().filter(region::contains).toList();
    }

    private boolean holds(
            InequalityPart part,
            List<ParametricInequality> inequalities,
            ParameterBox region,
            List<ParameterBox> violations) {
        List<MatrixVariable> variables = part.ownVariables();
        for (int tried = 0; tried < (variables.isEmpty() ? 1 : MOST_PROPOSALS); tried++) {
            Optional<Map<MatrixVariable, PolynomialMatrix>> own =
                    proposals.own(part, region, within(region, violations));
            if (own.isEmpty()) {
                return false;
            }
            Optional<DefinitenessProof.Outcome> failure = firstFailure(
                    inequalities,
                    region,
                    variable -> variables.contains(variable)
                            ? Objects.requireNonNull(own.get().get(variable))
                            : supplies.computeIfAbsent(variable, end -> PolynomialMatrix.of(proposals.supply(end))));
            if (failure.isEmpty() || failure.get().violation().isEmpty()) {
                return failure.isEmpty();
            }
            violations.add(failure.get().violation().get());
        }
        return false;
    }

    private Optional<DefinitenessProof.Outcome> firstFailure(
            List<ParametricInequality> inequalities,
            ParameterBox region,
            Function<MatrixVariable, PolynomialMatrix> values) {
        for (ParametricInequality inequality : inequalities) {
            PolynomialMatrix w = inequality.with(values);
            long price = 1 + (long) w.monomials().size() * w.rows() * w.rows() / COEFFICIENTS_A_BOX;
            int allowed = (int) Math.max(1, Math.min(BOXES_A_PROPOSAL, (BOXES_A_PART - boxes) / price));
            DefinitenessProof.Outcome outcome = DefinitenessProof.of(w, region, allowed, poll);
            boxes += price * outcome.boxes();
            if (!outcome.isProved()) {
                return Optional.of(outcome);
            }
        }
        return Optional.empty();
    }
}
