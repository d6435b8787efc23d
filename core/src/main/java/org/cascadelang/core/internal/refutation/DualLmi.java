package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.Inequality;
import org.cascadelang.core.internal.lmi.Lmi;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.lmi.Unknown;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.check.DualTerms;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Meets the {@link DualConditions} with the entries of the dual matrix as unknowns, in time linear along a chain. */
final class DualLmi {
    /** The solver has no equations, so their residuals border an inequality with this weight. */
    private static final double EQUATION_WEIGHT = 1e5;

    private final DualConditions conditions;
    private final Lmi lmi = new Lmi();
    private final Map<List<Integer>, Unknown> moments = new LinkedHashMap<>();

    DualLmi(DualConditions conditions) {
        this.conditions = conditions;
        DualTerms.cliques(conditions.links).forEach(this::requirePositive);
        IndexLists.upTo(conditions.parts()).forEach(this::requireGrowth);
        requirePositiveConstant();
    }

    /** Returns the blocks of the dual matrix, if the solver finds any. */
    Optional<Map<List<Integer>, DMatrixRMaj>> solve(Runnable poll) {
        LmiSolution solution = lmi.solve(SolverLimits.FULL, 1, poll);
        return solution.isFeasible()
                ? Optional.of(moments.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, moment -> solution.value(moment.getValue()))))
                : Optional.empty();
    }

    private Unknown moment(int a, int b) {
        return moments.computeIfAbsent(
                List.of(a, b),
                pair -> a == b
                        ? lmi.symmetric(conditions.size(a)).startingAtIdentity().costingTrace(1)
                        : lmi.matrix(conditions.size(a), conditions.size(b)));
    }

    private void requirePositive(List<Integer> clique) {
        Inequality positive =
                lmi.domain(clique.stream().mapToInt(conditions::size).sum());
        List<Inequality.Side> sides = new ArrayList<>();
        int top = 0;
        for (int b : clique) {
            Inequality.Side own = positive.range(top, conditions.size(b));
            positive.addSymmetric(1, own, moment(b, b));
            for (int earlier = 0; earlier < sides.size(); earlier++) {
                positive.add(1, sides.get(earlier), moment(clique.get(earlier), b), own);
            }
            sides.add(own);
            top += conditions.size(b);
        }
    }

    /** Requires {@code [G + G', weight E; weight E', I] > 0}, where E is the part of z'a that leaves the subspace. */
    private void requireGrowth(int b) {
        DualConditions.Growth asked = conditions.growths.get(b);
        int z = asked.rates().numRows;
        DMatrixRMaj factors =
                CommonOps_DDRM.concatRowsMulti(asked.rates(), Dense.scaled(EQUATION_WEIGHT, asked.leaks()));
        Inequality growth = lmi.inequality(factors.numRows);
        growth.addDiagonal(1, z, asked.leaks().numRows);
        Inequality.Side own = growth.side(0, asked.picking());
        int left = 0;
        for (int j : asked.sources()) {
            Inequality.Side other = growth.side(0, Dense.part(factors, 0, left, factors.numRows, conditions.size(j)));
            growth.add(1, b <= j ? own : other, moment(Math.min(b, j), Math.max(b, j)), b <= j ? other : own);
            left += conditions.size(j);
        }
    }

    /** Running sums keep the Newton system as sparse as the links are. */
    private void requirePositiveConstant() {
        Unknown before = null;
        for (int b = 0; b < conditions.constants.size(); b++) {
            int size = conditions.size(b);
            Inequality sum = lmi.inequality(1);
            for (int k = 0; k < size; k++) {
                sum.add(
                        0.5,
                        sum.side(0, Dense.part(Dense.identity(size), k, 0, 1, size)),
                        moment(b, b),
                        sum.side(0, Dense.part(conditions.constants.get(b), k, 0, 1, size)));
            }
            if (before != null) {
                sum.addSymmetric(1, sum.rows(0), before);
            }
            if (b + 1 < conditions.parts()) {
                before = lmi.symmetric(1);
                sum.addSymmetric(-1, sum.rows(0), before);
            }
        }
    }
}
