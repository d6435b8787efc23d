package org.cascadelang.core.internal.lmi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.internal.lmi.LmiSolution.Status;
import org.ejml.data.DMatrixRMaj;

/**
 * A primal-dual Newton method for one point of the central path, from a start that need not be feasible.
 *
 * <pre>S = F(y) + shift R      A*(Z) = gradient of the cost      S Z = mu I      shift = 0</pre>
 *
 * <p>Each step removes as much of the shift as the cones allow. Where no solution exists the shift
 * stays and Z grows without bound, into the evidence: {@code tr(F(0) Z) + A*(Z) y > 0} holds at every solution y.
 */
final class InteriorPoint {
    /** The share of the way to the boundary that a step may go. */
    private static final double REACH = 0.9;

    /** Evidence that counts as infeasibility when the arithmetic can go no further. */
    private static final double SUFFICIENT_EVIDENCE = 1e7;

    private static final double WEAK_EVIDENCE = 1e4;

    /** Beyond this many variables, each further step costs too much to spend on evidence that is ample already. */
    private static final int LARGE = 200;

    private static final double AMPLE_EVIDENCE = 1e9;

    /** A shift that stays above this is no matter of rounding. */
    private static final double FAR_OUTSIDE = 1e-5;

    /** A constant matrix this near to singular is neither accepted nor refuted. */
    private static final double ROUNDING = 1e-13;

    /** The cost, for each row of the inequalities, beyond which mu grows, lest the cost crush the margins. */
    private static final double AFFORDABLE = 2;

    /** The squared relative change of every S below which the point counts as centred. */
    private static final double CENTRED = 0.3;

    /** A step of less than this share is aimed again. */
    private static final double SHORT = 0.3;

    /** The search ends after this many steps that neither lower the shift nor add to the evidence or the cost. */
    private static final int MOST_IDLE_STEPS = 12;

    private final Lmi lmi;
    private final SolverLimits limits;
    private final double effortWeight;
    private final Runnable poll;
    private final NewtonSystem system;
    private final ConeBlock[] blocks;
    private final ScratchMatrices work;
    private final double affordableCost;
    private final double decisiveEvidence;
    private final double[] y;
    private final double[] linearCost;
    private final double[] curvature;
    private final double[] pull;
    private final double[] push;
    private final double[] step;
    private final double[] dualCost;

    /** The last point at which the shift had fallen, and that shift. */
    private final double[] furthest;

    private double furthestShift = 1;
    private double shift;
    private double mu = 1;
    private double evidence;

    InteriorPoint(Lmi lmi, SolverLimits limits, double effortWeight, Runnable poll) {
        this.lmi = lmi;
        this.limits = limits;
        this.effortWeight = effortWeight;
        this.poll = poll;
        system = new NewtonSystem(lmi);
        blocks = new ConeBlock[lmi.inequalities.size()];
        int rows = 0;
        int largest = 0;
        int vectors = 0;
        int variables = 0;
        for (int b = 0; b < blocks.length; b++) {
            blocks[b] = new ConeBlock(lmi.inequalities.get(b));
            Coefficients a = blocks[b].coefficients;
            rows += a.size;
            largest = Math.max(largest, a.size);
            vectors = Math.max(vectors, a.vectors.length);
            variables = Math.max(variables, a.variables.length);
        }
        work = new ScratchMatrices(largest, vectors, variables);
        affordableCost = AFFORDABLE * effortWeight * rows;
        y = new double[system.size()];
        decisiveEvidence =
                y.length > LARGE ? Math.min(AMPLE_EVIDENCE, limits.decisiveEvidence) : limits.decisiveEvidence;
        furthest = new double[y.length];
        linearCost = new double[y.length];
        curvature = new double[y.length];
        pull = new double[y.length];
        push = new double[y.length];
        step = new double[y.length];
        dualCost = new double[y.length];
        lmi.unknowns.forEach(this::enter);
    }

    private void enter(Unknown unknown) {
        Arrays.fill(curvature, unknown.offset, unknown.offset + unknown.size(), 2 * unknown.squareCost);
        for (int i = 0; i < Math.min(unknown.rows, unknown.columns); i++) {
            y[unknown.variable(i, i)] = unknown.start;
            linearCost[unknown.variable(i, i)] = unknown.traceCost;
        }
    }

    LmiSolution run() {
        Status status = y.length == 0 ? judgeConstants() : search();
        List<DMatrixRMaj> values = new ArrayList<>();
        if (status == Status.FEASIBLE) {
            lmi.unknowns.forEach(unknown -> values.add(unknown.valueIn(y)));
        }
        return new LmiSolution(status, values);
    }

    /** Returns whether a search that found no solution may have ended for rounding alone. */
    boolean isInDoubt() {
        return y.length > 0 && evidence < AMPLE_EVIDENCE;
    }

    DMatrixRMaj multiplier(int inequality) {
        return blocks[inequality].multiplier();
    }

    boolean endedFarOutside() {
        return furthestShift > FAR_OUTSIDE;
    }

    /**
     * Returns a search that goes on from where this one got, with each inequality in coordinates in which it is of the
     * order of the identity there. That gives back the digits which a margin across the axes has cost.
     */
    InteriorPoint whitened() {
        Lmi congruent = new Lmi();
        congruent.unknowns.addAll(lmi.unknowns);
        for (ConeBlock block : blocks) {
            congruent.inequalities.add(block.whitened(furthest, 2 * furthestShift, work));
        }
        InteriorPoint next = new InteriorPoint(congruent, limits, effortWeight, poll);
        System.arraycopy(furthest, 0, next.y, 0, y.length);
        return next;
    }

    private Status judgeConstants() {
        Status status = Status.FEASIBLE;
        for (ConeBlock block : blocks) {
            if (!block.holds(y, -ROUNDING, work)) {
                if (!block.holds(y, ROUNDING, work)) {
                    return Status.INFEASIBLE;
                }
                status = Status.STALLED;
            }
        }
        return status;
    }

    private Status search() {
        for (ConeBlock block : blocks) {
            shift = block.start(y, work) ? 1 : shift;
        }
        double[] lastFeasible = null;
        System.arraycopy(y, 0, furthest, 0, y.length);
        double lastGrowth = 0;
        int idle = 0;
        boolean centred = false;
        for (int iteration = 0; iteration < limits.mostIterations && enterPoint(); iteration++) {
            if (shift == 0) {
                if (centred) {
                    return Status.FEASIBLE;
                }
                lastFeasible = y.clone();
            }
            assemble();
            if (shift > 0) {
                weighEvidence();
                if (shift < 0.9 * furthestShift) {
                    System.arraycopy(y, 0, furthest, 0, y.length);
                    furthestShift = shift;
                    idle = 0;
                }
                if (evidence * mu > 1.5 * lastGrowth) {
                    lastGrowth = evidence * mu;
                    idle = 0;
                }
                if (evidence >= decisiveEvidence) {
                    return Status.INFEASIBLE;
                }
                if (shift < limits.leastShift || ++idle > MOST_IDLE_STEPS) {
                    break;
                }
            }
            centred = advance();
        }
        if (lastFeasible != null) {
            System.arraycopy(lastFeasible, 0, y, 0, y.length);
            return Status.FEASIBLE;
        }
        if (evidence >= SUFFICIENT_EVIDENCE) {
            return Status.INFEASIBLE;
        }
        return evidence >= WEAK_EVIDENCE ? Status.IMPLAUSIBLE : Status.STALLED;
    }

    private boolean enterPoint() {
        for (ConeBlock block : blocks) {
            if (!block.moveTo(y, shift, work)) {
                return false;
            }
        }
        return true;
    }

    private void assemble() {
        double cost = 0;
        for (int j = 0; j < y.length; j++) {
            cost += (linearCost[j] + curvature[j] * y[j] / 2) * y[j];
            pull[j] = -(linearCost[j] + curvature[j] * y[j]);
            push[j] = 0;
            dualCost[j] = 0;
        }
        mu = Math.max(1, cost / affordableCost);
        system.reset(curvature);
        for (ConeBlock block : blocks) {
            poll.run();
            block.assemble(mu, shift, system, pull, push, dualCost, work);
        }
    }

    /** Notes how large a solution would have to be, or how near to singular a positive unknown in it. */
    private void weighEvidence() {
        double constant = 0;
        double pressure = 0;
        for (ConeBlock block : blocks) {
            constant += block.dualConstant();
            pressure += block.pressure();
        }
        double slope = Double.MIN_NORMAL;
        for (double entry : dualCost) {
            slope += Math.abs(entry);
        }
        double size = -constant / slope;
        double singularity = pressure / (slope + Math.max(0, constant));
        if (Double.isFinite(size) && Double.isFinite(singularity)) {
            evidence = Math.max(evidence, Math.max(size, singularity));
        }
    }

    /** Takes a Newton step, and returns whether it ends near the centre. */
    private boolean advance() {
        system.factor(poll);
        double removed = shift;
        Lengths lengths = aim(removed);
        if (shift > 0 && lengths.shorter() < SHORT) {
            // A short step would hardly recentre, and the next would be shorter still. So ask for less, and get it all.
            removed *= lengths.shorter();
            lengths = aim(removed);
        }
        for (int j = 0; j < y.length; j++) {
            y[j] += lengths.primal() * step[j];
        }
        for (ConeBlock block : blocks) {
            block.stepDual(lengths.dual());
        }
        boolean wasFeasible = shift == 0;
        shift -= lengths.primal() * removed;
        return wasFeasible && lengths.shorter() == 1 && lengths.change() < CENTRED;
    }

    private Lengths aim(double removed) {
        double share = shift > 0 ? removed / shift : 0;
        for (int j = 0; j < y.length; j++) {
            step[j] = pull[j] + share * push[j];
        }
        system.solve(step);
        double change = 0;
        double primal = 1 / REACH;
        double dual = 1 / REACH;
        for (ConeBlock block : blocks) {
            change = Math.max(change, block.aim(step, mu, removed, work));
            primal = block.longestPrimalStep(primal, work);
            dual = block.longestDualStep(dual, work);
        }
        return new Lengths(primal == 1 / REACH ? 1 : REACH * primal, dual == 1 / REACH ? 1 : REACH * dual, change);
    }

    /** The shares of a Newton step that S and Z take, and the largest squared relative change of an S. */
    private record Lengths(double primal, double dual, double change) {
        double shorter() {
            return Math.min(primal, dual);
        }
    }
}
