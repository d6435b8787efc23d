package org.cascadelang.core.internal.synthesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.synthesis.Window.Border;
import org.cascadelang.core.internal.synthesis.Window.SchurBlock;
import org.cascadelang.core.internal.synthesis.Window.StateBlock;

/**
 * A unit and a rate for each state of a window, in which its storage and its dissipation are of the order of 1.
 *
 * <p>A state is balanced so that as much flows into it as out of it. The units spread from the ports and fronts, which
 * fix the scale of energy, and never start from those of the file. So any change of units leads to the same problem.
 */
final class StateScaling {
    private static final int SWEEPS = 3;
    private static final int MOST_SWEEPS = 200;
    private static final double UNSETTLED = 2;
    private static final double SETTLED = 1.02;

    /** For each time that the units have drifted by this power of two, they lean back by a factor of two. */
    private static final int FREE_DRIFT = 4;

    private static final int MOST_LEAN = 2;

    /** The binary logarithm of the most that the units of one window may span. */
    private static final double MOST_DRIFT = 250;

    private final List<States> members = new ArrayList<>();

    private StateScaling(Window window) {
        window.localDynamics.forEach(dynamics -> members.add(new States(dynamics)));
        for (StateBlock flow : window.flows) {
            members.get(flow.to()).inflows.add(flow);
            members.get(flow.from()).outflows.add(flow);
        }
        for (SchurBlock schurBlock : window.schurBlocks) {
            schurBlock.borders().forEach(border -> members.get(border.member()).schurBlock(border));
        }
        findRates();
        spread(false);
        boolean isSilent =
                members.stream().allMatch(states -> states.dynamics.port().isSilent());
        if (isSilent
                && window.schurBlocks.isEmpty()
                && members.size() > 1
                && members.stream().anyMatch(states -> Math.abs(states.exponent()) > MOST_DRIFT)) {
            level();
        }
        settle();
        if (isSilent && members.stream().anyMatch(States::isHeldBothWays)) {
            leanTowardsOne();
        }
    }

    /**
     * Down a one-way chain each stage gets a larger unit than the one before, and in a long one they leave the range of
     * doubles. So the trend is cut to what fits, which asks for gains that amplify less.
     */
    private void level() {
        for (States states : members) {
            Arrays.fill(states.units, 0);
            states.visited = false;
        }
        spread(true);
        States last = members.stream()
                .max(Comparator.comparingInt(states -> states.depth))
                .orElseThrow();
        double kept = Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, last.offset));
        for (States states : members) {
            double exponent = states.offset - kept / 2 - (last.offset - kept) * states.depth / Math.max(1, last.depth);
            double factor = StrictMath.pow(2, Math.max(-MOST_DRIFT, Math.min(MOST_DRIFT, exponent)));
            Arrays.setAll(states.units, k -> factor * states.units[k]);
        }
    }

    /** A few sweeps suffice, unless the units have spread along an entry that is only a residue of rounding. */
    private void settle() {
        double change = 1;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            change = sweep();
        }
        if (change > UNSETTLED) {
            for (int sweep = SWEEPS; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
                change = sweep();
            }
        }
    }

    /** Returns the largest factor by which a unit has changed. */
    private double sweep() {
        double change = 1;
        for (States states : members) {
            change = Math.max(change, states.rebalance());
        }
        return change;
    }

    /** Without ports each storage is scaled by the one before, and a long chain would drift out of the doubles' range. */
    private void leanTowardsOne() {
        int least = Integer.MAX_VALUE;
        int most = Integer.MIN_VALUE;
        for (double unit : members.get(members.size() - 1).units) {
            least = Math.min(least, Math.getExponent(unit));
            most = Math.max(most, Math.getExponent(unit));
        }
        int drift = Math.max(0, least - FREE_DRIFT) + Math.min(0, most + FREE_DRIFT);
        double factor = Math.scalb(1.0, -Math.max(-MOST_LEAN, Math.min(MOST_LEAN, drift / FREE_DRIFT)));
        members.forEach(states -> Arrays.setAll(states.units, k -> factor * states.units[k]));
    }

    /** Returns the scaling of each member. */
    static List<ScaledBasis> scalings(Window window) {
        List<ScaledBasis> scalings = new ArrayList<>();
        new StateScaling(window).members.forEach(states -> scalings.add(states.scaling()));
        return scalings;
    }

    private void findRates() {
        double fastest = 0;
        for (States states : members) {
            fastest = Math.max(fastest, states.findRate());
        }
        for (States states : members) {
            states.rate = states.rate > 0 ? states.rate : fastest > 0 ? fastest : 1;
        }
    }

    /** Visits the members outwards from the first that has a scale of its own. */
    private void spread(boolean isRelative) {
        Deque<States> waiting = new ArrayDeque<>();
        for (int pass = 0; pass < 2; pass++) {
            for (States seed : members) {
                if (!seed.visited && (pass == 1 || seed.hasOwnScale())) {
                    seed.visited = true;
                    waiting.add(seed);
                }
                for (States next = waiting.poll(); next != null; next = waiting.poll()) {
                    next.assignUnits();
                    if (isRelative) {
                        next.moveScaleToOffset();
                    }
                    for (StateBlock flow : next.inflows) {
                        States neighbour = members.get(flow.from());
                        if (!neighbour.visited) {
                            neighbour.visited = true;
                            neighbour.depth = next.depth + 1;
                            neighbour.offset = next.offset;
                            waiting.add(neighbour);
                        }
                    }
                }
            }
        }
    }

    /** The states of one member. A unit of zero is not known yet. */
    private final class States {
        final LocalDynamics dynamics;
        final List<StateBlock> inflows = new ArrayList<>(2);
        final List<StateBlock> outflows = new ArrayList<>(2);
        final double[] units;

        /** For each state, the sums of the squares of the entries from and to Schur blocks. */
        final double[] fed;

        final double[] drained;

        /** How fast it moves by itself, and how fast with all that it must withstand. */
        double ownRate;

        double rate;
        boolean visited;

        /** Its distance from the member at which the units began, and the power of two that has been taken out of its own. */
        int depth;

        double offset;

        States(LocalDynamics dynamics) {
            this.dynamics = dynamics;
            units = new double[dynamics.states()];
            fed = new double[units.length];
            drained = new double[units.length];
            for (int k = 0; k < units.length; k++) {
                fed[k] = Math.abs(dynamics.port().loss().get(k, k));
            }
        }

        void schurBlock(Border border) {
            for (int k = 0; k < units.length; k++) {
                fed[k] += Dense.rowSquares(border.in(), k);
                drained[k] += Dense.columnSquares(border.out(), k);
            }
        }

        /** Returns the mean of the units' binary logarithms. */
        double exponent() {
            return Arrays.stream(units).map(StrictMath::log).average().orElseThrow() / StrictMath.log(2);
        }

        void moveScaleToOffset() {
            double exponent = exponent();
            offset += exponent;
            Arrays.setAll(units, k -> units[k] / StrictMath.pow(2, exponent));
        }

        boolean hasOwnScale() {
            boolean found = dynamics.port().match().rank() > 0;
            for (int k = 0; k < units.length; k++) {
                found |= fed[k] > 0 || drained[k] > 0;
            }
            return found;
        }

        /** A one-way link bounds the storage from one side only, and leaning on that bound would use up the margin. */
        boolean isHeldBothWays() {
            return Arrays.stream(fed).sum() > 0 && Arrays.stream(drained).sum() > 0;
        }

        double findRate() {
            ownRate = dynamics.pace();
            // Both directions of a link are listed side by side.
            for (int i = 0; i < inflows.size(); i++) {
                if (inflows.get(i).from() != inflows.get(i).to()) {
                    ownRate = Math.max(
                            ownRate,
                            RateEstimates.ofLink(
                                    inflows.get(i).f(), outflows.get(i).f()));
                }
            }
            rate = ownRate;
            for (int k = 0; k < units.length; k++) {
                rate = Math.max(rate, Math.sqrt(fed[k]) * Math.sqrt(drained[k]));
            }
            return rate;
        }

        void assignUnits() {
            for (int assigned = 0; assigned < units.length; assigned++) {
                if (!assignNext(2) && !assignNext(1)) {
                    assignUnlinked();
                }
            }
        }

        /** Gives a unit to the first state that is tied to known ones in at least this many directions. */
        private boolean assignNext(int directions) {
            for (int k = 0; k < units.length; k++) {
                if (units[k] == 0) {
                    double in = totalIn(k);
                    double out = totalOut(k);
                    if ((in > 0 ? 1 : 0) + (out > 0 ? 1 : 0) >= directions) {
                        units[k] = balanced(k, in, out);
                        return true;
                    }
                }
            }
            return false;
        }

        /** Only a shared actuator relates the remaining states to the known ones. Without one, any unit will do. */
        private void assignUnlinked() {
            int first = -1;
            for (int k = 0; k < units.length; k++) {
                if (units[k] > 0) {
                    continue;
                }
                first = first < 0 ? k : first;
                for (int l = 0; l < units.length; l++) {
                    for (int a = 0; units[l] > 0 && a < dynamics.bu().numCols; a++) {
                        double unit = units[l]
                                * Math.abs(
                                        dynamics.bu().get(k, a) / dynamics.bu().get(l, a));
                        if (isUsable(unit)) {
                            units[k] = unit;
                            return;
                        }
                    }
                }
            }
            units[first] = 1;
        }

        double rebalance() {
            double change = 1;
            for (int k = 0; k < units.length; k++) {
                double in = totalIn(k);
                double out = totalOut(k);
                if (in > 0 || out > 0) {
                    double unit = balanced(k, in, out);
                    change = Math.max(change, Math.max(unit / units[k], units[k] / unit));
                    units[k] = unit;
                }
            }
            return change;
        }

        /** A flow in one direction only is made as strong as the state can bear. */
        private double balanced(int k, double in, double out) {
            double own = dynamics.pace(k);
            double bearable = own > 1e-5 * rate ? Math.sqrt(own) * Math.sqrt(rate) : rate;
            double unit = in == 0 ? bearable / out : out == 0 ? in / bearable : Math.sqrt(in) / Math.sqrt(out);
            return isUsable(unit) ? unit : 1;
        }

        private boolean isUsable(double unit) {
            return unit > 0 && unit < Double.POSITIVE_INFINITY;
        }

        private double totalIn(int k) {
            double port = rate * Dense.rowSquares(dynamics.port().match().b(), k);
            return Math.sqrt(flowIn(k) + rate * (fed[k] + port));
        }

        private double totalOut(int k) {
            double port = rate * Dense.columnSquares(dynamics.port().match().c(), k);
            return Math.sqrt(flowOut(k) + rate * (drained[k] + port));
        }

        private double flowIn(int k) {
            double sum = 0;
            for (StateBlock flow : inflows) {
                double[] others = members.get(flow.from()).units;
                for (int l = 0; l < others.length; l++) {
                    double entry = flow.f().unsafe_get(k, l) * others[l];
                    sum += flow.from() == flow.to() && l == k ? 0 : entry * entry;
                }
            }
            return sum;
        }

        private double flowOut(int k) {
            double sum = 0;
            for (StateBlock flow : outflows) {
                double[] others = members.get(flow.to()).units;
                for (int l = 0; l < others.length; l++) {
                    double entry = flow.f().unsafe_get(l, k) / others[l];
                    sum += others[l] == 0 || (flow.from() == flow.to() && l == k) ? 0 : entry * entry;
                }
            }
            return sum;
        }

        ScaledBasis scaling() {
            double[] rates = new double[units.length];
            double[] natural = new double[units.length];
            for (int k = 0; k < units.length; k++) {
                double unit = units[k];
                double flowing = Math.max(Math.sqrt(flowIn(k)) / unit, Math.sqrt(flowOut(k)) * unit);
                double imposed = Math.max(fed[k] / unit / unit, drained[k] * unit * unit);
                double own = Math.max(dynamics.pace(k), flowing);
                rates[k] = Math.max(own, imposed) > 0 ? Math.max(own, imposed) : rate;
                natural[k] = Math.min(rates[k], ownRate > 0 ? ownRate : rate);
            }
            return new ScaledBasis(dynamics.port().match(), units, rates, natural);
        }
    }
}
