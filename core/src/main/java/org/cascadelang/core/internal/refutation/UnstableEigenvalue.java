package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Looks for an eigenvalue of an exact matrix to the right of {@code -decay}, or for a strict goal on that line. */
final class UnstableEigenvalue {
    /** Eigenvalues that are this much slower than the fastest are taken from the inverse, which resolves them. */
    private static final double STIFF = 1e-8;

    /** How near the line, relative to the fastest, a computed eigenvalue must be for the exact tests to be tried. */
    static final double NEAR = 1e-6;

    private final ScalarMatrix<Rational> exact;
    private final FixedDynamics plant;
    private final Cancellation cancellation;
    private final double decay;
    private final int size;

    UnstableEigenvalue(ScalarMatrix<Rational> exact, FixedDynamics plant, Cancellation cancellation) {
        this.exact = exact;
        this.plant = plant;
        this.cancellation = cancellation;
        decay = plant.design().decay();
        size = exact.rows();
    }

    /** Returns the rightmost eigenvalue as clearly beyond the line, and then as on it, as far as either is plausible. */
    List<Root> candidates() {
        if (size == 1) {
            Rational excess = exact.get(0, 0).plus(Rational.of(decay));
            boolean beyond = excess.rounded().isPositive(plant.margin());
            return beyond || (plant.isStrict() && excess.signum() >= 0)
                    ? List.of(new Root(beyond ? exact.get(0, 0).value() : -decay, 0, List.of(0), Optional.empty()))
                    : List.of();
        }
        DMatrixRMaj values = Rational.values(exact);
        DMatrixRMaj slacks = new DMatrixRMaj(size, size);
        double[] scales = balance(values, slacks);
        List<Complex_F64> spectrum = spectrum(values);
        Complex_F64 s =
                spectrum.stream().max(Comparator.comparingDouble(z -> z.real)).orElseThrow();
        double radius = Spectrum.radius(spectrum);
        double excess = s.real + decay;
        cancellation.run();
        List<Root> roots = new ArrayList<>();
        if (excess > plant.margin() * s.getMagnitude()) {
            new Resolvent(values, s.real + excess / (2 * size), s.imaginary)
                    .asWitness(scales, Dense.scaled(plant.margin(), slacks))
                    .ifPresent(resolvent -> roots.add(root(values, s, s.real, excess, Optional.of(resolvent))));
        }
        if (plant.isStrict() && excess >= -NEAR * radius) {
            roots.add(root(values, s, -decay, radius, Optional.empty()));
        }
        return roots;
    }

    /** Returns the scales that it has applied. */
    private double[] balance(DMatrixRMaj values, DMatrixRMaj slacks) {
        double[] scales = Balance.scales(Sparse.of(values));
        for (int at = 0; at < size * size; at++) {
            double factor = scales[at % size] / scales[at / size];
            values.times(at, factor);
            slacks.set(at, factor * exact.get(at / size, at % size).rounded().slack());
        }
        return scales;
    }

    private static List<Complex_F64> spectrum(DMatrixRMaj matrix) {
        List<Complex_F64> spectrum = new ArrayList<>(Spectrum.ofBalanced(matrix));
        spectrum.sort(Comparator.comparingDouble(Complex_F64::getMagnitude));
        double slow = STIFF * Spectrum.radius(spectrum);
        DMatrixRMaj inverse = matrix.copy();
        if (spectrum.get(0).getMagnitude() < slow
                && CommonOps_DDRM.invert(inverse)
                && Double.isFinite(CommonOps_DDRM.elementSumAbs(inverse))) {
            List<Complex_F64> inverted = new ArrayList<>(Spectrum.ofBalanced(inverse));
            inverted.sort(Comparator.comparingDouble(z -> -z.getMagnitude()));
            for (int i = 0; i < spectrum.size() && spectrum.get(i).getMagnitude() < slow; i++) {
                if (inverted.get(i).getMagnitude() > STIFF * inverted.get(0).getMagnitude()) {
                    spectrum.set(i, new Complex_F64(1, 0).divide(inverted.get(i)));
                }
            }
        }
        return spectrum;
    }

    private Root root(
            DMatrixRMaj values, Complex_F64 s, double real, double scale, Optional<Witness.NearResolvent> resolvent) {
        List<Integer> states = new Resolvent(values, s.real + NEAR * scale, s.imaginary).leadingStates();
        double frequency = Math.abs(s.imaginary) > NEAR * scale ? Math.abs(s.imaginary) : 0;
        return new Root(real, frequency, states.isEmpty() ? IndexLists.upTo(size) : states, resolvent);
    }

    /** An eigenvalue, or a conjugate pair, and the states that take a noticeable part in it. */
    record Root(double real, double imaginary, List<Integer> states, Optional<Witness.NearResolvent> resolvent) {}
}
