package org.cascadelang.core.internal.analysis;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;

/** Loops whose answers are known in closed form. Their controllers are fixed gains. */
public final class KnownLoops {
    public static final Monitor CANCELLED = new Monitor() {
        @Override
        public boolean isCancelled() {
            return true;
        }
    };

    private KnownLoops() {}

    /** Reads rows such as {@code "0 1; -1 0"}. */
    public static Matrix matrix(String text) {
        return Matrix.of(Arrays.stream(text.split(";", -1))
                .map(row -> Arrays.stream(row.trim().split(" +", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Returns {@code dx/dt = A x + B (u + w)}, {@code u = K x}, {@code y = B'x}. */
    public static Network controlled(String a, String b, String k) {
        Matrix input = matrix(b);
        Matrix output = entries(input.columns(), input.rows(), (row, column) -> input.get(column, row));
        return Network.builder("Single")
                .add(Subsystem.builder("s", matrix(a))
                        .actuator(input)
                        .port(input, output)
                        .build())
                .fixGain("s", "s", matrix(k))
                .build();
    }

    /** Returns a plant without a controller. */
    public static Network ported(String a, String b, String c, String d) {
        return Network.builder("Single")
                .add(Subsystem.builder("s", matrix(a))
                        .port(matrix(b), matrix(c))
                        .feedthrough(matrix(d))
                        .build())
                .build();
    }

    /**
     * Returns a ring of lags {@code dx/dt = a x + u + w} with {@code u = k x} and {@code y = x}, joined by diffusion of
     * this rate. Its uniform mode is the lag alone.
     */
    public static Network ring(int size, double a, double k, double diffusion) {
        Network.Builder ring = Network.builder("Ring");
        Matrix one = Matrix.of(1);
        for (int i = 0; i < size; i++) {
            String name = "s" + i;
            String next = "s" + (i + 1) % size;
            ring.add(Subsystem.builder(name, Matrix.of(a - 2 * diffusion))
                            .couplingInput(one)
                            .actuator(one)
                            .port(one, one)
                            .build())
                    .couple(name, next, Matrix.of(diffusion))
                    .couple(next, name, Matrix.of(diffusion))
                    .fixGain(name, name, Matrix.of(k));
        }
        return ring.build();
    }

    /** Returns a single subsystem in random units of state and control, running this many times faster. */
    public static Network rescaled(Network network, double speed, Random random) {
        Subsystem plant = network.subsystems().get(0);
        int n = plant.states();
        double[] t =
                random.doubles(n, -6, 6).map(decades -> Math.pow(10, decades)).toArray();
        double unit = Math.pow(10, random.nextDouble(-6, 6));
        Network.Builder scaled = Network.builder(network.name())
                .add(Subsystem.builder(
                                "s",
                                entries(n, n, (i, j) -> speed * t[i] * plant.a().get(i, j) / t[j]))
                        .actuator(entries(
                                n,
                                plant.controls(),
                                (i, j) -> speed * unit * t[i] * plant.bu().get(i, j)))
                        .port(
                                entries(
                                        n,
                                        plant.ports(),
                                        (i, j) -> speed * t[i] * plant.bw().get(i, j)),
                                entries(plant.ports(), n, (i, j) -> plant.c().get(i, j) / t[j]))
                        .feedthrough(plant.d())
                        .build());
        for (Gain gain : network.fixedGains()) {
            scaled.fixGain(
                    "s", "s", entries(plant.controls(), n, (i, j) -> gain.k().get(i, j) / t[j] / unit));
        }
        return scaled.build();
    }

    private static Matrix entries(int height, int width, ToDoubleBiFunction<Integer, Integer> entry) {
        double[] values = new double[height * width];
        Arrays.setAll(values, at -> entry.applyAsDouble(at / width, at % width));
        return Matrix.rowMajor(height, width, values);
    }
}
