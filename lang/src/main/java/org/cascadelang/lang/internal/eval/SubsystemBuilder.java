package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainEntry;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.TermList;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.BlockInterpreter;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** Collects what one subsystem states: first its model's body, if it has one, and then its own, which overrides. */
final class SubsystemBuilder implements BlockInterpreter.Visitor {
    private static final Map<Slot, UncertainEntry.Of> UNCERTAIN = new EnumMap<>(Map.of(
            Slot.A,
            UncertainEntry.Of.A,
            Slot.BV,
            UncertainEntry.Of.BV,
            Slot.BW,
            UncertainEntry.Of.BW,
            Slot.BU,
            UncertainEntry.Of.BU,
            Slot.C,
            UncertainEntry.Of.C,
            Slot.D,
            UncertainEntry.Of.D));

    private final EvaluationContext context;
    private final Location name;
    private final StatedSlots slots = new StatedSlots();
    private final List<Environment> layers = new ArrayList<>(2);
    private @Nullable Equations equations;
    private int firstLayerOfEquations;
    private boolean isBroken;

    SubsystemBuilder(EvaluationContext context, Location name) {
        this.context = context;
        this.name = name;
    }

    void read(Environment layer) {
        layers.add(layer);
        context.walker().walk(layer, this);
    }

    SlotLocations origin() {
        return new SlotLocations(layers.get(0).place(), equations != null);
    }

    @Override
    public void visit(Statement statement, Environment frame) {
        if (statement instanceof Assignment line) {
            assign(line, frame);
            return;
        }
        if (equations == null) {
            equations = new Equations(context);
            firstLayerOfEquations = layers.size();
        }
        if (statement instanceof Signals list) {
            equations.declare(list, frame);
        } else if (statement instanceof TermList list) {
            equations.lists().read(list, frame, layers.size());
        } else {
            equations.define((Derivative) statement, frame, layers.size());
        }
    }

    @Override
    public void failed(Statement statement) {
        isBroken = true;
    }

    private void assign(Assignment line, Environment frame) {
        Slot slot = Slot.named(line.getKey()).orElseThrow();
        Operand operand = context.evaluate(line.getValue(), frame);
        Location key = frame.namePlace(line);
        slots.assign(
                slot,
                new StatedMatrix(entries(slot, operand), operand.place(), line.getValue(), key, frame, layers.size()));
    }

    /** The operating point and the cost are those of the nominal plant. */
    private static RangedMatrix entries(Slot slot, Operand operand) {
        return switch (slot) {
            case A, BV, BW, BU, C, D -> operand.entries();
            case X0, U0, QX, RU, QZ -> RangedMatrix.certain(operand.nominal().matrix());
            default -> RangedMatrix.certain(operand.exact(slot.word()));
        };
    }

    /** Returns the entries with ranges of the subsystem that was built. */
    List<UncertainEntry> uncertainEntries(String subsystem) {
        List<UncertainEntry> entries = new ArrayList<>(0);
        UNCERTAIN.forEach((slot, matrix) -> {
            StatedMatrix stated = slots.given(slot);
            if (stated != null) {
                entries.addAll(stated.entries().asEntriesOf(subsystem, matrix, subsystem));
            }
        });
        return entries;
    }

    /** Returns the subsystem, or reports what is wrong with it. */
    Optional<Subsystem> build(String subsystem) {
        if (isBroken) {
            return Optional.empty();
        }
        try {
            org.cascadelang.core.Signals signals = org.cascadelang.core.Signals.UNNAMED;
            if (equations != null) {
                requireOneForm();
                equations.fill(slots, origin(), name, layers.get(0), firstLayerOfEquations);
                signals = equations.names();
            }
            return new SlotShapes(slots, origin(), context.report()).check(subsystem, name)
                    ? Optional.of(assemble(subsystem, signals))
                    : Optional.empty();
        } catch (StatementException failure) {
            context.report().add(failure, layers.get(0).occasion());
            return Optional.empty();
        }
    }

    private void requireOneForm() {
        for (Slot slot : Slot.values()) {
            StatedMatrix stated = slots.stated(slot);
            if (stated != null && slot.isDynamics() && stated.layer() <= firstLayerOfEquations) {
                throw ProblemCode.MIXED_FORMS.failure(
                        stated.key(),
                        slot.word()
                                + " cannot stand beside signals and equations, which give all the matrices; use one form or the other");
            }
        }
    }

    /** Hands slots whose shapes fit to the subsystem, and fails where a value is wrong. */
    private Subsystem assemble(String subsystem, org.cascadelang.core.Signals declared) {
        Subsystem.Builder built =
                Subsystem.builder(subsystem, slots.matrix(Slot.A).orElseThrow());
        org.cascadelang.core.Signals names = fitting(declared);

        slots.matrix(Slot.BW)
                .ifPresent(bw -> built.port(bw, slots.matrix(Slot.C).orElseThrow()));
        for (Slot slot : Slot.values()) {
            slots.matrix(slot).ifPresent(value -> slot.applyTo(built, value));
        }
        Optional.ofNullable(slots.given(Slot.MAX_GAIN))
                .map(SubsystemBuilder::bound)
                .ifPresent(built::maxGain);
        Readouts.measured(slots).ifPresent(built::measure);
        Readouts.regulated(slots).ifPresent(built::regulate);
        CostWeights.of(slots, names, context.budget()).ifPresent(cost -> {
            built.cost(cost);
            CostWeights.unweightedIntegral(cost, slots).ifPresent(context.report()::add);
        });
        return built.limits(ControlLimits.of(slots, names, width(Slot.BU), context.report()))
                .signals(names)
                .build();
    }

    private static double bound(StatedMatrix maxGain) {
        if (maxGain.matrix().get(0, 0) < 0) {
            throw ProblemCode.WRONG_VALUE.failure(maxGain.place(), "maxGain bounds a size, so it cannot be negative");
        }
        return maxGain.matrix().get(0, 0);
    }

    /** Drops the names of signals whose matrix an instance has replaced by one of another width. */
    private org.cascadelang.core.Signals fitting(org.cascadelang.core.Signals names) {
        return names.states().isEmpty()
                ? names
                : new org.cascadelang.core.Signals(
                        names.states(),
                        fitting(names.inputs(), Slot.BV),
                        fitting(names.disturbances(), Slot.BW),
                        fitting(names.controls(), Slot.BU),
                        fitting(names.outputs(), Slot.BW));
    }

    private List<String> fitting(List<String> names, Slot input) {
        return width(input) == names.size() ? names : List.of();
    }

    private int width(Slot slot) {
        return slots.matrix(slot).map(Matrix::columns).orElse(0);
    }
}
