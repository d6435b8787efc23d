package org.cascadelang.core.internal.analysis.figures;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.Complex_F64;

/** Estimates how much later all controls together may act, from the eigenvalues of M as from its entries for one. */
public final class CommonDelayMargin {
    private static final int MOST_CONTROLS = 16;

    private final ActuatorResponse response;
    private final int[] controls;

    private CommonDelayMargin(RunningLoop loop) {
        response = new ActuatorResponse(loop);
        controls = loop.activeControls();
    }

    /** Empty if there are too many controls, or no delay seems too long. */
    public static OptionalDouble of(RunningLoop loop, Monitor monitor) {
        return loop.activeControls().length > MOST_CONTROLS
                ? OptionalDouble.empty()
                : new CommonDelayMargin(loop).search(monitor);
    }

    private OptionalDouble search(Monitor monitor) {
        double[] grid = response.grid();
        DoubleStream.Builder delays = DoubleStream.builder();
        response.tune(grid[1]);
        long count = beyondCrossover();
        for (int k = 1; k + 1 < grid.length; k++) {
            Cancellation.poll(monitor);
            response.tune(grid[k + 1]);
            long last = beyondCrossover();
            double from = grid[k];
            // Each eigenvalue that crosses between two frequencies has a crossover of its own.
            for (int found = 0; count != last && found < controls.length; found++) {
                long before = count;
                double crossover = response.changeBetween(from, grid[k + 1], () -> beyondCrossover() == before);
                eigenvalues().stream()
                        .min(Comparator.comparingDouble(m -> Math.abs(m.real + 0.5)))
                        .ifPresent(m -> delays.add(ActuatorResponse.criticalLag(m) / crossover));
                from = Math.min(grid[k + 1], crossover + 1e-3 * (grid[k + 1] - grid[k]));
                response.tune(from);
                count = beyondCrossover();
            }
            count = last;
        }
        return delays.build().filter(Double::isFinite).min();
    }

    private long beyondCrossover() {
        return eigenvalues().stream().filter(m -> m.real < -0.5).count();
    }

    /** The real form of a complex matrix has the conjugates too. A shift upward tells them apart. */
    private List<Complex_F64> eigenvalues() {
        int p = controls.length;
        Sparse.Builder builder = new Sparse.Builder(2 * p, 2 * p);
        for (int j = 0; j < p; j++) {
            List<Complex_F64> column = response.column(controls[j], controls);
            for (int i = 0; i < p; i++) {
                Complex_F64 entry = column.get(i);
                builder.add(i, j, entry.real).add(p + i, p + j, entry.real);
                builder.add(p + i, j, entry.imaginary).add(i, p + j, -entry.imaginary);
            }
        }
        Sparse form = builder.build();
        if (!Double.isFinite(form.norm())) {
            return List.of();
        }
        double shift = 1 + form.similar(Balance.scales(form)).norm();
        Sparse upward =
                new Sparse.Builder(2 * p, 2 * p).addIdentity(p, 0, p).build().times(shift);
        return Spectrum.of(form.plus(upward).minus(upward.transpose())).stream()
                .filter(value -> value.imaginary > 0)
                .map(value -> new Complex_F64(value.real, value.imaginary - shift))
                .toList();
    }
}
