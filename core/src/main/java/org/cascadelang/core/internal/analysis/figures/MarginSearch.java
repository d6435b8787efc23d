package org.cascadelang.core.internal.analysis.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.ActuatorMargins;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.Complex_F64;

/**
 * Finds the margins at each actuator, from its own entry of M. The critical factor is real where M is, and has the
 * size 1 where the real part of M is -1/2.
 */
final class MarginSearch {
    /** A gain margin beyond this factor is rounding. */
    private static final double UNLIMITED = 1e7;

    private final RunningLoop loop;
    private final ActuatorResponse response;
    private final double[] grid;
    private final Monitor monitor;

    private MarginSearch(RunningLoop loop, Monitor monitor) {
        this.loop = loop;
        this.monitor = monitor;
        response = new ActuatorResponse(loop);
        grid = response.grid();
    }

    static List<ActuatorMargins> of(RunningLoop loop, int[] controls, Monitor monitor) {
        return controls.length == 0 ? List.of() : new MarginSearch(loop, monitor).at(controls);
    }

    private List<ActuatorMargins> at(int[] controls) {
        Complex_F64[][] values = new Complex_F64[controls.length][grid.length];
        for (int k = 0; k < grid.length; k++) {
            Cancellation.poll(monitor);
            response.tune(grid[k]);
            for (int j = 0; j < controls.length; j++) {
                values[j][k] = own(controls[j]);
            }
        }
        List<RunningLoop.SignalName> names = loop.names(Subsystem::controls, Signals::control);
        return IntStream.range(0, controls.length)
                .mapToObj(j -> margins(names.get(controls[j]), controls[j], values[j]))
                .toList();
    }

    private Complex_F64 own(int control) {
        return response.column(control, control).get(0);
    }

    private ActuatorMargins margins(RunningLoop.SignalName name, int control, Complex_F64[] values) {
        List<Complex_F64> reals = new ArrayList<>();
        // A pole at 0 that the actuator does not move leaves M without a value there, but with a limit.
        reals.add(values[loop.slowest().modulus() < grid[1] ? 1 : 0]);
        if (loop.isSampled()) {
            reals.add(values[values.length - 1]);
        }
        double phase = Double.POSITIVE_INFINITY;
        double delay = Double.POSITIVE_INFINITY;
        for (int k = 1; k + 1 < grid.length; k++) {
            Cancellation.poll(monitor);
            if (values[k].imaginary * values[k + 1].imaginary < 0 && values[k].getMagnitude() * UNLIMITED > 1) {
                response.changeBetween(grid[k], grid[k + 1], () -> own(control).imaginary > 0);
                reals.add(own(control));
            }
            if ((values[k].real + 0.5) * (values[k + 1].real + 0.5) < 0) {
                double crossover = response.changeBetween(grid[k], grid[k + 1], () -> own(control).real > -0.5);
                double lag = ActuatorResponse.criticalLag(own(control));
                phase = Math.min(phase, Math.min(lag, 2 * Math.PI - lag));
                delay = Math.min(delay, lag / crossover);
            }
        }
        double[] factors = reals.stream()
                .mapToDouble(m -> ActuatorResponse.criticalFactor(m).real)
                .filter(factor -> factor * UNLIMITED > 1 && factor < UNLIMITED)
                .toArray();
        return new ActuatorMargins(
                name.subsystem(),
                name.signal(),
                Arrays.stream(factors).filter(factor -> factor <= 1).max().orElse(0),
                Arrays.stream(factors).filter(factor -> factor >= 1).min().orElse(Double.POSITIVE_INFINITY),
                Math.toDegrees(phase),
                delay);
    }
}
