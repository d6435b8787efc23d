package org.cascadelang.generator.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cascadelang.generator.internal.law.TakeOverPlan;
import org.cascadelang.generator.internal.law.TakeOverPlan.ScaledAddition;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** Builds reset, step and takeOver, which are alike for one subsystem and for the network. */
final class InstanceMethods {
    private static final int MOST_WRITTEN_ADDITIONS = 48;
    private static final String REFUSAL =
            "false if an input is not finite or a result overflows; nothing has changed then";

    private final String owner;
    private final Expr.Size controls;
    private final int states;
    private final List<RoutineParameter> inputs;
    private final List<Instruction> compute;
    private final List<Instruction> check;
    private final List<NumberTable> tables = new ArrayList<>();

    /**
     * Takes what differs between the two.
     *
     * @param inputs the parameters before u
     * @param compute fills {@link Slice#WORK} from those and from {@link Slice#STATE}
     */
    InstanceMethods(
            String owner,
            Expr.Size controls,
            int states,
            List<RoutineParameter> inputs,
            List<Instruction> compute,
            FinitenessCheck check) {
        this.owner = owner;
        this.controls = controls;
        this.states = states;
        this.inputs = inputs;
        this.compute = compute;
        this.check = check.instructions();
    }

    /** Returns the tables of the methods that were built. */
    List<NumberTable> tables() {
        return tables;
    }

    /** Returns the length of {@link Slice#WORK}. A take-over needs room for the states a second time. */
    int work() {
        return controls.value() + 2 * states;
    }

    Routine reset() {
        return new Routine(
                owner,
                Routine.Role.METHOD,
                "reset",
                "Starts at the operating point.",
                List.of(),
                "",
                states == 0 ? List.of(noStates()) : ArraySteps.clear(Slice.STATE, states));
    }

    Routine step(List<Instruction> limit, String controlNames) {
        RoutineParameter u = RoutineParameter.array("u", controls, "receives " + controlNames)
                .written();
        List<Instruction> body = new ArrayList<>(compute);
        body.addAll(check);
        body.addAll(limit);
        if (!limit.isEmpty() && states > 0) {
            body.addAll(FinitenessCheck.ofOverflow(Slice.WORK.from(controls.value()), states));
        }
        body.addAll(ArraySteps.copy(Slice.WORK, u.slice(), controls.value()));
        body.addAll(ArraySteps.copy(Slice.WORK.from(controls.value()), Slice.STATE, states));
        String summary = "Runs one period" + (limit.isEmpty() ? "." : ", and keeps the controls within their limits.");
        return method(ControlProgram.STEP, summary, u, REFUSAL, body);
    }

    Routine takeOver(TakeOverPlan plan) {
        RoutineParameter u = RoutineParameter.array("u", controls, "the controls that are applied now");
        if (states == 0) {
            String summary = "Does nothing: without states, the controls follow from the inputs alone.";
            return method(ControlProgram.TAKE_OVER, summary, u, "true", List.of(noStates()));
        }
        List<Instruction> body = new ArrayList<>(compute);
        body.add(new Instruction.Comment("How far each control is from the one given, and each state from rest."));
        body.addAll(ArraySteps.forEach(
                controls.value(),
                i -> new Instruction.Assign(Slice.WORK.at(i), u.slice().at(i).minus(Slice.WORK.at(i)))));
        Slice next = Slice.WORK.from(controls.value());
        body.addAll(ArraySteps.forEach(
                states, i -> new Instruction.Assign(next.at(i), next.at(i).minus(Slice.STATE.at(i)))));
        body.addAll(check);
        body.add(
                new Instruction.Comment("Gaussian elimination gives the change of the states that closes these gaps."));
        body.addAll(additions(plan.rowSteps(), Slice.WORK, "ROW"));
        Slice changed = next.from(states);
        body.addAll(ArraySteps.copy(Slice.STATE, changed, states));
        body.addAll(additions(plan.stateSteps(), changed, "STATE"));
        body.addAll(FinitenessCheck.ofOverflow(changed, states));
        body.addAll(ArraySteps.copy(changed, Slice.STATE, states));
        String summary = "Takes over from manual control without a bump. It sets the estimates to their rest at these"
                + " values, and the integrals so that the next step, on the same values, gives this u. Each integral"
                + " can match one control of its subsystem.";
        return method(ControlProgram.TAKE_OVER, summary, u, REFUSAL, body);
    }

    private List<Instruction> additions(List<ScaledAddition> steps, Slice target, String name) {
        if (steps.size() <= MOST_WRITTEN_ADDITIONS) {
            return steps.stream()
                    .map(step -> Instruction.add(
                            target.at(step.to()), new Expr.Real(step.factor()).times(Slice.WORK.at(step.from()))))
                    .toList();
        }
        Slice to = table(NumberTable.ofIndices(
                name + "_TO", "For each step of a take-over, the entry that changes.", map(steps, ScaledAddition::to)));
        Slice from = table(NumberTable.ofIndices(
                name + "_FROM", "The entry that is added to it.", map(steps, ScaledAddition::from)));
        Slice factor =
                table(NumberTable.of(name + "_FACTOR", "The factor of that.", map(steps, ScaledAddition::factor)));
        return List.of(ArraySteps.loop(
                steps.size(),
                i -> Instruction.add(target.at(to.at(i)), factor.at(i).times(Slice.WORK.at(from.at(i))))));
    }

    private static <T> List<T> map(List<ScaledAddition> steps, Function<ScaledAddition, T> part) {
        return steps.stream().map(part).toList();
    }

    private Slice table(NumberTable table) {
        tables.add(table);
        return table.slice();
    }

    private static Instruction noStates() {
        return new Instruction.Comment("This law has no states.");
    }

    private Routine method(String name, String summary, RoutineParameter u, String result, List<Instruction> steps) {
        List<RoutineParameter> parameters = new ArrayList<>(inputs);
        parameters.add(u);
        List<Instruction> body = new ArrayList<>(steps);
        body.add(new Instruction.Return(true));
        return new Routine(owner, Routine.Role.METHOD, name, summary, parameters, result, body);
    }
}
