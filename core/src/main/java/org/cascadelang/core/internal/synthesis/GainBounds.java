package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.part;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cascadelang.core.internal.lmi.Inequality;
import org.cascadelang.core.internal.lmi.Inequality.Side;
import org.cascadelang.core.internal.lmi.Lmi;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.lmi.Unknown;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Brings gains within {@code maxGain}. A bound on {@code K = L inv(X)} is not convex, so each round linearises it,
 * prices the excess a little higher, and moves towards that solution as far as the true excess falls. Every point on
 * the way satisfies the LMI. Failing proves nothing.
 */
final class GainBounds {
    /** The share of the bound that is aimed at. */
    private static final double AIM = 0.995;

    /** Entries beyond this share of their bound are watched from then on. */
    private static final double WATCHED = 0.5;

    private static final int MOST_ROUNDS = 40;
    private static final double HIGHEST_PRICE = 1e6;

    private final DissipationLmi formulation;
    private final Runnable poll;
    private final Set<List<Integer>> watched = new HashSet<>();

    GainBounds(DissipationLmi formulation, Runnable poll) {
        this.formulation = formulation;
        this.poll = poll;
    }

    /** Returns the gains that exceed their bound at a solution. */
    List<FreeGain> offenders(LmiSolution solution) {
        return formulation.gains.stream()
                .filter(gain -> Double.isFinite(gain.slot().bound())
                        && !(peak(solution, gain) <= gain.slot().bound()))
                .toList();
    }

    static double peak(LmiSolution solution, FreeGain gain) {
        return CommonOps_DDRM.elementMaxAbs(gain.value(solution));
    }

    /** Returns a solution within the bounds, or else the nearest one that was found. */
    LmiSolution enforce(LmiSolution start) {
        LmiSolution point = start;
        double price = 2;
        for (int round = 0, idle = 0;
                round < MOST_ROUNDS && idle < 3 && !offenders(point).isEmpty();
                round++) {
            LmiSolution aim = linearised(point, price).solve(SolverLimits.FULL, Double.POSITIVE_INFINITY, poll);
            double before = excess(point);
            point = aim.isFeasible() ? bestOnTheWay(point, aim) : point;
            idle = excess(point) < 0.98 * before || price < 100 ? 0 : idle + 1;
            price = Math.min(HIGHEST_PRICE, price * 2.5);
        }
        return point;
    }

    private LmiSolution bestOnTheWay(LmiSolution from, LmiSolution to) {
        LmiSolution best = from;
        for (double share = 1; share > 0.01; share /= 2) {
            LmiSolution candidate = from.towards(to, share);
            if (excess(candidate) < excess(best)) {
                best = candidate;
            } else if (!best.equals(from)) {
                break;
            }
        }
        return best;
    }

    private double excess(LmiSolution solution) {
        double sum = 0;
        for (FreeGain gain : formulation.gains) {
            sum += Math.max(0, peak(solution, gain) / gain.slot().bound() - AIM);
        }
        return sum;
    }

    private Lmi linearised(LmiSolution point, double price) {
        Lmi lmi = formulation.lmi.extension();
        for (int index = 0; index < formulation.gains.size(); index++) {
            FreeGain gain = formulation.gains.get(index);
            DMatrixRMaj inverseY = gain.inverseY(point);
            DMatrixRMaj k = gain.value(point);
            Unknown excess = null;
            for (int entry = 0; entry < k.getNumElements(); entry++) {
                if (Math.abs(k.get(entry)) > WATCHED * gain.slot().bound()) {
                    watched.add(List.of(index, entry));
                }
                if (watched.contains(List.of(index, entry))) {
                    excess = excess == null ? pricedExcess(lmi, price) : excess.costingTrace(2 * price);
                    for (int sign = -1; sign <= 1; sign += 2) {
                        bound(lmi.inequality(1), excess, sign, gain, entry, point, inverseY);
                    }
                }
            }
        }
        return lmi;
    }

    private static Unknown pricedExcess(Lmi lmi, double price) {
        Unknown excess = lmi.symmetric(1).startingAtIdentity().costingTrace(3 * price);
        Inequality positive = lmi.inequality(1);
        positive.addSymmetric(1, positive.range(0, 1), excess);
        return excess;
    }

    /** Requires {@code AIM + excess > sign K / bound}, with {@code L inv(Y) ~ (L - K0 Y) inv(Y0) + K0}. */
    private static void bound(
            Inequality limit,
            Unknown excess,
            int sign,
            FreeGain gain,
            int entry,
            LmiSolution point,
            DMatrixRMaj inverseY) {
        int control = entry / gain.reading().numCols;
        int state = entry % gain.reading().numCols;
        int free = inverseY.numRows;
        double weight = -sign * gain.units().get(control) / gain.slot().bound();
        DMatrixRMaj pick = new DMatrixRMaj(1, gain.units().numRows);
        pick.set(control, 1);
        DMatrixRMaj dual = part(gain.dual(), 0, state, free, 1);
        DMatrixRMaj row = times(times(pick, point.value(gain.mixed())), inverseY);
        Side ofControl = limit.side(0, pick);
        Side ofState = limit.side(0, transpose(times(inverseY, dual)));
        limit.addDiagonal(AIM + weight * times(row, dual).get(0), 0, 1);
        limit.addSymmetric(1, limit.range(0, 1), excess);
        DMatrixRMaj reading = part(gain.reading(), 0, state, gain.reading().numRows, 1);
        limit.add(weight / 2, ofControl, gain.direct(), limit.side(0, transpose(reading)));
        limit.add(weight / 2, ofControl, gain.mixed(), ofState);
        limit.add(-weight / 2, limit.side(0, row), gain.y(), ofState);
    }
}
