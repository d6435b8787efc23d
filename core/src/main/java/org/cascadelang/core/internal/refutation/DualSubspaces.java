package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.graph.UndirectedGraph;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Residue;
import org.cascadelang.core.internal.refutation.arithmetic.RowSpace;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.DualTerms;
import org.cascadelang.core.internal.refutation.check.ExactPlant;
import org.cascadelang.core.internal.refutation.check.Refutation;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;

/**
 * Facial reduction: for each block of the storage, the subspace in which the z of a dual matrix must lie. Within those
 * the dual has an interior, so that a solution in doubles can be made exact.
 *
 * <p>A block's z must miss its actuators, and {@code z F} must stay in the subspace, but for what the outputs and the
 * other blocks can add. Of the motions there that those do not steer, only the growing ones can take part.
 */
final class DualSubspaces<T extends Scalar<T>> {
    private final ExactPlant plant;
    private final List<List<Integer>> blocks;
    private final Function<ScalarMatrix<Rational>, ScalarMatrix<T>> reading;
    private final Cancellation cancellation;
    private final UndirectedGraph links;
    private final List<RowSpace<T>> spaces = new ArrayList<>();

    private DualSubspaces(
            ExactPlant plant,
            List<List<Integer>> blocks,
            Refutation.Scope scope,
            Function<ScalarMatrix<Rational>, ScalarMatrix<T>> reading,
            Cancellation cancellation) {
        this.plant = plant;
        this.blocks = blocks;
        this.reading = reading;
        this.cancellation = cancellation;
        links = DualTerms.links(plant, blocks);
        for (List<Integer> block : blocks) {
            ScalarMatrix<Rational> missed = plant.freeActuators(block).transpose();
            if (scope == Refutation.Scope.ANY_STORAGE) {
                missed = missed.above(plant.flow(block, plant.drivers(block)).transpose());
            }
            spaces.add(RowSpace.of(reading.apply(missed.transpose()).leftNullSpace()));
        }
        settle(this::invariantPart);
    }

    /** Returns the subspace of each block, or none if all are zero. */
    static List<RowSpace<Rational>> of(
            ExactPlant plant, List<List<Integer>> blocks, Refutation.Scope scope, Cancellation cancellation) {
        // Remainders tell cheaply where there is nothing to find, and fractions would only grow.
        if (new DualSubspaces<>(plant, blocks, scope, DualSubspaces::residues, cancellation).areAllZero()) {
            return List.of();
        }
        DualSubspaces<Rational> exact = new DualSubspaces<>(plant, blocks, scope, matrix -> matrix, cancellation);
        exact.settle(b -> growingPart(exact.invariantPart(b), exact.ownFlow(b), exact.steering(b), cancellation));
        return exact.areAllZero() ? List.of() : exact.spaces;
    }

    private boolean areAllZero() {
        return spaces.stream().allMatch(space -> space.dimension() == 0);
    }

    /** Shrinks the blocks until none changes. */
    private void settle(IntFunction<RowSpace<T>> shrunk) {
        TreeSet<Integer> open = new TreeSet<>(IndexLists.upTo(blocks.size()));
        for (Integer b = open.pollFirst(); b != null; b = open.pollFirst()) {
            cancellation.run();
            RowSpace<T> next = shrunk.apply(b);
            if (next.dimension() < spaces.get(b).dimension()) {
                spaces.set(b, next);
                open.add(b);
                Arrays.stream(links.neighbours(b)).forEach(open::add);
            }
        }
    }

    private RowSpace<T> invariantPart(int b) {
        RowSpace<T> space = spaces.get(b);
        return space.kernel(space.plus(steering(b)).remainder(space.basis().times(ownFlow(b))));
    }

    private ScalarMatrix<T> ownFlow(int b) {
        ScalarMatrix<Rational> flow = plant.flow(blocks.get(b), blocks.get(b));
        return reading.apply(
                flow.plus(ScalarMatrix.identity(flow.rows(), Rational::of).times(plant.decay())));
    }

    /** Returns the rows that the outputs and the other blocks can add to {@code z F}. */
    private ScalarMatrix<T> steering(int b) {
        ScalarMatrix<T> rows = reading.apply(plant.stacked(blocks.get(b), Subsystem::c));
        rows = plant.hasSupply() ? rows : rows.pickRows(List.of());
        for (int other : links.neighbours(b)) {
            rows = rows.above(
                    spaces.get(other).basis().times(reading.apply(plant.flow(blocks.get(other), blocks.get(b)))));
        }
        return rows;
    }

    /** Returns the steered part of a space, and of the rest what grows and has a rational basis. */
    private static RowSpace<Rational> growingPart(
            RowSpace<Rational> space,
            ScalarMatrix<Rational> flow,
            ScalarMatrix<Rational> steering,
            Cancellation cancellation) {
        RowSpace<Residue> screened =
                steered(RowSpace.of(residues(space.basis())), residues(flow), residues(steering), cancellation);
        if (screened.dimension() == space.dimension()) {
            return space;
        }
        RowSpace<Rational> steered = steered(space, flow, steering, cancellation);
        RowSpace<Rational> free = steered.plus(steering);
        RowSpace<Rational> rest = RowSpace.of(free.remainder(space.basis()));
        // On the rest, z F = M z up to what is free. Its basis differs from rows of the space by free ones too.
        ScalarMatrix<Rational> lifted = lift(space, free, rest);
        ScalarMatrix<Rational> m = free.remainder(lifted.times(flow)).pickColumns(rest.pivots());
        return steered.plus(lifted.pickRows(closedGrowingStates(m)));
    }

    /** Returns the rows of a space whose remainders are the basis of the rest. */
    private static ScalarMatrix<Rational> lift(
            RowSpace<Rational> space, RowSpace<Rational> free, RowSpace<Rational> rest) {
        ScalarMatrix<Rational> coordinates = free.remainder(space.basis()).pickColumns(rest.pivots());
        int count = rest.dimension();
        RowSpace<Rational> solved = RowSpace.of(
                ScalarMatrix.sideBySide(space.dimension(), List.of(coordinates, space.basis()), Rational::of),
                (entry, column) -> -column);
        return solved.basis()
                .pickRows(IndexLists.upTo(count).stream()
                        .map(solved.pivots()::indexOf)
                        .toList())
                .pickColumns(IndexLists.range(count, space.basis().columns()));
    }

    private static <T extends Scalar<T>> RowSpace<T> steered(
            RowSpace<T> space, ScalarMatrix<T> flow, ScalarMatrix<T> steering, Cancellation cancellation) {
        RowSpace<T> steered = RowSpace.of(steering.pickRows(List.of()));
        int before = -1;
        while (steered.dimension() > before && steered.dimension() < space.dimension()) {
            cancellation.run();
            before = steered.dimension();
            steered = space.kernel(
                    RowSpace.of(steered.basis().times(flow).above(steering)).remainder(space.basis()));
        }
        return steered;
    }

    /** Returns the states whose rows of M lead only to diagonal blocks in which every mode grows. */
    private static List<Integer> closedGrowingStates(ScalarMatrix<Rational> m) {
        List<Integer> kept = IndexLists.upTo(m.rows());
        for (List<Integer> block : Rational.diagonalBlocks(m)) {
            DMatrixRMaj values = Rational.values(m.pickRows(block).pickColumns(block));
            if (Spectrum.of(Sparse.of(values)).stream().anyMatch(s -> !(s.real > 0))) {
                kept.removeAll(block);
            }
        }
        for (int before = -1; kept.size() != before; ) {
            before = kept.size();
            Set<Integer> within = Set.copyOf(kept);
            kept.removeIf(
                    state -> !within.containsAll(m.pickRows(List.of(state)).usedColumns()));
        }
        return kept;
    }

    private static ScalarMatrix<Residue> residues(ScalarMatrix<Rational> matrix) {
        return matrix.map(Rational::residue, Residue::of);
    }
}
