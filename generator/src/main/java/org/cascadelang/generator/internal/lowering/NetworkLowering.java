package org.cascadelang.generator.internal.lowering;

import static org.cascadelang.generator.internal.law.MessagePart.MEASURED;
import static org.cascadelang.generator.internal.law.MessagePart.SET_POINT;
import static org.cascadelang.generator.internal.law.MessagePart.STATE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cascadelang.generator.internal.law.GainBlock;
import org.cascadelang.generator.internal.law.MessagePart;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.TakeOverPlan;
import org.cascadelang.generator.internal.program.Argument;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NamedConstant;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** The controller that runs all kernels on stacked arrays, and states what was proved. */
final class NetworkLowering {
    private static final RoutineParameter M = RoutineParameter.array("m");
    private static final RoutineParameter C = RoutineParameter.array("c");
    private static final RoutineParameter R = RoutineParameter.array("r");
    private static final RoutineParameter RESULTS =
            RoutineParameter.array("results").written();

    private final NetworkLaw law;
    private final List<Kernel> kernels;
    private final List<NamedConstant> constants = new ArrayList<>();
    private final List<Routine> helpers = new ArrayList<>();

    NetworkLowering(NetworkLaw law, List<Kernel> kernels) {
        this.law = law;
        this.kernels = kernels;
    }

    ControllerUnit unit(Claims claims) {
        RoutineParameter measured = RoutineParameter.array(
                "measured",
                size("MEASUREMENTS", law.size(MEASURED), "The number of measured signals."),
                law.isPlain() ? "the stacked states x" : "the stacked measurements");
        RoutineParameter setPoints = RoutineParameter.array(
                "setPoints",
                size("SET_POINTS", law.size(SET_POINT), "The number of set points."),
                law.size(SET_POINT) == 0 ? "none" : "the stacked set points");
        Expr.Size controls = size("CONTROLS", law.controls(), "The length of u.");
        addHelpers();
        FinitenessCheck check = new FinitenessCheck(law.controls() + law.size(STATE));
        check.add(measured.slice(), law.size(MEASURED), propagated(MEASURED)::get);
        check.add(setPoints.slice(), law.size(SET_POINT), propagated(SET_POINT)::get);
        Map<String, Slice> arrays = Map.of(
                M.name(),
                measured.slice(),
                C.name(),
                Slice.STATE,
                R.name(),
                setPoints.slice(),
                RESULTS.name(),
                Slice.WORK);
        InstanceMethods methods = new InstanceMethods(
                law.identifier(),
                controls,
                law.size(STATE),
                List.of(measured, setPoints),
                call("computeAll", arrays),
                check);
        List<Routine> routines = new ArrayList<>();
        if (law.isPlain()) {
            routines.add(control(controls));
        }
        routines.add(methods.reset());
        routines.add(methods.step(call("limitAll", arrays), "the stacked controls"));
        routines.add(methods.takeOver(TakeOverPlan.of(law)));
        routines.addAll(helpers);
        law.network().design().period().ifPresent(period -> constants.add(Descriptions.period(period)));
        claims.maxPeriod().ifPresent(period -> constants.add(Descriptions.maxPeriod(period)));
        return new ControllerUnit(
                law.identifier(),
                Descriptions.of(law, claims),
                Descriptions.listing(law),
                constants,
                law.size(STATE),
                methods.work(),
                List.of(),
                methods.tables(),
                routines);
    }

    private void addHelpers() {
        List<Instruction> computations = new ArrayList<>();
        List<Instruction> limits = new ArrayList<>();
        for (Kernel kernel : kernels) {
            int firstState = kernel.law().own().group(STATE).offset();
            Slice u = RESULTS.slice().from(kernel.law().own().uOffset());
            Slice next = RESULTS.slice().from(law.controls() + firstState);
            computations.addAll(kernel.compute((block, group) -> place(group), u, next));
            limits.addAll(kernel.limit(C.slice().from(firstState), u, next));
        }
        String results = law.size(STATE) == 0 ? "controls" : "controls and, after them, the next states";
        addHelper("computeAll", "Computes the " + results + ", without limits.", computations);
        addHelper("limitAll", "Applies the limits to those results.", limits);
    }

    private static Slice place(SignalGroup group) {
        RoutineParameter array = switch (group.kind()) {
            case MEASURED -> M;
            case STATE -> C;
            case SET_POINT -> R;
        };
        return array.slice().from(group.offset());
    }

    /** Adds a routine that has those parameters which its calls use. */
    private void addHelper(String name, String summary, List<Instruction> calls) {
        Map<String, RoutineParameter> parameters = new LinkedHashMap<>();
        List.of(M, C, R, RESULTS).forEach(parameter -> parameters.put(parameter.name(), parameter));
        parameters
                .keySet()
                .retainAll(calls.stream()
                        .flatMap(call -> ((Instruction.Call) call).arguments().stream())
                        .filter(Slice.class::isInstance)
                        .map(slice -> ((Slice) slice).name())
                        .distinct()
                        .toList());
        if (!calls.isEmpty()) {
            helpers.add(Routine.internal(
                    law.identifier(), Routine.Role.HELPER, name, summary, List.copyOf(parameters.values()), calls));
        }
    }

    /** Returns the call of a helper, if there is one of this name. */
    private List<Instruction> call(String name, Map<String, Slice> arrays) {
        return helpers.stream()
                .filter(helper -> helper.name().equals(name))
                .<Instruction>map(helper -> new Instruction.Call(
                        helper,
                        helper.parameters().stream()
                                .<Argument>map(parameter -> arrays.getOrDefault(parameter.name(), parameter.slice()))
                                .toList()))
                .toList();
    }

    private BitSet propagated(MessagePart kind) {
        BitSet signals = new BitSet();
        for (Kernel kernel : kernels) {
            for (GainBlock block : kernel.law().blocks()) {
                SignalGroup group = block.from().group(kind);
                IntStream.range(0, group.size())
                        .filter(signal -> kernel.propagates(block, group, signal))
                        .forEach(signal -> signals.set(group.offset() + signal));
            }
        }
        return signals;
    }

    private Routine control(Expr.Size controls) {
        RoutineParameter x = RoutineParameter.array(
                "x", size("STATES", law.size(MEASURED), "The length of x."), "the stacked states");
        RoutineParameter u = RoutineParameter.array("u", controls, "receives the stacked controls")
                .written();
        Map<String, Slice> arrays = Map.of(M.name(), x.slice(), RESULTS.name(), u.slice());
        List<Instruction> body = new ArrayList<>(call("computeAll", arrays));
        body.addAll(call("limitAll", arrays));
        return new Routine(
                law.identifier(), Routine.Role.FUNCTION, "control", Descriptions.CONTROL, List.of(x, u), "", body);
    }

    private Expr.Size size(String name, int value, String meaning) {
        Expr.Size size = new Expr.Size(name, value);
        constants.add(NamedConstant.of(size, meaning));
        return size;
    }
}
