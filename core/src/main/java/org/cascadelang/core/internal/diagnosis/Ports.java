package org.cascadelang.core.internal.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.diagnosis.numbers.Exact;
import org.cascadelang.core.internal.diagnosis.numbers.Indices;
import org.cascadelang.core.internal.diagnosis.numbers.Rounded;
import org.cascadelang.core.internal.diagnosis.numbers.Scalar;
import org.cascadelang.core.internal.diagnosis.numbers.Table;

/**
 * Passivity forces {@code Q Bw = C'} on the ports without feedthrough. So {@code C Bw = Bw'Q Bw} must be symmetric,
 * and positive definite where the columns of Bw are independent.
 */
final class Ports {
    /** Above the tolerance to which a certificate must meet {@code Q Bw = C'}. */
    private static final double CLEARLY = 1e-8;

    private static final double ROUNDING = 1e-15;

    private final Plant plant;
    private final List<List<Integer>> binding;

    private Ports(Plant plant) {
        this.plant = plant;
        binding = new ArrayList<>(Collections.nCopies(plant.size(), List.of()));
    }

    static Ports examine(Plant plant, Flaws flaws, Watch watch) {
        Ports ports = new Ports(plant);
        if (plant.asksForPassivity() && plant.design().inputIndex() == 0) {
            for (int i : Indices.where(plant.size(), index -> !flaws.isBlamed(index))) {
                watch.attempt(() -> ports.examine(i, watch).ifPresent(flaws::add));
            }
        }
        return ports;
    }

    /** Returns independent ports on which {@code Q Bw = C'} must hold, and where {@code C Bw} is positive definite. */
    List<Integer> binding(int i) {
        return binding.get(i);
    }

    /** Returns the projection for the binding ports. */
    <T extends Scalar<T>> Projection<T> projection(int i, DoubleFunction<T> arithmetic) {
        Projection<T> projection = new Projection<>(plant.subsystem(i), arithmetic);
        binding(i).forEach(port -> projection.take(projection.rest(port)));
        return projection;
    }

    private Optional<Flaw> examine(int i, Watch watch) {
        Subsystem subsystem = plant.subsystem(i);
        List<Integer> direct = Indices.where(subsystem.ports(), port -> hasNoFeedthrough(subsystem.d(), port));
        Table<Rounded> response = Table.of(subsystem.c(), Rounded::of).times(Table.of(subsystem.bw(), Rounded::of));
        PortFlaws flaws = new PortFlaws(subsystem, i);
        for (int port : direct) {
            if (!response.get(port, port).isPositive(CLEARLY)) {
                Projection.Rest<Exact> alone = new Projection<>(subsystem, Exact::of).rest(port);
                if (isFlawed(alone)) {
                    return Optional.of(flaws.ofOne(port, alone.pivot().value()));
                }
            }
        }
        for (int first : direct) {
            for (int second : direct) {
                if (first < second && isAsymmetric(response, first, second)) {
                    return Optional.of(flaws.notReciprocal(first, second, response));
                }
            }
        }
        if (areClearlyIndependent(response, direct, watch)) {
            binding.set(i, direct);
            return Optional.empty();
        }
        return examineTogether(i, direct, flaws, watch);
    }

    private Optional<Flaw> examineTogether(int i, List<Integer> direct, PortFlaws flaws, Watch watch) {
        Projection<Exact> projection = new Projection<>(plant.subsystem(i), Exact::of);
        List<Integer> taken = new ArrayList<>();
        for (int port : direct) {
            watch.poll();
            Projection.Rest<Exact> rest = projection.rest(port);
            if (rest.pivot().rounded().isPositive(CLEARLY)) {
                projection.take(rest);
                taken.add(port);
            } else if (isFlawed(rest)) {
                return Optional.of(flaws.ofSeveral(taken, port, !isNonZero(rest.b(), ROUNDING)));
            }
        }
        binding.set(i, taken);
        return Optional.empty();
    }

    private static boolean hasNoFeedthrough(Matrix d, int port) {
        return Indices.where(d.rows(), other -> d.get(port, other) != 0 || d.get(other, port) != 0)
                .isEmpty();
    }

    private static boolean isAsymmetric(Table<Rounded> response, int first, int second) {
        double size = Math.sqrt(response.get(first, first).slack())
                * Math.sqrt(response.get(second, second).slack());
        return response.get(first, second)
                .minus(response.get(second, first))
                .loosened(size)
                .isNonZero(CLEARLY);
    }

    private static boolean areClearlyIndependent(Table<Rounded> response, List<Integer> ports, Watch watch) {
        if (ports.size() <= 1) {
            return ports.stream().allMatch(port -> response.get(port, port).isPositive(CLEARLY));
        }
        Form form = new Form(response.rows());
        form.add(0, 0, response.plusTranspose());
        return ports.stream().allMatch(port -> response.get(port, port).isPositive(CLEARLY))
                && form.descent(ports, -CLEARLY, watch).isEmpty();
    }

    /** {@code Q b = g'} makes {@code g b} positive, unless b and g are both zero. */
    private static boolean isFlawed(Projection.Rest<Exact> rest) {
        if (rest.pivot().rounded().negated().isPositive(CLEARLY)) {
            return true;
        }
        boolean drives = isNonZero(rest.b(), CLEARLY);
        boolean shows = isNonZero(rest.g(), CLEARLY);
        return (rest.pivot().isZero() && (drives || shows))
                || (shows && !isNonZero(rest.b(), ROUNDING))
                || (drives && !isNonZero(rest.g(), ROUNDING));
    }

    private static boolean isNonZero(Table<Exact> vector, double share) {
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
