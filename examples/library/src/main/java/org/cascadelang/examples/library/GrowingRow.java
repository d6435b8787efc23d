package org.cascadelang.examples.library;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.cascadelang.core.Chain;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;

/** Designs controllers for two unstable tanks that warm each other, and then adds a third. */
public final class GrowingRow {
    private static final Matrix ONE = Matrix.of(1);
    private static final Matrix WALL = Matrix.of(0.4);

    private GrowingRow() {}

    public static void main(String[] args) {
        run(System.out::println);
    }

    static Result run(Consumer<String> out) {
        Network pair = Network.builder("Row")
                .design(Design.DEFAULT.withDecay(0.1).withMaxGain(10))
                .add(tank("first", 0.5))
                .add(tank("second", 0.8))
                .couple("first", "second", WALL)
                .couple("second", "first", WALL)
                .build();
        print(new Engine().solve(pair), out);

        Chain row = Chain.of(pair)
                .append(
                        tank("third", 0.3),
                        List.of(new Coupling("second", "third", WALL), new Coupling("third", "second", WALL)));
        // Only the newcomer's gains, and the one term that its neighbour takes on.
        print(row.latest(), out);
        return row.result();
    }

    /** Returns {@code dT/dt = growth T + v + w + u} with the output T. */
    private static Subsystem tank(String name, double growth) {
        return Subsystem.builder(name, Matrix.of(growth))
                .couplingInput(ONE)
                .port(ONE, ONE)
                .actuator(ONE)
                .build();
    }

    private static void print(Result result, Consumer<String> out) {
        out.accept(result.verdict().keyword() + ", with u = + K x");
        for (Gain gain : result.gains()) {
            out.accept(String.format(
                    Locale.ROOT,
                    "  %s <- %s: %.3f",
                    gain.to(),
                    gain.from(),
                    gain.k().get(0, 0)));
        }
    }
}
