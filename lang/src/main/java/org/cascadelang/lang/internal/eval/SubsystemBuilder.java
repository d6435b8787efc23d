package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Subsystem;
import org.cascadelang.lang.cascade.Assignment;
import org.cascadelang.lang.cascade.Derivative;
import org.cascadelang.lang.cascade.Signals;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.internal.compute.BlockInterpreter;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.vocabulary.Slot;
import org.jspecify.annotations.Nullable;

/** Collects what one subsystem states: first its model's body, if it has one, and then its own, which overrides. */
final class SubsystemBuilder implements BlockInterpreter.Visitor {
    private final EvaluationContext context;
    private final Location name;
    private final Map<Slot, StatedMatrix> slots = new EnumMap<>(Slot.class);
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
        StatedMatrix given =
                new StatedMatrix(operand.matrix(), operand.place(), line.getValue(), key, frame, layers.size());
        StatedMatrix earlier = slots.put(slot, given);
        if (earlier != null && earlier.layer() == given.layer()) {
            throw new StatementException(DuplicateErrors.of(slot.word(), key, earlier.key()));
        }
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
            return new SlotShapes(slots, origin(), context.report()).build(subsystem, name, signals);
        } catch (StatementException failure) {
            context.report().add(failure, layers.get(0).occasion());
            return Optional.empty();
        }
    }

    private void requireOneForm() {
        for (Map.Entry<Slot, StatedMatrix> entry : slots.entrySet()) {
            if (entry.getKey().isDynamics() && entry.getValue().layer() <= firstLayerOfEquations) {
                throw ProblemCode.MIXED_FORMS.failure(
                        entry.getValue().key(),
                        entry.getKey().word() + " cannot stand beside signals and equations, which give all the"
                                + " matrices; use one form or the other");
            }
        }
    }
}
