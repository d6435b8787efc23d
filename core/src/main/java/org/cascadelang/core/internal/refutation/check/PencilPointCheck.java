package org.cascadelang.core.internal.refutation.check;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.cascadelang.core.internal.refutation.arithmetic.Enclosures;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Interval;

/**
 * Verifies a frequency or a zero s at which the goal fails: a solution of the {@link SystemPencil} with
 * {@code Re s >= 0} and {@code 2 Re s floor + c > 0}. That makes {@code 2 a X z' + c} positive for every X. The solution is irrational,
 * so Krawczyk's test shows that one lies in the witness's box: {@code v - f(v) R} maps the box into its interior.
 */
final class PencilPointCheck {
    private final ExactPlant plant;
    private final Witness.PencilPoint witness;
    private final Cancellation cancellation;
    private final SystemPencil pencil;
    private final double[] point;
    private final double[] radii;
    private final int rows;
    private final int columns;

    PencilPointCheck(ExactPlant plant, Witness.PencilPoint witness, Cancellation cancellation) {
        this.plant = plant;
        this.witness = witness;
        this.cancellation = cancellation;
        pencil = SystemPencil.of(plant, witness.members());
        point = witness.point().toRowMajor();
        radii = witness.radii().toRowMajor();
        rows = pencil.p().rows();
        columns = pencil.p().columns();
    }

    boolean holds() {
        List<Integer> moving = IndexLists.where(2 * rows + 2, k -> radii[k] != 0);
        return Set.copyOf(witness.members()).size() == witness.members().size()
                && (plant.outputWeight().signum() >= 0 || plant.areAllDirect())
                && moving.size() == 2 * columns
                && box(2 * rows).low() >= 0
                && box(2 * rows)
                        .times(2)
                        .times(valueOf(pencil.floor()))
                        .plus(valueOf(pencil.constant()))
                        .isPositive()
                && holdsSolution(moving);
    }

    private Interval box(int variable) {
        return Interval.of(point[variable]).widened(radii[variable]);
    }

    private Interval valueOf(ScalarMatrix<Rational> form) {
        Interval sum = Interval.ZERO;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < rows; j++) {
                if (!form.get(i, j).isZero()) {
                    Interval products = box(i).times(box(j)).plus(box(rows + i).times(box(rows + j)));
                    sum = sum.plus(Enclosures.of(form.get(i, j)).times(products));
                }
            }
        }
        return sum;
    }

    private boolean holdsSolution(List<Integer> moving) {
        Interval[] image = timesInverse(residual());
        for (int i = 0; i < moving.size(); i++) {
            cancellation.run();
            Interval[] row = timesInverse(derivative(moving.get(i)));
            row[i] = row[i].minus(Interval.of(1));
            for (int j = 0; j < row.length; j++) {
                image[j] = image[j].plus(row[j].times(offset(moving.get(i))));
            }
        }
        return IndexLists.upTo(image.length).stream().allMatch(j -> image[j].magnitude() < radii[moving.get(j)]);
    }

    private Interval offset(int variable) {
        return Interval.ZERO.widened(radii[variable]);
    }

    /** Returns f at the point, widened by its quadratic term on the box. */
    private Interval[] residual() {
        Interval[] f = zeros();
        for (int k = 0; k < 2 * rows; k++) {
            // f is linear in u.
            Interval[] row = derivative(k);
            for (int j = 0; j < f.length; j++) {
                f[j] = f[j].plus(row[j].times(point[k]));
            }
        }
        Interval s = offset(2 * rows).plus(offset(2 * rows + 1));
        for (int j = 0; j < pencil.states(); j++) {
            Interval quadratic = s.times(offset(j).plus(offset(rows + j)));
            f[j] = f[j].plus(quadratic);
            f[columns + j] = f[columns + j].plus(quadratic);
        }
        return f;
    }

    /** Returns the derivative of the real and the imaginary part of {@code u P - s (z, 0)} at the point. */
    private Interval[] derivative(int variable) {
        Interval[] row = zeros();
        if (variable >= 2 * rows) {
            boolean isReal = variable == 2 * rows;
            for (int j = 0; j < pencil.states(); j++) {
                row[j] = Interval.of(isReal ? -point[j] : point[rows + j]);
                row[columns + j] = Interval.of(isReal ? -point[rows + j] : -point[j]);
            }
            return row;
        }
        int k = variable % rows;
        int own = variable < rows ? 0 : columns;
        for (int j = 0; j < columns; j++) {
            row[own + j] = Enclosures.of(pencil.p().get(k, j));
        }
        if (k < pencil.states()) {
            row[own + k] = row[own + k].minus(Interval.of(point[2 * rows]));
            row[columns - own + k] = Interval.of(variable < rows ? -point[2 * rows + 1] : point[2 * rows + 1]);
        }
        return row;
    }

    private Interval[] timesInverse(Interval[] row) {
        Interval[] product = zeros();
        for (int k = 0; k < row.length; k++) {
            Enclosures.addTimesRow(row[k], witness.inverse(), k, product);
        }
        return product;
    }

    private Interval[] zeros() {
        Interval[] zeros = new Interval[2 * columns];
        Arrays.fill(zeros, Interval.ZERO);
        return zeros;
    }
}
