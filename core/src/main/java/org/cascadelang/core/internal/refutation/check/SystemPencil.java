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
 * @param floor a form on u that {@code z X z'} is at least, since {@code X C' = Bw} on the direct ports
 */
public record SystemPencil(
        int states, ScalarMatrix<Rational> p, ScalarMatrix<Rational> constant, ScalarMatrix<Rational> floor) {
    /** Each further port lengthens the fractions, and one that all but depends on the others would add only rounding. */
    private static final int MOST_PORTS = 6;

    private static final double INDEPENDENT = 1e-6;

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
        ScalarMatrix<Rational> floor = new ScalarMatrix<>(p.rows(), p.rows(), Rational::of);
        floor.add(
                0,
                0,
                ScalarMatrix.blockDiagonal(
                        members.stream().map(i -> floor(plant, i)).toList(), Rational::of));
        return new SystemPencil(n, p, DualTerms.constant(plant, all), floor);
    }

    /** Bessel's inequality, for outputs that are made orthogonal in the inner product X. */
    private static ScalarMatrix<Rational> floor(ExactPlant plant, int i) {
        ScalarMatrix<Rational> x = ExactPlant.exact(plant.subsystem(i).bw()).transpose();
        ScalarMatrix<Rational> z = ExactPlant.exact(plant.subsystem(i).c());
        ScalarMatrix<Rational> floor = new ScalarMatrix<>(x.columns(), x.columns(), Rational::of);
        for (int port : IndexLists.where(Math.min(MOST_PORTS, x.rows()), k -> plant.isDirect(i, k))) {
            ScalarMatrix<Rational> whole = x.pickRows(List.of(port));
            ScalarMatrix<Rational> output = z.pickRows(List.of(port));
            ScalarMatrix<Rational> rest = whole.minus(output.times(floor));
            Rational energy = output.dot(rest);
            if (energy.signum() > 0
                    && energy.value() > INDEPENDENT * output.dot(whole).value()) {
                floor.add(
                        0, 0, rest.transpose().times(rest).scaled(Rational.of(1).over(energy)));
            }
        }
        return floor;
    }
}
