package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.Inequality;
import org.cascadelang.core.internal.lmi.Lmi;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.lmi.Unknown;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.RowSpace;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.DualTerms;
import org.cascadelang.core.internal.refutation.check.ExactPlant;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The conditions on a {@link Witness.DualMatrix} as inequalities in doubles, and the exact witness from their solution. */
final class DualLmi {
    /** An entry of the dual matrix, by the parts and the places in them of its row and column. */
    private record Entry(int upper, int row, int lower, int column) {
        static Entry of(int a, int row, int b, int column) {
            return a < b || (a == b && row <= column) ? new Entry(a, row, b, column) : new Entry(b, column, a, row);
        }
    }

    /** The solver has no equations, so their residuals border an inequality with this weight. */
    private static final double EQUATION_WEIGHT = 1e5;

    /** Changing a moment of z with itself would tie the equations of different rows together. */
    private static final double RELUCTANCE = 1e-3;

    private final ExactPlant plant;
    private final List<Witness.DualPart> parts;
    private final UndirectedGraph links;
    private final Cancellation cancellation;
    private final List<double[]> units = new ArrayList<>();
    private final Lmi lmi = new Lmi();
    private final Map<List<Integer>, Unknown> moments = new LinkedHashMap<>();
    private final ExactProjection<Entry> equations = new ExactProjection<>(this::pivotUnit);

    /** @param stateUnits for each part, those of its states */
    DualLmi(ExactPlant plant, List<Witness.DualPart> parts, List<double[]> stateUnits, Cancellation cancellation) {
        this.plant = plant;
        this.parts = parts;
        this.cancellation = cancellation;
        links = DualTerms.links(
                plant, parts.stream().map(Witness.DualPart::subsystems).toList());
        IndexLists.upTo(parts.size()).forEach(b -> units.add(unitsOf(b, stateUnits.get(b))));
        DualTerms.cliques(links).forEach(this::requirePositive);
        IndexLists.upTo(parts.size()).forEach(this::requireGrowth);
        requirePositiveConstant();
    }

    /** Returns the blocks of the dual matrix, if the solver finds any. */
    Optional<Map<List<Integer>, ScalarMatrix<Rational>>> solve() {
        LmiSolution solution = lmi.solve(SolverLimits.FULL, 1, cancellation);
        if (!solution.isFeasible()) {
            return Optional.empty();
        }
        Map<List<Integer>, ScalarMatrix<Rational>> blocks = new HashMap<>();
        moments.forEach((pair, unknown) -> {
            DMatrixRMaj block = Dense.rowsScaled(units.get(pair.get(0)), solution.value(unknown));
            CommonOps_DDRM.multCols(block, units.get(pair.get(1)));
            blocks.put(pair, Rational.matrix(block));
        });
        Function<Entry, ScalarMatrix<Rational>> blockOf =
                at -> Objects.requireNonNull(blocks.get(List.of(at.upper(), at.lower())));
        equations.apply(at -> blockOf.apply(at).get(at.row(), at.column()), (at, value) -> {
            blockOf.apply(at).set(at.row(), at.column(), value);
            if (at.upper() == at.lower()) {
                blockOf.apply(at).set(at.column(), at.row(), value);
            }
        });
        return Optional.of(blocks);
    }

    private double[] unitsOf(int b, double[] stateUnits) {
        Witness.DualPart part = parts.get(b);
        return BalancedUnits.ofDualRows(
                stateUnits,
                part.pivots(),
                Rational.values(DualTerms.rate(plant, part, part)),
                Rational.values(DualTerms.constant(plant, part)));
    }

    private double pivotUnit(Entry at) {
        boolean isOfZ = at.upper() == at.lower()
                && at.column() < parts.get(at.upper()).basis().rows();
        return units.get(at.upper())[at.row()] * units.get(at.lower())[at.column()] * (isOfZ ? RELUCTANCE : 1);
    }

    private int size(int b) {
        return units.get(b).length;
    }

    private Unknown moment(int a, int b) {
        return moments.computeIfAbsent(
                List.of(a, b),
                pair -> a == b
                        ? lmi.symmetric(size(a)).startingAtIdentity().costingTrace(1)
                        : lmi.matrix(size(a), size(b)));
    }

    private void requirePositive(List<Integer> clique) {
        Inequality positive = lmi.domain(clique.stream().mapToInt(this::size).sum());
        List<Inequality.Side> sides = new ArrayList<>();
        int top = 0;
        for (int b : clique) {
            Inequality.Side own = positive.range(top, size(b));
            positive.addSymmetric(1, own, moment(b, b));
            for (int earlier = 0; earlier < sides.size(); earlier++) {
                positive.add(1, sides.get(earlier), moment(clique.get(earlier), b), own);
            }
            sides.add(own);
            top += size(b);
        }
    }

    /** Requires {@code [G + G', weight E; weight E', I] > 0}, where E is the part of z'a that leaves the subspace. */
    private void requireGrowth(int b) {
        cancellation.run();
        Witness.DualPart part = parts.get(b);
        int z = part.basis().rows();
        int[] sources = IntStream.concat(IntStream.of(b), Arrays.stream(links.neighbours(b)))
                .toArray();
        double[] sourceUnits = Arrays.stream(sources)
                .mapToObj(units::get)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        ScalarMatrix<Rational> rates = Arrays.stream(sources)
                .mapToObj(j -> DualTerms.rate(plant, parts.get(j), part))
                .reduce(ScalarMatrix::above)
                .orElseThrow();
        RowSpace<Rational> leaks = RowSpace.of(
                new RowSpace<>(part.basis(), part.pivots()).remainder(rates).transpose(),
                (entry, k) -> Math.abs(entry.value()) * sourceUnits[k]);
        requireZero(b, sources, leaks.basis());

        DMatrixRMaj factors =
                Rational.values(rates.pickColumns(part.pivots()).transpose().above(leaks.basis()));
        CommonOps_DDRM.multCols(factors, sourceUnits);
        double[] rowScales = new double[factors.numRows];
        DMatrixRMaj picking = new DMatrixRMaj(z, size(b));
        for (int k = 0; k < factors.numRows; k++) {
            double length = Math.sqrt(Dense.rowSquares(factors, k));
            if (k < z) {
                picking.set(k, k, length > 0 ? Math.sqrt(units.get(b)[k] / length) : 1);
            }
            rowScales[k] = k < z ? picking.get(k, k) / units.get(b)[k] : EQUATION_WEIGHT / length;
        }
        CommonOps_DDRM.multRows(rowScales, factors);
        Inequality growth = lmi.inequality(factors.numRows);
        growth.addDiagonal(1, z, leaks.dimension());
        Inequality.Side own = growth.side(0, picking);
        int left = 0;
        for (int j : sources) {
            Inequality.Side other = growth.side(0, Dense.part(factors, 0, left, factors.numRows, size(j)));
            growth.add(1, b <= j ? own : other, moment(Math.min(b, j), Math.max(b, j)), b <= j ? other : own);
            left += size(j);
        }
    }

    /** Each z of a part is uncorrelated with each of these mixes of the rows of its sources. */
    private void requireZero(int b, int[] sources, ScalarMatrix<Rational> mixes) {
        for (int row = 0; row < parts.get(b).basis().rows(); row++) {
            for (int mix = 0; mix < mixes.rows(); mix++) {
                cancellation.run();
                Map<Entry, Rational> terms = new LinkedHashMap<>();
                int at = 0;
                for (int j : sources) {
                    for (int column = 0; column < size(j); column++) {
                        terms.put(Entry.of(b, row, j, column), mixes.get(mix, at++));
                    }
                }
                terms.values().removeIf(Rational::isZero);
                equations.require(terms);
            }
        }
    }

    private void requirePositiveConstant() {
        List<DMatrixRMaj> forms = IndexLists.upTo(parts.size()).stream()
                .map(b -> Dense.congruent(units.get(b), Rational.values(DualTerms.constant(plant, parts.get(b)))))
                .toList();
        double largest =
                forms.stream().mapToDouble(CommonOps_DDRM::elementMaxAbs).max().orElse(0);
        if (largest == 0) {
            return;
        }
        // Running sums keep the Newton system as sparse as the links are.
        Unknown before = null;
        for (int b = 0; b < forms.size(); b++) {
            Inequality sum = lmi.inequality(1);
            for (int k = 0; k < size(b); k++) {
                sum.add(
                        0.5 / largest,
                        sum.side(0, Dense.part(Dense.identity(size(b)), k, 0, 1, size(b))),
                        moment(b, b),
                        sum.side(0, Dense.part(forms.get(b), k, 0, 1, size(b))));
            }
            if (before != null) {
                sum.addSymmetric(1, sum.rows(0), before);
            }
            if (b + 1 < forms.size()) {
                before = lmi.symmetric(1);
                sum.addSymmetric(-1, sum.rows(0), before);
            }
        }
    }
}
