package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Rounded;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Passivity forces {@code Q Bw = C'} on the ports without feedthrough. So {@code C Bw = Bw'Q Bw} must be symmetric,
 * and positive definite where the columns of Bw are independent.
 */
final class DirectPorts {
    /** Above the tolerance to which a certificate must meet {@code Q Bw = C'}. */
    private static final double CLEARLY = 1e-8;

    private static final double ROUNDING = 1e-15;

    private final FixedDynamics plant;
    private final List<List<Integer>> binding;

    private DirectPorts(FixedDynamics plant) {
        this.plant = plant;
        binding = new ArrayList<>(Collections.nCopies(plant.size(), List.of()));
    }

    static DirectPorts examine(FixedDynamics plant, FoundObstructions found, Cancellation cancellation) {
        DirectPorts ports = new DirectPorts(plant);
        if (plant.asksForPassivity() && plant.design().inputIndex() == 0) {
            for (int i : IndexLists.where(plant.size(), index -> !found.isBlamed(index))) {
                found.attempt(() -> ports.examine(i, found, cancellation));
            }
        }
        return ports;
    }

    /** Returns independent ports on which {@code Q Bw = C'} must hold, and where {@code C Bw} is positive definite. */
    List<Integer> binding(int i) {
        return binding.get(i);
    }

    /** Returns the projection for the binding ports. */
    <T extends Scalar<T>> PortProjection<T> projection(int i, DoubleFunction<T> arithmetic) {
        PortProjection<T> projection = new PortProjection<>(plant.subsystem(i), arithmetic);
        binding(i).forEach(port -> projection.take(projection.rest(port)));
        return projection;
    }

    private void examine(int i, FoundObstructions found, Cancellation cancellation) {
        Subsystem subsystem = plant.subsystem(i);
        List<Integer> direct = IndexLists.where(subsystem.ports(), port -> hasNoFeedthrough(subsystem.d(), port));
        ScalarMatrix<Rounded> response =
                ScalarMatrix.of(subsystem.c(), Rounded::of).times(ScalarMatrix.of(subsystem.bw(), Rounded::of));
        ScalarMatrix<Rational> each = ScalarMatrix.identity(subsystem.ports(), Rational::of);
        for (int port : direct) {
            if (!response.get(port, port).isPositive(CLEARLY)) {
                PortProjection.Rest<Rational> alone = new PortProjection<>(subsystem, Rational::of).rest(port);
                if (isInconsistent(alone)
                        && found.offer(
                                new Witness.PortMismatch(i, each.pickRows(List.of(port))),
                                new Obstruction.PortResponse(
                                        i, port, alone.pivot().value()))) {
                    return;
                }
            }
        }
        for (int first : direct) {
            for (int second : direct) {
                if (first < second
                        && isAsymmetric(response, first, second)
                        && found.offer(
                                new Witness.PortMismatch(i, each.pickRows(List.of(first, second))),
                                new Obstruction.PortAsymmetry(
                                        i,
                                        first,
                                        second,
                                        response.get(second, first).value(),
                                        response.get(first, second).value()))) {
                    return;
                }
            }
        }
        binding.set(
                i,
                areClearlyIndependent(response, direct, cancellation)
                        ? direct
                        : examineTogether(i, direct, found, cancellation));
    }

    /** Returns the binding ports. */
    private List<Integer> examineTogether(
            int i, List<Integer> direct, FoundObstructions found, Cancellation cancellation) {
        PortProjection<Rational> projection = new PortProjection<>(plant.subsystem(i), Rational::of);
        List<Integer> taken = new ArrayList<>();
        for (int port : direct) {
            cancellation.run();
            PortProjection.Rest<Rational> rest = projection.rest(port);
            if (rest.pivot().rounded().isPositive(CLEARLY)) {
                projection.take(rest);
                taken.add(port);
            } else if (isInconsistent(rest)) {
                List<Integer> ports =
                        Stream.concat(taken.stream(), Stream.of(port)).toList();
                if (found.offer(
                        new Witness.PortMismatch(i, mixesBeside(i, ports, taken)),
                        new Obstruction.PortMix(i, ports, !isNonZero(rest.b(), ROUNDING)))) {
                    return List.of();
                }
            }
        }
        return taken;
    }

    /** Returns the mix of these ports that the taken disturbances do not move, and the one that moves no taken output. */
    private ScalarMatrix<Rational> mixesBeside(int i, List<Integer> ports, List<Integer> taken) {
        ScalarMatrix<Rational> response = ScalarMatrix.of(plant.subsystem(i).c(), Rational::of)
                .times(ScalarMatrix.of(plant.subsystem(i).bw(), Rational::of));
        List<ScalarMatrix<Rational>> mixes = Stream.of(response, response.transpose())
                .map(side ->
                        side.pickRows(ports).pickColumns(taken).leftNullSpace().transpose())
                .toList();
        return ScalarMatrix.sideBySide(ports.size(), mixes, Rational::of)
                .transpose()
                .times(ScalarMatrix.identity(response.rows(), Rational::of).pickRows(ports));
    }

    private static boolean hasNoFeedthrough(Matrix d, int port) {
        return IndexLists.where(d.rows(), other -> d.get(port, other) != 0 || d.get(other, port) != 0)
                .isEmpty();
    }

    private static boolean isAsymmetric(ScalarMatrix<Rounded> response, int first, int second) {
        double size = Math.sqrt(response.get(first, first).slack())
                * Math.sqrt(response.get(second, second).slack());
        return response.get(first, second)
                .minus(response.get(second, first))
                .loosened(size)
                .isNonZero(CLEARLY);
    }

    private static boolean areClearlyIndependent(
            ScalarMatrix<Rounded> response, List<Integer> ports, Cancellation cancellation) {
        if (ports.size() <= 1) {
            return ports.stream().allMatch(port -> response.get(port, port).isPositive(CLEARLY));
        }
        QuadraticForm form = new QuadraticForm(response.rows());
        form.add(0, 0, response.plusTranspose());
        return ports.stream().allMatch(port -> response.get(port, port).isPositive(CLEARLY))
                && form.descent(ports, -CLEARLY, cancellation).isEmpty();
    }

    /** {@code Q b = g'} makes {@code g b} positive, unless b and g are both zero. */
    private static boolean isInconsistent(PortProjection.Rest<Rational> rest) {
        if (rest.pivot().rounded().negated().isPositive(CLEARLY)) {
            return true;
        }
        boolean drives = isNonZero(rest.b(), CLEARLY);
        boolean shows = isNonZero(rest.g(), CLEARLY);
        return (rest.pivot().isZero() && (drives || shows))
                || (shows && !isNonZero(rest.b(), ROUNDING))
                || (drives && !isNonZero(rest.g(), ROUNDING));
    }

    private static boolean isNonZero(ScalarMatrix<Rational> vector, double share) {
        for (int row = 0; row < vector.rows(); row++) {
            for (int column = 0; column < vector.columns(); column++) {
                if (vector.get(row, column).rounded().isNonZero(share)) {
                    return true;
                }
            }
        }
        return false;
    }
}
