package org.cascadelang.lang.internal.eval;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.eval.SignalTable.Declared;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** The signals and equations of one subsystem, and the matrices that they amount to. */
final class Equations {

    private record Equation(Location state, LinearCombination terms, int layer) {}

    private final EvaluationContext context;
    private final SignalTable signals;
    private final SignalLists lists;
    private final ControlLimits limits = new ControlLimits();
    private final Map<String, Equation> derivatives = new LinkedHashMap<>();

    Equations(EvaluationContext context) {
        this.context = context;
        this.signals = new SignalTable(context.report());
        this.lists = new SignalLists(context, signals);
    }

    SignalLists lists() {
        return lists;
    }

    void declare(Signals list, Environment frame) {
        SignalKind kind = SignalKind.named(list.getKind()).orElseThrow();
        for (Signal signal : list.getSignals()) {
            String name = context.expressions().label(signal.getName(), signal.getIndex(), frame);
            Location place = frame.namePlace(signal);
            Declared declared = signals.declare(name, kind, place, valueOf(signal, kind, frame));
            if (signal.getLimits() != null) {
                limits.read(declared, signal.getLimits(), context, frame);
            }
        }
    }

    private @Nullable Operand valueOf(Signal signal, SignalKind kind, Environment frame) {
        if (signal.getValue() == null) {
            if (kind == SignalKind.OUTPUT) {
                throw ProblemCode.MISSING_EQUATION.failure(
                        frame.place(signal), "an output has its own name and an equation, as in: output y = x");
            }
            return null;
        }
        if (kind == SignalKind.INPUT || kind == SignalKind.DISTURBANCE) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    frame.place(signal.getValue()),
                    "only a state or a control has an operating point; "
                            + (kind == SignalKind.INPUT
                                    ? "couplings give an input its value"
                                    : "a disturbance is a deviation"));
        }
        return context.evaluate(signal.getValue(), frame);
    }

    void define(Derivative line, Environment frame, int layer) {
        Location place = frame.place(line.getState());
        String state = context.expressions().label(line.getState(), frame);
        LinearCombination terms = context.evaluate(line.getValue(), frame).terms();
        Equation earlier = derivatives.put(state, new Equation(place, terms, layer));
        if (earlier != null && earlier.layer() == layer) {
            throw new StatementException(DuplicateErrors.of("der(" + state + ")", place, earlier.state()));
        }
    }

    org.cascadelang.core.Signals names() {
        return signals.names();
    }

    /** Adds the matrices to the slots, but for those that a later layer replaces. */
    void fill(StatedSlots slots, SlotLocations origin, Location subsystem, Environment frame, int layer) {
        List<Declared> declared = List.copyOf(of(SignalKind.STATE));
        List<Declared> outputs = of(SignalKind.OUTPUT);
        AddedStates added = new AddedStates(signals);
        derivatives.values().forEach(equation -> added.declareIn(equation.terms()));
        outputs.forEach(
                signal -> added.declareIn(Objects.requireNonNull(signal.value()).terms()));
        lists.sums().forEach(added::declareIn);
        requireComplete(declared, origin, subsystem);

        List<Declared> states = of(SignalKind.STATE);
        SignalCoefficients output = new SignalCoefficients(signals, context.budget(), outputs.size(), subsystem);
        for (Declared signal : outputs) {
            addOutput(signal, output);
        }
        SignalCoefficients motion = new SignalCoefficients(signals, context.budget(), states.size(), subsystem);
        for (Declared state : declared) {
            for (LinearCombination.Term term : Objects.requireNonNull(derivatives.get(state.name()))
                    .terms()
                    .terms()) {
                motion.add(state.position(), signals.find(term), term.factor(), output);
            }
        }
        added.addEquations(motion, output);
        warnOfUnused(frame);

        Map<Slot, RangedMatrix> matrices = new EnumMap<>(Slot.class);
        matrices.put(Slot.A, motion.matrix(SignalKind.STATE));
        matrices.put(Slot.BV, motion.matrix(SignalKind.INPUT));
        matrices.put(Slot.BW, motion.matrix(SignalKind.DISTURBANCE));
        matrices.put(Slot.BU, motion.matrix(SignalKind.CONTROL));
        matrices.put(Slot.C, output.matrix(SignalKind.STATE));
        matrices.put(Slot.D, output.matrix(SignalKind.DISTURBANCE));
        Location place = states.get(0).place();
        for (Map.Entry<Slot, RangedMatrix> entry : matrices.entrySet()) {
            if (entry.getKey() != Slot.D || !entry.getValue().isZero()) {
                slots.derive(
                        entry.getKey(),
                        entry.getKey().word(),
                        new StatedMatrix(entry.getValue(), place, null, place, frame, layer));
            }
        }
        addOperatingPoint(Slot.X0, states, slots, frame, layer);
        addOperatingPoint(Slot.U0, of(SignalKind.CONTROL), slots, frame, layer);
        limits.fill(of(SignalKind.CONTROL), slots, frame, layer);
        lists.fill(slots, output);
        if (declared.size() < states.size() && slots.given(Slot.CM) == null && slots.given(Slot.BU) != null) {
            warnOfUnmeasured(declared, states.get(declared.size()), origin, frame);
        }
        StatedMatrix a = Objects.requireNonNull(slots.stated(Slot.A));
        if (!a.fits(states.size(), states.size())) {
            throw new StatementException(a.misfit(
                    "A", states.size(), states.size(), "the model has " + Spelling.count(states.size(), "state")));
        }
    }

    private void requireComplete(List<Declared> declared, SlotLocations origin, Location subsystem) {
        for (Map.Entry<String, Equation> entry : derivatives.entrySet()) {
            Declared signal = signals.named(entry.getKey());
            if (signal == null || signal.kind() != SignalKind.STATE) {
                throw ProblemCode.WRONG_SIGNAL.failure(
                        entry.getValue().state(),
                        "only a state has a derivative, and " + entry.getKey() + " is "
                                + (signal == null
                                        ? "not declared as one"
                                        : signal.kind().withArticle()));
            }
        }
        if (of(SignalKind.STATE).isEmpty()) {
            throw ProblemCode.MISSING_EQUATION.failure(
                    subsystem, "a subsystem needs a state, as in: state x  der(x) = -x");
        }
        for (Declared state : declared) {
            if (!derivatives.containsKey(state.name())) {
                String equation = "der(" + state.name() + ")";
                throw new StatementException(ProblemCode.MISSING_EQUATION
                        .error(
                                state.place(),
                                "the state " + state.name() + " has no equation; add " + equation + " = ...")
                        .withFix(origin.add("Add " + equation, equation + " = 0")));
            }
        }
        List<Declared> disturbances = of(SignalKind.DISTURBANCE);
        List<Declared> outputs = of(SignalKind.OUTPUT);
        if (disturbances.size() != outputs.size()) {
            boolean lacksOutput = disturbances.size() > outputs.size();
            Declared lone = lacksOutput ? disturbances.get(outputs.size()) : outputs.get(disturbances.size());
            throw ProblemCode.UNPAIRED_PORT.failure(
                    lone.place(),
                    "the " + lone.kind().word() + " " + lone.name() + " has no "
                            + (lacksOutput ? "output" : "disturbance")
                            + " to pair with; the k-th output and the k-th disturbance form a port"
                            + (lacksOutput ? "" : ", and any other sum of signals is a param"));
        }
    }

    private void addOutput(Declared signal, SignalCoefficients output) {
        for (LinearCombination.Term term :
                Objects.requireNonNull(signal.value()).terms().terms()) {
            Declared source = signals.find(term);
            boolean isLater = source.kind() == SignalKind.OUTPUT && source.position() >= signal.position();
            if (isLater || source.kind() == SignalKind.INPUT || source.kind() == SignalKind.CONTROL) {
                throw ProblemCode.WRONG_SIGNAL.failure(
                        term.place(),
                        "an output depends on states, disturbances and earlier outputs, but " + source.name() + " is "
                                + (isLater
                                        ? "not an earlier one"
                                        : source.kind().withArticle()));
            }
            output.add(signal.position(), source, term.factor(), output);
        }
    }

    private static void addOperatingPoint(
            Slot slot, List<Declared> signals, StatedSlots slots, Environment frame, int layer) {
        double[] point = new double[signals.size()];
        Location place = null;
        for (Declared signal : signals) {
            Operand value = signal.value();
            if (value != null) {
                point[signal.position()] = value.nominal().scalar("an operating point");
                place = value.place();
            }
        }
        if (place != null) {
            slots.derive(
                    slot,
                    "the operating point",
                    new StatedMatrix(RangedMatrix.certain(Matrix.column(point)), place, null, place, frame, layer));
        }
    }

    private void warnOfUnmeasured(List<Declared> declared, Declared added, SlotLocations origin, Environment frame) {
        List<String> sensors = (declared.isEmpty() ? of(SignalKind.OUTPUT) : declared)
                .stream().map(Declared::name).toList();
        Problem problem = ProblemCode.UNMEASURED_STATE.warning(
                added.place(),
                "this adds the state " + added.name()
                        + ", and controllers read every state unless a 'measure' line lists the sensors");
        context.report()
                .add(
                        sensors.isEmpty()
                                ? problem
                                : problem.withFix(
                                        origin.add("List the sensors", "measure " + String.join(", ", sensors))),
                        frame.occasion());
    }

    private void warnOfUnused(Environment frame) {
        for (Declared control : of(SignalKind.CONTROL)) {
            if (!signals.isUsed(control)) {
                String message = "no equation uses the control " + control.name() + ", so it moves nothing";
                context.report().add(ProblemCode.UNUSED_SIGNAL.warning(control.place(), message), frame.occasion());
            }
        }
    }

    private List<Declared> of(SignalKind kind) {
        return signals.of(kind);
    }
}
