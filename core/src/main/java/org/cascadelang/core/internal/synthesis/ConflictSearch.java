package org.cascadelang.core.internal.synthesis;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cascadelang.core.internal.lmi.Patience;
import org.cascadelang.core.internal.lmi.Solution.Status;

/** Shrinks an infeasible set of subsystems. A set that holds an infeasible one is infeasible, so halving works. */
final class ConflictSearch {
    /** Up to this many subsystems, each is tried for whether the conflict needs it, and the shortage is measured. */
    private static final int FEW = 24;

    private static final int MOST_DOUBLINGS = 6;

    private final Plant plant;
    private final Watch watch;

    ConflictSearch(Plant plant, Watch watch) {
        this.plant = plant;
        this.watch = watch;
    }

    /** @param infeasible positions, ascending */
    Conflict narrow(int[] infeasible) {
        int[] set = infeasible;
        int root = set[set.length - 1];
        // The member that completes a conflict belongs to it. On a chain, growing from there twice finds both ends.
        for (int pass = 0; pass < 3 && set.length > 1; pass++) {
            int[] outwards = outwardsFrom(root, set);
            int count = shortestInfeasibleStart(outwards);
            root = outwards[count - 1];
            set = sorted(outwards, count);
        }
        if (set.length > FEW) {
            return new Conflict(plant.names(set), OptionalDouble.empty());
        }
        for (int position : set.clone()) {
            int[] without = Arrays.stream(set).filter(other -> other != position).toArray();
            if (without.length > 0 && isInfeasible(without)) {
                set = without;
            }
        }
        return new Conflict(plant.names(set), shortage(set));
    }

    /** Orders a set by the distance from one of its members. What is not connected to that comes last. */
    private int[] outwardsFrom(int root, int[] set) {
        boolean[] seen = new boolean[set.length];
        int[] order = new int[set.length];
        int count = 0;
        int next = 0;
        for (int seed : IntStream.concat(IntStream.of(root), Arrays.stream(set)).toArray()) {
            count = visit(seed, set, seen, order, count);
            for (; next < count; next++) {
                for (int neighbour : plant.neighbours(order[next])) {
                    count = visit(neighbour, set, seen, order, count);
                }
            }
        }
        return order;
    }

    private static int visit(int position, int[] set, boolean[] seen, int[] order, int count) {
        int index = Arrays.binarySearch(set, position);
        if (index < 0 || seen[index]) {
            return count;
        }
        seen[index] = true;
        order[count] = position;
        return count + 1;
    }

    private int shortestInfeasibleStart(int[] order) {
        int feasible = 0;
        int infeasible = order.length;
        while (infeasible - feasible > 1) {
            int count = Math.min(2 * feasible + 1, (feasible + infeasible) / 2);
            if (isInfeasible(sorted(order, count))) {
                infeasible = count;
            } else {
                feasible = count;
            }
        }
        return infeasible;
    }

    private static int[] sorted(int[] order, int count) {
        return Arrays.stream(order, 0, count).sorted().toArray();
    }

    private boolean isInfeasible(int[] set) {
        return status(plant, set, Patience.FULL) == Status.INFEASIBLE;
    }

    private Status status(Plant variant, int[] set, Patience patience) {
        try {
            Window window = Window.alone(variant, set);
            return Solver.isWide(window, Cover.exact(window))
                    ? Status.STALLED
                    : Trial.feasibility(window, patience, watch);
        } catch (Impasse noStorageFitsAPort) {
            return Status.INFEASIBLE;
        }
    }

    /** Finds the added damping that suffices to two digits, by bisection on its logarithm. */
    private OptionalDouble shortage(int[] set) {
        double enough = fastestRate(set);
        double factor = 4;
        for (int doubling = 0; !suffices(set, enough); doubling++, factor *= factor) {
            if (doubling == MOST_DOUBLINGS) {
                return OptionalDouble.empty();
            }
            enough *= factor;
        }
        double tooLittle = enough * 1e-12;
        while (enough > 1.03 * tooLittle) {
            double middle = Math.sqrt(enough) * Math.sqrt(tooLittle);
            if (suffices(set, middle)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        return OptionalDouble.of(enough);
    }

    private double fastestRate(int[] set) {
        try {
            return Units.frames(Window.alone(plant, set)).stream()
                    .mapToDouble(Frame::typicalRate)
                    .max()
                    .orElseThrow();
        } catch (Impasse noStorageFitsAPort) {
            return 1;
        }
    }

    private boolean suffices(int[] set, double damping) {
        return status(plant.damped(damping), set, Patience.BRIEF) == Status.FEASIBLE;
    }
}
