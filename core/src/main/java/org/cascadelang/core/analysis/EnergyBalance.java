package org.cascadelang.core.analysis;

import java.util.stream.IntStream;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Stage;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.SupplyRate;

/** The two sides of a certificate's inequality along one simulation, whose disturbance is constant between rows. */
public final class EnergyBalance {
    private final ClosedLoop loop;
    private final int[] plantStates;
    private final int[] controllerStates;
    private final Sparse storage;
    private final SupplyRate rate;
    private double supplied;
    private double lastTime;
    private double lastRate;
    private double[] lastW;

    EnergyBalance(Result result) {
        Network network = result.network();
        loop = ClosedLoop.of(network, result.gains());
        plantStates = loop.layout().plantStates();
        controllerStates = loop.layout().controllerStates();
        storage = loop.storage(result.stages().stream().map(Stage::q).toList(), result.crossStorage());
        rate = Claim.of(
                        result.gamma().isPresent()
                                ? network.design().withGamma(result.gamma().getAsDouble())
                                : network.design())
                .supply()
                .orElse(new SupplyRate(0, 0, 0));
        lastW = new double[loop.ports()];
    }

    /** Returns the storage {@code V = x'Qx / 2}, with the states of the controllers in x. */
    public double stored(SimulationRow row) {
        double[] z = state(row);
        return Dense.dot(z, storage.times(z)) / 2;
    }

    /** Returns the integral of the supply up to this row, by trapezoids. It must see every row, in order. */
    public double supplied(SimulationRow row) {
        double[] z = state(row);
        supplied += (row.time() - lastTime) * (lastRate + supply(z, lastW)) / 2;
        lastTime = row.time();
        lastRate = supply(z, row.w());
        lastW = row.w().clone();
        return supplied;
    }

    private double[] state(SimulationRow row) {
        double[] z = new double[loop.states()];
        IntStream.range(0, plantStates.length).forEach(i -> z[plantStates[i]] = row.x()[i]);
        IntStream.range(0, controllerStates.length).forEach(i -> z[controllerStates[i]] = row.c()[i]);
        return z;
    }

    private double supply(double[] z, double[] w) {
        double[] y = loop.c().times(z);
        double[] direct = loop.d().times(w);
        return IntStream.range(0, w.length)
                .mapToDouble(i -> rate.at(w[i], y[i] + direct[i]))
                .sum();
    }
}
