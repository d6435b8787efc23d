package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.FiniteValues;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.vocabulary.SignalKind;
import org.cascadelang.lang.internal.vocabulary.Slot;
import org.jspecify.annotations.Nullable;

/** The signals and equations of one subsystem, and the matrices that they amount to. */
final class Equations {
    /** The value is the operating point of a state or control, or the equation of an output. */
    private record Declared(
            String name,
            SignalKind kind,
            int position,
            Location place,
            @Nullable Operand value) {}

    private record Equation(Location state, LinearCombination terms, int layer) {}

    private final EvaluationContext context;
    private final Map<String, Declared> signals = new HashMap<>();
    private final Map<SignalKind, List<Declared>> kinds = new EnumMap<>(SignalKind.class);
    private final Set<String> used = new HashSet<>();
    private final Map<String, Equation> derivatives = new LinkedHashMap<>();

    Equations(EvaluationContext context) {
        this.context = context;
    }

    void declare(Signals list, Environment frame) {
        SignalKind kind = SignalKind.named(list.getKind()).orElseThrow();
        for (Signal signal : list.getSignals()) {
            String name = context.expressions().label(signal.getName(), signal.getIndex(), frame);
            Location place = frame.namePlace(signal);
            Declared declared = new Declared(name, kind, of(kind).size(), place, valueOf(signal, kind, frame));
            Declared first = signals.putIfAbsent(name, declared);
            if (first != null) {
                throw new StatementException(DuplicateErrors.of("the signal " + name, place, first.place()));
            }
            of(kind).add(declared);
            if (kind == SignalKind.STATE && declared.position() == InputLimits.STATES) {
                throw context.report()
                        .halt(ProblemCode.LIMIT.error(
                                place,
                                name + " passes the limit of " + InputLimits.STATES
                                        + " states for a subsystem; split it up"));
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
        return new org.cascadelang.core.Signals(
                namesOf(SignalKind.STATE),
                namesOf(SignalKind.INPUT),
                namesOf(SignalKind.DISTURBANCE),
                namesOf(SignalKind.CONTROL),
                namesOf(SignalKind.OUTPUT));
    }

    /** Adds the matrices to the slots, but for those that a later layer replaces. */
    void fill(Map<Slot, StatedMatrix> slots, SlotLocations origin, Location subsystem, Environment frame, int layer) {
        requireComplete(origin, subsystem);
        List<Declared> states = of(SignalKind.STATE);
        List<Declared> outputs = of(SignalKind.OUTPUT);
        Coefficients output = new Coefficients(outputs.size(), subsystem);
        for (Declared signal : outputs) {
            addOutput(signal, output);
        }
        Coefficients motion = new Coefficients(states.size(), subsystem);
        for (Declared state : states) {
            for (LinearCombination.Term term : Objects.requireNonNull(derivatives.get(state.name()))
                    .terms()
                    .terms()) {
                motion.add(state.position(), find(term), term.factor(), output);
            }
        }
        warnOfUnused(frame);
        Map<Slot, Matrix> matrices = new EnumMap<>(Slot.class);
        matrices.put(Slot.A, motion.matrix(SignalKind.STATE));
        matrices.put(Slot.BV, motion.matrix(SignalKind.INPUT));
        matrices.put(Slot.BW, motion.matrix(SignalKind.DISTURBANCE));
        matrices.put(Slot.BU, motion.matrix(SignalKind.CONTROL));
        matrices.put(Slot.C, output.matrix(SignalKind.STATE));
        matrices.put(Slot.D, output.matrix(SignalKind.DISTURBANCE));
        Location place = states.get(0).place();
        for (Map.Entry<Slot, Matrix> entry : matrices.entrySet()) {
            if (entry.getKey() != Slot.D || !entry.getValue().isZero()) {
                slots.putIfAbsent(entry.getKey(), new StatedMatrix(entry.getValue(), place, null, place, frame, layer));
            }
        }
        addOperatingPoint(Slot.X0, states, slots, frame, layer);
        addOperatingPoint(Slot.U0, of(SignalKind.CONTROL), slots, frame, layer);
        StatedMatrix a = Objects.requireNonNull(slots.get(Slot.A));
        if (!a.fits(states.size(), states.size())) {
            throw new StatementException(a.misfit(
                    "A", states.size(), states.size(), "the model has " + Spelling.count(states.size(), "state")));
        }
    }

    private void requireComplete(SlotLocations origin, Location subsystem) {
        for (Map.Entry<String, Equation> entry : derivatives.entrySet()) {
            Declared signal = signals.get(entry.getKey());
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
        for (Declared state : of(SignalKind.STATE)) {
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
                            + " to pair with; the k-th output and the k-th disturbance form a port");
        }
    }

    private void addOutput(Declared signal, Coefficients output) {
        for (LinearCombination.Term term :
                Objects.requireNonNull(signal.value()).terms().terms()) {
            Declared source = find(term);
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
            Slot slot, List<Declared> signals, Map<Slot, StatedMatrix> slots, Environment frame, int layer) {
        double[] point = new double[signals.size()];
        Location place = null;
        for (Declared signal : signals) {
            Operand value = signal.value();
            if (value != null) {
                point[signal.position()] = value.scalar("an operating point");
                place = value.place();
            }
        }
        if (place != null) {
            StatedMatrix stated =
                    slots.putIfAbsent(slot, new StatedMatrix(Matrix.column(point), place, null, place, frame, layer));
            if (stated != null && stated.layer() <= layer) {
                throw new StatementException(DuplicateErrors.of("the operating point", stated.key(), place));
            }
        }
    }

    private Declared find(LinearCombination.Term term) {
        if (!term.subsystem().isEmpty()) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    term.ownerPlace().through(term.place()),
                    "an equation uses only its subsystem's own signals; declare an input, and add " + term.name()
                            + " to it with a coupling");
        }
        Declared signal = signals.get(term.signal());
        if (signal == null) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    term.place(),
                    "this subsystem has no signal " + term.signal() + ": no line that declares it was run");
        }
        used.add(signal.name());
        return signal;
    }

    private void warnOfUnused(Environment frame) {
        for (Declared control : of(SignalKind.CONTROL)) {
            if (!used.contains(control.name())) {
                String message = "no equation uses the control " + control.name() + ", so it moves nothing";
                context.report().add(ProblemCode.UNUSED_SIGNAL.warning(control.place(), message), frame.occasion());
            }
        }
    }

    private List<Declared> of(SignalKind kind) {
        return kinds.computeIfAbsent(kind, none -> new ArrayList<>());
    }

    private List<String> namesOf(SignalKind kind) {
        List<String> names = new ArrayList<>();
        of(kind).forEach(signal -> names.add(signal.name()));
        return names;
    }

    /** One row for each equation, and for each kind of signal a block of columns. */
    private final class Coefficients {
        private final Map<SignalKind, double[]> blocks = new EnumMap<>(SignalKind.class);
        private final int rows;
        private final Location place;

        Coefficients(int rows, Location place) {
            this.rows = rows;
            this.place = place;
        }

        /** Adds a term; an output stands for its own row of {@code outputs}. */
        void add(int row, Declared signal, double factor, Coefficients outputs) {
            if (signal.kind() != SignalKind.OUTPUT) {
                block(signal.kind())[row * of(signal.kind()).size() + signal.position()] += factor;
                return;
            }
            for (SignalKind kind : List.of(SignalKind.STATE, SignalKind.DISTURBANCE)) {
                int width = of(kind).size();
                for (int j = 0; j < width; j++) {
                    block(kind)[row * width + j] += factor * outputs.block(kind)[signal.position() * width + j];
                }
            }
        }

        Matrix matrix(SignalKind kind) {
            return FiniteValues.matrix(rows, of(kind).size(), block(kind), place);
        }

        private double[] block(SignalKind kind) {
            return blocks.computeIfAbsent(kind, none -> context.budget().allocate(rows, of(kind).size(), place));
        }
    }
}
