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
import org.cascadelang.lang.internal.compute.Frame;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.Walker;
import org.cascadelang.lang.internal.source.Code;
import org.cascadelang.lang.internal.source.Failure;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.vocabulary.Slot;
import org.jspecify.annotations.Nullable;

/** Collects what one subsystem states: first its model's body, if it has one, and then its own, which overrides. */
final class Body implements Walker.Visitor {
    private final Context context;
    private final Location name;
    private final Map<Slot, Given> slots = new EnumMap<>(Slot.class);
    private final List<Frame> layers = new ArrayList<>(2);
    private @Nullable Equations equations;
    private int firstLayerOfEquations;
    private boolean isBroken;

    Body(Context context, Location name) {
        this.context = context;
        this.name = name;
    }

    void read(Frame layer) {
        layers.add(layer);
        context.walker().walk(layer, this);
    }

    Origin origin() {
        return new Origin(layers.get(0).place(), equations != null);
    }

    @Override
    public void visit(Statement statement, Frame frame) {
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

    private void assign(Assignment line, Frame frame) {
        Slot slot = Slot.named(line.getKey()).orElseThrow();
        Operand operand = context.evaluate(line.getValue(), frame);
        Location key = frame.namePlace(line);
        Given given = new Given(operand.matrix(), operand.place(), line.getValue(), key, frame, layers.size());
        Given earlier = slots.put(slot, given);
        if (earlier != null && earlier.layer() == given.layer()) {
            throw new Failure(Duplicates.of(slot.word(), key, earlier.key()));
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
            return new Slots(slots, origin(), context.report()).build(subsystem, name, signals);
        } catch (Failure failure) {
            context.report().add(failure, layers.get(0).occasion());
            return Optional.empty();
        }
    }

    private void requireOneForm() {
        for (Map.Entry<Slot, Given> entry : slots.entrySet()) {
            if (entry.getKey().isDynamics() && entry.getValue().layer() <= firstLayerOfEquations) {
                throw Code.MIXED_FORMS.failure(
                        entry.getValue().key(),
                        entry.getKey().word() + " cannot stand beside signals and equations, which give all the"
                                + " matrices; use one form or the other");
            }
        }
    }
}
