package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.linalg.Dense;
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

/** The conditions on a {@link Witness.DualMatrix} in doubles and balanced units, and the way back to an exact witness. */
final class DualConditions {
    /**
     * With the moments M of a part's rows with those of its sources, {@code picking M rates'} must have a positive
     * symmetric part, and {@code picking M leaks'} must be zero.
     *
     * @param sources the part itself, and those linked with it
     * @param leaks rows of unit length, for what of z'a would leave the subspace
     */
    record Growth(List<Integer> sources, DMatrixRMaj picking, DMatrixRMaj rates, DMatrixRMaj leaks) {}

    /** An entry of the dual matrix, by the parts and the places in them of its row and column. */
    private record Entry(int upper, int row, int lower, int column) {
        static Entry of(int a, int row, int b, int column) {
            return a < b || (a == b && row <= column) ? new Entry(a, row, b, column) : new Entry(b, column, a, row);
        }
    }

    /** Changing a moment of z with itself would tie the equations of different rows together. */
    private static final double RELUCTANCE = 1e-3;

    final UndirectedGraph links;
    final List<Growth> growths = new ArrayList<>();

    /** For each part, its share of the form that must not be negative. Empty if that is zero. */
    final List<DMatrixRMaj> constants;

    private final ExactPlant plant;
    private final List<Witness.DualPart> parts;
    private final Cancellation cancellation;
    private final List<double[]> units = new ArrayList<>();
    private final ExactProjection<Entry> equations = new ExactProjection<>(this::pivotUnit);

    /** @param stateUnits for each part, those of its states */
    DualConditions(
            ExactPlant plant, List<Witness.DualPart> parts, List<double[]> stateUnits, Cancellation cancellation) {
        this.plant = plant;
        this.parts = parts;
        this.cancellation = cancellation;
        links = DualTerms.links(
                plant, parts.stream().map(Witness.DualPart::subsystems).toList());
        List<Integer> all = IndexLists.upTo(parts.size());
        all.forEach(b -> units.add(unitsOf(b, stateUnits.get(b))));
        all.forEach(b -> growths.add(growth(b)));
        List<DMatrixRMaj> forms = all.stream()
                .map(b -> Dense.congruent(units.get(b), Rational.values(DualTerms.constant(plant, parts.get(b)))))
                .toList();
        double largest =
                forms.stream().mapToDouble(CommonOps_DDRM::elementMaxAbs).max().orElse(0);
        constants = largest == 0
                ? List.of()
                : forms.stream().map(form -> Dense.scaled(1 / largest, form)).toList();
    }

    int parts() {
        return parts.size();
    }

    /** Returns the number of a part's rows. */
    int size(int b) {
        return units.get(b).length;
    }

    /** Returns the exact blocks nearest to those of a solution, by the parts of their rows and columns. */
    Map<List<Integer>, ScalarMatrix<Rational>> exact(Map<List<Integer>, DMatrixRMaj> moments) {
        Map<List<Integer>, ScalarMatrix<Rational>> blocks = new HashMap<>();
        moments.forEach((pair, moment) -> {
            DMatrixRMaj block = Dense.rowsScaled(units.get(pair.get(0)), moment);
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
        return blocks;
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

    private Growth growth(int b) {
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
            rowScales[k] = k < z ? picking.get(k, k) / units.get(b)[k] : 1 / length;
        }
        CommonOps_DDRM.multRows(rowScales, factors);
        return new Growth(
                Arrays.stream(sources).boxed().toList(),
                picking,
                Dense.part(factors, 0, 0, z, factors.numCols),
                Dense.part(factors, z, 0, leaks.dimension(), factors.numCols));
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
}
