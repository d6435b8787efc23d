package org.cascadelang.core.internal.refutation.check;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Verifies a mode or zero. A left eigenvector of M gives a row z with {@code z F = s z + e C} and {@code z Bu = 0}. With
 * {@code X = inv(Q)}, {@code e C X z' = e Bw'z' = 0}, so the goal asks for {@code (Re s + decay) z X z' <= 0}.
 */
final class InvariantRowsCheck {
    private final ExactPlant plant;
    private final Witness.InvariantRows witness;
    private final Cancellation cancellation;

    /** The columns of T that belong to each member. */
    private final Map<Integer, ScalarMatrix<Rational>> rows = new LinkedHashMap<>();

    InvariantRowsCheck(ExactPlant plant, Witness.InvariantRows witness, Cancellation cancellation) {
        this.plant = plant;
        this.witness = witness;
        this.cancellation = cancellation;
        int left = 0;
        for (int i : witness.members()) {
            rows.put(i, witness.t().pickColumns(IndexLists.range(left, plant.states(i))));
            left += plant.states(i);
        }
    }

    boolean holds() {
        ScalarMatrix<Rational> block = witness.m().pickRows(witness.block()).pickColumns(witness.block());
        return Rational.diagonalBlocks(witness.m()).contains(witness.block())
                && new EigenvalueCheck(block, plant, cancellation).holds(witness.resolvent())
                && hasIndependentRows()
                && rows.entrySet().stream().allMatch(member -> missesInputs(member.getKey(), member.getValue()))
                && isInvariant()
                && (plant.outputWeight().signum() >= 0 || showsInNoOutput());
    }

    /** Each row has a column to itself. */
    private boolean hasIndependentRows() {
        ScalarMatrix<Rational> t =
                ScalarMatrix.sideBySide(witness.t().rows(), List.copyOf(rows.values()), Rational::of);
        BitSet independent = new BitSet();
        for (int column : IndexLists.upTo(t.columns())) {
            List<Integer> used =
                    IndexLists.where(t.rows(), row -> !t.get(row, column).isZero());
            if (used.size() == 1) {
                independent.set(used.get(0));
            }
        }
        return independent.cardinality() == t.rows() && t.rows() == witness.m().rows();
    }

    private boolean missesInputs(int i, ScalarMatrix<Rational> t) {
        Subsystem subsystem = plant.subsystem(i);
        return (!plant.hasFreeGain(i) || t.times(input(i, subsystem.bu())).isZero())
                && t.times(input(i, subsystem.bw()).pickColumns(held(i))).isZero();
    }

    /** In the columns of each subsystem, {@code T F - M T} is a mix of its held outputs. */
    private boolean isInvariant() {
        Map<Integer, ScalarMatrix<Rational>> residuals = new HashMap<>();
        rows.forEach((i, t) -> {
            cancellation.run();
            residuals.merge(i, witness.m().times(t).times(-1), ScalarMatrix::plus);
            Stream.concat(Stream.of(i), plant.drivers(List.of(i)).stream())
                    .forEach(j -> residuals.merge(j, t.times(plant.flow(i, j, b -> input(i, b))), ScalarMatrix::plus));
        });
        return residuals.entrySet().stream().allMatch(residual -> isHeld(residual.getKey(), residual.getValue()));
    }

    private boolean isHeld(int j, ScalarMatrix<Rational> residual) {
        if (held(j).isEmpty()) {
            return residual.isZero();
        }
        ScalarMatrix<Rational> outputs =
                ExactPlant.exact(plant.subsystem(j).c()).pickRows(held(j));
        return held(j).stream().allMatch(port -> plant.isDirect(j, port))
                && residual.times(outputs.transpose().leftNullSpace().transpose())
                        .isZero();
    }

    /** A negative output index pays for growth, unless {@code y = Bw'z'} is zero. */
    private boolean showsInNoOutput() {
        return plant.areAllDirect()
                && rows.entrySet().stream()
                        .allMatch(member -> member.getValue()
                                .times(input(
                                        member.getKey(),
                                        plant.subsystem(member.getKey()).bw()))
                                .isZero());
    }

    private List<Integer> held(int i) {
        return witness.heldPorts().getOrDefault(i, List.of());
    }

    /** Only a zero reads {@link ParallelInputs} as such. A mode is one of the plant to the last bit. */
    private ScalarMatrix<Rational> input(int i, Matrix input) {
        boolean isZero = witness.heldPorts().values().stream().anyMatch(ports -> !ports.isEmpty());
        return isZero && plant.hasSupply()
                ? ParallelInputs.aligned(input, plant.subsystem(i), Rational::of)
                : ExactPlant.exact(input);
    }
}
