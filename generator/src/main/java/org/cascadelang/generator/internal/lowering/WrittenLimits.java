package org.cascadelang.generator.internal.lowering;

import static org.cascadelang.generator.internal.program.RoutineParameter.part;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Limit;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Argument;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** The limits of a small law, with a branch for each. */
final class WrittenLimits {
    private static final RoutineParameter C = part("c", "cAt");
    private static final RoutineParameter U = part("u", "uAt").written();
    private static final RoutineParameter NEXT = part("next", "nextAt").written();

    private final SubsystemLaw law;
    private final Routine routine;
    private boolean readsStates;
    private boolean writesStates;

    WrittenLimits(SubsystemLaw law, Precision precision) {
        this.law = law;
        List<Instruction> body = new ArrayList<>();
        for (int control = 0; control < law.controls(); control++) {
            Limit limit = law.limits().get(control);
            List<Instruction> branches = List.of();
            if (Double.isFinite(limit.min())) {
                branches = branch(control, precision.roundUp(limit.min()), false, branches);
            }
            if (Double.isFinite(limit.max())) {
                branches = branch(control, precision.roundDown(limit.max()), true, branches);
            }
            if (!branches.isEmpty()) {
                body.add(new Instruction.Comment(law.own().controlNames().get(control)));
                body.addAll(branches);
            }
        }
        String summary = writesStates ? Kernel.WINDUP_SUMMARY : Kernel.LIMIT_SUMMARY;
        routine = Routine.internal(law.identifier(), Routine.Role.KERNEL, "limit", summary, inUse(C, U, NEXT), body);
    }

    Routine routine() {
        return routine;
    }

    Instruction call(Slice c, Slice u, Slice next) {
        return new Instruction.Call(routine, this.<Argument>inUse(c, u, next));
    }

    private <T> List<T> inUse(T c, T u, T next) {
        return readsStates ? List.of(c, u, next) : writesStates ? List.of(u, next) : List.of(u);
    }

    private List<Instruction> branch(int control, double bound, boolean isUpper, List<Instruction> otherwise) {
        Expr u = U.slice().at(control);
        Expr limit = new Expr.Real(bound);
        List<Instruction> then = new ArrayList<>();
        for (int state = 0; state < law.states(); state++) {
            double e = law.own().states().sampledFromControl().get(state, control);
            if (e != 0) {
                then.add(Instruction.add(NEXT.slice().at(state), new Expr.Real(e).times(limit.minus(u))));
                writesStates = true;
            }
        }
        for (int integral = 0; integral < law.own().states().integrals(); integral++) {
            double gain = law.integralGain(control, integral);
            if (gain != 0) {
                Expr old = C.slice().at(integral);
                Expr next = NEXT.slice().at(integral);
                Expr pushesOut = (gain > 0) == isUpper ? next.isAbove(old) : next.isBelow(old);
                then.add(new Instruction.If(pushesOut, new Instruction.Assign(next, old)));
                readsStates = true;
                writesStates = true;
            }
        }
        then.add(new Instruction.Assign(u, limit));
        return List.of(new Instruction.If(isUpper ? u.isAbove(limit) : u.isBelow(limit), then, otherwise));
    }
}
