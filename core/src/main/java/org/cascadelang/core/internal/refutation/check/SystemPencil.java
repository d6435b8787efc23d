package org.cascadelang.core.internal.refutation.check;

import java.util.List;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.RowSpace;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/**
 * The equations {@code a = s z} and {@code z Bu = 0} of a dual matrix of rank one, for subsystems that may be driven in
 * any way from outside. With {@code u = (z, w, y)} they read {@code u P = s (z, 0)}.
 *
 * @param constant the form c of the {@link DualMatrixCheck}, on u
 */
public record SystemPencil(int states, ScalarMatrix<Rational> p, ScalarMatrix<Rational> constant) {
    public static SystemPencil of(ExactPlant plant, List<Integer> members) {
        int n = members.stream().mapToInt(plant::states).sum();
        Witness.DualPart all =
                new Witness.DualPart(members, ScalarMatrix.identity(n, Rational::of), IndexLists.upTo(n));
        ScalarMatrix<Rational> inputs = RowSpace.of(
                        plant.freeActuators(members)
                                .transpose()
                                .above(plant.flow(members, plant.drivers(members))
                                        .transpose()),
                        (entry, state) -> Math.abs(entry.value()))
                .basis();
        ScalarMatrix<Rational> p = new ScalarMatrix<>(DualTerms.size(plant, all), n + inputs.rows(), Rational::of);
        p.add(0, 0, DualTerms.rate(plant, all, all));
        p.add(0, n, inputs.transpose());
        return new SystemPencil(n, p, DualTerms.constant(plant, all));
    }
}
