package org.cascadelang.generator.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cascadelang.core.CrossStorage;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;

/** The two sides of a certificate's inequality along one simulation, whose disturbance is constant between rows. */
final class Energy {
    private final Result result;
    private final Sparse storage;
    private final ClosedLoop loop;
    private double supplied;
    private double lastTime;
    private double lastRate;
    private double[] lastW;

    Energy(Result result) {
        this.result = result;
        Network network = result.network();
        loop = ClosedLoop.of(network, result.gains());
        int[] at = ClosedLoop.offsets(network, Subsystem::states);
        Sparse.Builder q = new Sparse.Builder(loop.states(), loop.states());
        result.stages()
                .forEach(stage ->
                        q.add(at[network.indexOf(stage.name())], at[network.indexOf(stage.name())], stage.q()));
        for (CrossStorage cross : result.crossStorage()) {
            q.addMirrored(at[network.indexOf(cross.to())], at[network.indexOf(cross.from())], Sparse.of(cross.q()));
        }
        storage = q.build();
        lastW = new double[loop.ports()];
    }

    /** Returns {@code x'Qx / 2}. */
    double stored(double[] x) {
        return dot(x, storage.times(x)) / 2;
    }

    /** Returns the integral of the supply up to this row, by trapezoids. It must see every row, in order. */
    double supplied(double time, double[] x, double[] w) {
        supplied += (time - lastTime) * (lastRate + supply(x, lastW)) / 2;
        lastTime = time;
        lastRate = supply(x, w);
        lastW = w.clone();
        return supplied;
    }

    private double supply(double[] x, double[] w) {
        double[] y = loop.c().times(x);
        double[] direct = loop.d().times(w);
        Arrays.setAll(y, i -> y[i] + direct[i]);
        Design design = result.network().design();
        if (design.goal() == Goal.L2_GAIN) {
            double gamma = result.gamma().orElseThrow();
            return (gamma * gamma * dot(w, w) - dot(y, y)) / 2;
        }
        return dot(w, y) - design.inputIndex() * dot(w, w) - design.outputIndex() * dot(y, y);
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(i -> first[i] * second[i])
                .sum();
    }
}
