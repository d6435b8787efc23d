package org.cascadelang.core.internal.lmi;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** What the solver found. It is its word, not a proof. */
public final class LmiSolution {
    /** How the search ended. */
    public enum Status {
        /** Every inequality holds at the point. */
        FEASIBLE,
        /** A dual point shows that any solution would be enormous or all but singular. */
        INFEASIBLE,
        /** The same with weaker evidence, after the arithmetic has given out. */
        IMPLAUSIBLE,
        /** None of these: the problem lies within rounding of the boundary. */
        STALLED;

        /** Returns whether there is evidence against a solution, strong or weak. That is no proof. */
        public boolean isImplausible() {
            return this == INFEASIBLE || this == IMPLAUSIBLE;
        }
    }

    private final Status status;
    private final List<DMatrixRMaj> values;

    LmiSolution(Status status, List<DMatrixRMaj> values) {
        this.status = status;
        this.values = values;
    }

    public Status status() {
        return status;
    }

    public boolean isFeasible() {
        return status == Status.FEASIBLE;
    }

    /** Returns the value of an unknown in a feasible solution. */
    public DMatrixRMaj value(Unknown unknown) {
        return values.get(unknown.id);
    }

    /** Returns a point on the way to a solution of an {@link Lmi#extension}. By convexity, it is feasible too. */
    public LmiSolution towards(LmiSolution other, double share) {
        List<DMatrixRMaj> between = new ArrayList<>();
        for (int id = 0; id < values.size(); id++) {
            between.add(CommonOps_DDRM.add(1 - share, values.get(id), share, other.values.get(id), null));
        }
        return new LmiSolution(status, between);
    }
}
