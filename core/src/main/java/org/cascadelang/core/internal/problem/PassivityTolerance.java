package org.cascadelang.core.internal.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.ejml.data.Complex_F64;

/** How fast each subsystem moves without gains, which sets the tolerance of the goal {@code passive}. */
public final class PassivityTolerance {
    /** The supply of {@code passive} may be raised by this times {@code rate x'Qx} for each subsystem. */
    public static final double TOLERANCE = 1e-6;

    /**
     * The tolerance of a fast mode could hide the growth of a slow one. So of a subsystem's rate, only this multiple of
     * its slowest mode is used, though no less than a share that the solver can still resolve.
     */
    private static final double MOST_STIFFNESS = 1e3;

    private static final double LEAST_SHARE = 1e-3;

    /** Beside the loop's slowest decay, a tolerance of this share moves an index by no more than the same share. */
    public static final double NEGLIGIBLE = 1e-4;

    private final double[] slowest;
    private final double[] own;
    private final double[] linked;

    public PassivityTolerance(Network network) {
        own = new double[network.nodes().size()];
        linked = new double[own.length];
        slowest = new double[own.length];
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
            int node = network.indexOf(subsystem.name());
            List<Complex_F64> modes = modes(self == null ? a : a.plus(self));
            own[node] = Spectrum.radius(modes);
            slowest[node] = Spectrum.slowestRate(modes);
        }
        blocks.forEach((pair, there) -> {
            Sparse back = blocks.get(List.of(pair.get(1), pair.get(0)));
            if (back != null) {
                int node = network.indexOf(pair.get(0));
                linked[node] = Math.max(linked[node], Math.sqrt(Spectrum.radius(modes(there.times(back)))));
            }
        });
    }

    /**
     * Returns the largest tolerance, as a rate, that cannot stand in for a decay or an index that the design asks for.
     *
     * @param slowestDecay that of the closed loop, or 0 if it is not known
     */
    public static double cap(Design design, DoubleSupplier slowestDecay) {
        if (design.decay() > 0) {
            return 0;
        }
        boolean asksForExcess = design.inputIndex() > 0 || design.outputIndex() > 0;
        return asksForExcess ? NEGLIGIBLE * Math.max(0, slowestDecay.getAsDouble()) : Double.POSITIVE_INFINITY;
    }

    private static List<Complex_F64> modes(Sparse matrix) {
        return Double.isFinite(matrix.maxAbs()) ? Spectrum.of(matrix) : List.of();
    }

    /** Returns at most the largest of the spectral radius of {@code F_ii} and the roots of those of {@code F_ij F_ji}. */
    public double of(int node) {
        return usable(node, Math.max(own[node], linked[node]));
    }

    /** Returns the same from {@code F_ii} alone, which no new neighbour changes. */
    public double own(int node) {
        return usable(node, own[node]);
    }

    private double usable(int node, double rate) {
        return Math.max(LEAST_SHARE * rate, Math.min(rate, MOST_STIFFNESS * slowest[node]));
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
