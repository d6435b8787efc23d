package org.cascadelang.generator.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;

/** The documented law and its anti-windup, computed straight from the gains. */
final class ReferenceController {
    private final RandomLaws laws;
    private final List<Subsystem> subsystems;
    private Map<String, double[]> states = new HashMap<>();
    private int limitsReached;
    private int integralsHeld;

    ReferenceController(RandomLaws laws) {
        this.laws = laws;
        subsystems = laws.builder().build().subsystems();
        subsystems.forEach(
                each -> states.put(each.name(), new double[laws.statesOf(each).size()]));
    }

    boolean hasUsedItsAntiWindup() {
        return integralsHeld > 0 && limitsReached > integralsHeld;
    }

    double[] step(double[] measured, double[] setPoints) {
        Map<String, double[]> messages = deviations(measured, setPoints);
        Map<String, double[]> next = new HashMap<>();
        DoubleStream.Builder controls = DoubleStream.builder();
        for (Subsystem subsystem : subsystems) {
            int p = subsystem.controls();
            double[] rows = Arrays.copyOf(
                    subsystem.u0().toRowMajor(), p + laws.statesOf(subsystem).size());
            for (Gain gain : laws.gains()) {
                if (gain.to().equals(subsystem.name())) {
                    double[] term = times(gain.k(), messages.get(gain.from()));
                    Arrays.setAll(rows, i -> rows[i] + term[i]);
                }
            }
            double[] c = Arrays.copyOfRange(rows, p, rows.length);
            IntStream.range(0, p).forEach(j -> controls.add(limit(subsystem, j, rows[j], c)));
            next.put(subsystem.name(), c);
        }
        states = next;
        return controls.build().toArray();
    }

    private double limit(Subsystem subsystem, int control, double computed, double[] next) {
        Limit limit = subsystem.limits().get(control);
        if (limit.contains(computed)) {
            return computed;
        }
        limitsReached++;
        double applied = Math.max(limit.min(), Math.min(limit.max(), computed));
        ControllerStates own = laws.statesOf(subsystem);
        Arrays.setAll(next, i -> next[i] + own.sampledFromControl().get(i, control) * (applied - computed));
        Matrix k = laws.gains().stream()
                .filter(gain ->
                        gain.to().equals(subsystem.name()) && gain.from().equals(gain.to()))
                .findFirst()
                .orElseThrow()
                .k();
        double[] old = states.get(subsystem.name());
        for (int i = 0; i < own.integrals(); i++) {
            if (k.get(control, measuredAtRest(subsystem).length + i) * (next[i] - old[i]) * (computed - applied) > 0) {
                next[i] = old[i];
                integralsHeld++;
            }
        }
        return applied;
    }

    private Map<String, double[]> deviations(double[] measured, double[] setPoints) {
        PrimitiveIterator.OfDouble m = Arrays.stream(measured).iterator();
        PrimitiveIterator.OfDouble r = Arrays.stream(setPoints).iterator();
        Map<String, double[]> messages = new HashMap<>();
        for (Subsystem subsystem : subsystems) {
            DoubleStream.Builder message = DoubleStream.builder();
            Arrays.stream(measuredAtRest(subsystem)).forEach(m0 -> message.add(m.nextDouble() - m0));
            Arrays.stream(states.get(subsystem.name())).forEach(message);
            Arrays.stream(times(subsystem.regulated().matrix(), subsystem.x0().toRowMajor()))
                    .forEach(r0 -> message.add(r.nextDouble() - r0));
            messages.put(subsystem.name(), message.build().toArray());
        }
        return messages;
    }

    private static double[] measuredAtRest(Subsystem subsystem) {
        double[] x0 = subsystem.x0().toRowMajor();
        return subsystem.measured().map(sensors -> times(sensors.matrix(), x0)).orElse(x0);
    }

    private static double[] times(Matrix matrix, double[] vector) {
        return IntStream.range(0, matrix.rows())
                .mapToDouble(i -> IntStream.range(0, vector.length)
                        .mapToDouble(j -> matrix.get(i, j) * vector[j])
                        .sum())
                .toArray();
    }
}
