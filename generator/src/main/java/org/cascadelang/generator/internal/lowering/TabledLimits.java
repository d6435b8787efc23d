package org.cascadelang.generator.internal.lowering;

import static org.cascadelang.generator.internal.program.RoutineParameter.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.cascadelang.generator.internal.law.MessagePart;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Argument;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** The limits of a large law, as a loop over its controls. */
final class TabledLimits {
    private static final RoutineParameter C = part("c", "cAt");
    private static final RoutineParameter U = part("u", "uAt").written();
    private static final RoutineParameter NEXT = part("next", "nextAt").written();
    private static final Expr.Variable CONTROL = new Expr.Variable("control");
    private static final Expr.Variable STATE = new Expr.Variable("i");
    private static final Expr COMPUTED = new Expr.Variable("computed");

    private final SubsystemLaw law;
    private final List<NumberTable> tables = new ArrayList<>();
    private final Routine routine;

    /** Takes the expression of the gain in a row and a column. */
    TabledLimits(SubsystemLaw law, Precision precision, BinaryOperator<Expr> gain) {
        this.law = law;
        Expr u = U.slice().at(CONTROL);
        Expr min = table(
                        "MIN",
                        "The least value of each control.",
                        law.limits().stream()
                                .map(limit -> precision.roundUp(limit.min()))
                                .toList())
                .at(CONTROL);
        Expr max = table(
                        "MAX",
                        "The greatest value of each control.",
                        law.limits().stream()
                                .map(limit -> precision.roundDown(limit.max()))
                                .toList())
                .at(CONTROL);
        List<Instruction> each = new ArrayList<>();
        each.add(new Instruction.Declare("computed", u));
        each.add(new Instruction.If(
                COMPUTED.isAbove(max),
                List.of(new Instruction.Assign(u, max)),
                List.of(new Instruction.If(COMPUTED.isBelow(min), new Instruction.Assign(u, min)))));
        if (law.states() > 0) {
            each.add(new Instruction.If(u.differsFrom(COMPUTED), antiWindup(u, gain), List.of()));
        }
        routine = Routine.internal(
                law.identifier(),
                Routine.Role.KERNEL,
                "limit",
                law.states() > 0 ? Kernel.WINDUP_SUMMARY : Kernel.LIMIT_SUMMARY,
                inUse(C, U, NEXT),
                List.of(new Instruction.Repeat(CONTROL, new Expr.Whole(law.controls()), each)));
    }

    private List<Instruction> antiWindup(Expr u, BinaryOperator<Expr> gain) {
        Slice e = table(
                "E",
                "What each state takes from the controls, in rows of " + law.controls() + ".",
                Arrays.stream(law.own().states().sampledFromControl().toRowMajor())
                        .boxed()
                        .toList());
        Expr next = NEXT.slice().at(STATE);
        Expr factor = e.at(STATE.times(new Expr.Whole(law.controls())).plus(CONTROL));
        List<Instruction> steps = new ArrayList<>();
        steps.add(new Instruction.Repeat(
                STATE, new Expr.Whole(law.states()), List.of(Instruction.add(next, factor.times(u.minus(COMPUTED))))));
        if (integrals() > 0) {
            Expr old = C.slice().at(STATE);
            Expr column = new Expr.Whole(law.own().group(MessagePart.STATE).column()).plus(STATE);
            Expr push = gain.apply(CONTROL, column).times(next.minus(old)).times(COMPUTED.minus(u));
            steps.add(new Instruction.Repeat(
                    STATE,
                    new Expr.Whole(integrals()),
                    List.of(new Instruction.If(push.isAbove(new Expr.Real(0)), new Instruction.Assign(next, old)))));
        }
        return steps;
    }

    private Slice table(String name, String meaning, List<Double> values) {
        NumberTable table = NumberTable.of(name, meaning, values);
        tables.add(table);
        return table.slice();
    }

    private int integrals() {
        return law.own().states().integrals();
    }

    private <T> List<T> inUse(T c, T u, T next) {
        return integrals() > 0 ? List.of(c, u, next) : law.states() > 0 ? List.of(u, next) : List.of(u);
    }

    List<NumberTable> tables() {
        return tables;
    }

    Routine routine() {
        return routine;
    }

    Instruction call(Slice c, Slice u, Slice next) {
        return new Instruction.Call(routine, this.<Argument>inUse(c, u, next));
    }
}
