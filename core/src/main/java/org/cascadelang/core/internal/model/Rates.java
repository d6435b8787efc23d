package org.cascadelang.core.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.numerics.Sparse;
import org.cascadelang.core.internal.analysis.numerics.Spectrum;

/** How fast each subsystem moves without gains, which sets the tolerance of the goal {@code passive}. */
public final class Rates {
    /** The supply of {@code passive} may be raised by this times {@code rate x'Qx} for each subsystem. */
    public static final double TOLERANCE = 1e-6;

    private final double[] own;
    private final double[] linked;

    public Rates(Network network) {
        own = new double[network.nodes().size()];
        linked = new double[own.length];
        Map<List<String>, Sparse> blocks = new HashMap<>();
        for (Coupling coupling : network.couplings()) {
            if (network.node(coupling.to()) instanceof Subsystem driven) {
                blocks.put(
                        List.of(coupling.to(), coupling.from()),
                        Sparse.of(driven.bv()).times(Sparse.of(coupling.h())));
            }
        }
        for (Subsystem subsystem : network.subsystems()) {
            Sparse a = Sparse.of(subsystem.a());
            Sparse self = blocks.remove(List.of(subsystem.name(), subsystem.name()));
            own[network.indexOf(subsystem.name())] = radius(self == null ? a : a.plus(self));
        }
        blocks.forEach((pair, there) -> {
            Sparse back = blocks.get(List.of(pair.get(1), pair.get(0)));
            if (back != null) {
                int node = network.indexOf(pair.get(0));
                linked[node] = Math.max(linked[node], Math.sqrt(radius(there.times(back))));
            }
        });
    }

    private static double radius(Sparse matrix) {
        return Double.isFinite(matrix.maxAbs()) ? Spectrum.radius(Spectrum.of(matrix)) : 0;
    }

    /** Returns the largest of the spectral radius of {@code F_ii} and the roots of those of {@code F_ij F_ji}. */
    public double of(int node) {
        return Math.max(own[node], linked[node]);
    }

    /** Returns the spectral radius of {@code F_ii}, which no new neighbour changes. */
    public double own(int node) {
        return own[node];
    }

    /** Returns the smallest rate, which holds for a storage across subsystems. */
    public double least() {
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < own.length; node++) {
            least = Math.min(least, of(node));
        }
        return least;
    }
}
