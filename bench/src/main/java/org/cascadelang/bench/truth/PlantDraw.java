package org.cascadelang.bench.truth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.simple.SimpleMatrix;

/** Draws the plant of one seed. Units are powers of two, so a change of them rounds nothing. */
final class PlantDraw {
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);
    private static final List<Goal> GOALS = List.of(Goal.values());
    private static final int MOST_UNIT_BITS = 20;

    private final Random random;
    private final double time;
    private final Map<String, double[]> units = new HashMap<>();
    private final Network.Builder network = Network.builder("Drawn");

    PlantDraw(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        time = unit();
    }

    Network hessenberg(double weakDecades) {
        int n = random.nextInt(1, 6);
        SimpleMatrix a = normal(n, n);
        for (int i = 1; i < n; i++) {
            for (int j = 0; j < i; j++) {
                a.set(i, j, j == i - 1 ? decades(-weakDecades, 0) * random.nextDouble(0.5, 2) : 0);
            }
        }
        return stabilise(a, SimpleMatrix.identity(n).getColumn(0), random.nextBoolean() ? 0 : random.nextDouble());
    }

    Network closeModes() {
        double[] modes = random.doubles(random.nextInt(2, 7), 0.1, 10).toArray();
        modes[1] = modes[0] * (1 + decades(-10, -1));
        return stabilise(SimpleMatrix.diag(modes), SimpleMatrix.ones(modes.length, 1), 0);
    }

    Network unreachable() {
        int n = random.nextInt(2, 6);
        SimpleMatrix a = normal(n, n);
        SimpleMatrix bu = normal(n, 1);
        int lost = random.nextInt(n);
        a.setRow(lost, new SimpleMatrix(1, n));
        a.set(lost, lost, decades(-12, 0));
        bu.set(lost, 0);
        return stabilise(a, bu, 0);
    }

    private Network stabilise(SimpleMatrix a, SimpleMatrix bu, double decay) {
        network.add(subsystem("s", a).actuator(input("s", bu.scale(unit()))).build());
        return network.design(STABLE.withDecay(decay * time)).build();
    }

    /** The plant is {@code 1 - p(0) / p(s) / 2}, for a p with real roots on the left. */
    Network residue() {
        int n = random.nextInt(2, 7);
        double[] p = new double[n + 1];
        p[0] = 1;
        for (int degree = 1; degree <= n; degree++) {
            double root = random.nextDouble(0.5, 8);
            for (int k = degree; k > 0; k--) {
                p[k] += root * p[k - 1];
            }
        }
        SimpleMatrix a = new SimpleMatrix(n, n);
        IntStream.range(0, n).forEach(k -> a.set(0, k, -p[k + 1]));
        IntStream.range(1, n).forEach(k -> a.set(k, k - 1, 1));
        SimpleMatrix c = new SimpleMatrix(1, n);
        c.set(n - 1, -p[n] / 2);
        c.set(random.nextInt(n - 1), random.nextGaussian() * decades(-18, -10));
        network.add(subsystem("s", a)
                .port(input("s", SimpleMatrix.identity(n).getColumn(0)), output(c, "s"))
                .feedthrough(Matrix.of(1))
                .build());
        return network.design(
                        random.nextBoolean()
                                ? Design.DEFAULT
                                : Design.DEFAULT.withGoal(Goal.L2_GAIN).withGamma(2))
                .build();
    }

    /** From force to speed, the gain of a damped oscillator is the inverse of its damping. */
    Network nearGain(int side) {
        double damping = decades(-4, 1);
        SimpleMatrix a = new SimpleMatrix(2, 2, true, 0, 1, -random.nextDouble(0.5, 2), -damping);
        SimpleMatrix speed = new SimpleMatrix(new double[] {0, 1});
        network.add(subsystem("s", a)
                .port(input("s", speed), output(speed.transpose(), "s"))
                .build());
        return network.design(Design.DEFAULT.withGoal(Goal.L2_GAIN).withGamma((1 + side * decades(-12, -1)) / damping))
                .build();
    }

    /**
     * In states {@code z = mix x}, each subsystem loses energy at a rate of 1 and more. Its ports and links have at most unit
     * length, and a link takes 0.1 of that rate, so the gain is below 2 and the output index above 0.5.
     */
    Network planted(double skewDecades) {
        int size = random.nextInt(1, 4);
        List<SimpleMatrix> mixes = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            int n = random.nextInt(1, 4);
            SimpleMatrix turn = SimpleMatrix.wrap(RandomMatrices_DDRM.orthogonal(n, n, random));
            double[] stretches = IntStream.range(0, n)
                    .mapToDouble(k -> decades(0, skewDecades))
                    .toArray();
            SimpleMatrix mix = SimpleMatrix.diag(stretches).mult(turn);
            SimpleMatrix unmix = turn.transpose()
                    .mult(SimpleMatrix.diag(
                            Arrays.stream(stretches).map(each -> 1 / each).toArray()));
            SimpleMatrix skew = normal(n, n);
            SimpleMatrix bu = normal(n, random.nextInt(2));
            SimpleMatrix port = direction(n);
            SimpleMatrix f = skew.minus(skew.transpose()).minus(SimpleMatrix.identity(n));
            SimpleMatrix a =
                    bu.getNumCols() == 0 ? f : f.plus(bu.mult(normal(1, n)).scale(2));
            String name = "s" + i;
            network.add(subsystem(name, unmix.mult(a).mult(mix))
                    .couplingInput(input(name, unmix.mult(direction(n))))
                    .actuator(input(name, unmix.mult(bu)))
                    .port(input(name, unmix.mult(port)), output(port.transpose().mult(mix), name))
                    .build());
            mixes.add(mix);
        }
        for (int i = 1; i < size; i++) {
            couple(i, i - 1, mixes.get(i - 1));
            couple(i - 1, i, mixes.get(i));
        }
        return network.design(anyGoal()).build();
    }

    private Design anyGoal() {
        Design design = Design.DEFAULT.withGoal(GOALS.get(random.nextInt(GOALS.size())));
        if (random.nextBoolean()) {
            design = design.withDecay(0.2 * time * random.nextDouble());
        }
        return switch (design.goal()) {
            case STABLE -> design;
            case L2_GAIN -> random.nextInt(10) == 0 ? design : design.withGamma(2);
            case PASSIVE, STRICTLY_PASSIVE ->
                design.withOutputIndex(random.nextBoolean() ? 0 : 0.5 * random.nextDouble());
        };
    }

    private void couple(int to, int from, SimpleMatrix mix) {
        network.couple(
                "s" + to,
                "s" + from,
                output(direction(mix.getNumRows()).transpose().mult(mix).scale(0.1), "s" + from));
    }

    private Subsystem.Builder subsystem(String name, SimpleMatrix a) {
        units.put(
                name,
                IntStream.range(0, a.getNumRows()).mapToDouble(k -> unit()).toArray());
        return Subsystem.builder(name, output(new SimpleMatrix(input(name, a).toArray()), name));
    }

    private Matrix input(String name, SimpleMatrix columns) {
        return matrix(SimpleMatrix.diag(Objects.requireNonNull(units.get(name)))
                .mult(columns)
                .scale(time));
    }

    private Matrix output(SimpleMatrix rows, String name) {
        return matrix(rows.mult(SimpleMatrix.diag(Arrays.stream(Objects.requireNonNull(units.get(name)))
                .map(unit -> 1 / unit)
                .toArray())));
    }

    private static Matrix matrix(SimpleMatrix matrix) {
        return Matrix.rowMajor(matrix.getNumRows(), matrix.getNumCols(), matrix.getDDRM().data);
    }

    private SimpleMatrix direction(int n) {
        SimpleMatrix column = normal(n, 1);
        return column.divide(column.normF());
    }

    private SimpleMatrix normal(int rows, int columns) {
        return SimpleMatrix.wrap(RandomMatrices_DDRM.rectangleGaussian(rows, columns, 0, 1, random));
    }

    private double decades(double from, double to) {
        return StrictMath.pow(10, from + (to - from) * random.nextDouble());
    }

    private double unit() {
        return Math.scalb(1.0, random.nextInt(-MOST_UNIT_BITS, MOST_UNIT_BITS + 1));
    }
}
