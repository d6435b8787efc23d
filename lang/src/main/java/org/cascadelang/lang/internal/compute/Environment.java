package org.cascadelang.lang.internal.compute;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.LoopVariable;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.Instantiation;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** One run of a block: the values of its params, arguments or loop variable. */
public final class Environment {
    private final LinkedFile unit;
    private final @Nullable Environment parent;
    private final @Nullable Container block;
    private final String subsystem;
    private final boolean isInstance;
    private @Nullable LoopVariable variable;
    private double position;
    private @Nullable Map<EObject, LazyValue> cells;

    private Environment(
            LinkedFile unit,
            @Nullable Environment parent,
            @Nullable Container block,
            String subsystem,
            boolean isInstance) {
        this.unit = unit;
        this.parent = parent;
        this.block = block;
        this.subsystem = subsystem;
        this.isInstance = isInstance;
    }

    static Environment ofFile(LinkedFile unit) {
        return new Environment(unit, null, unit.tree().root(), "", false);
    }

    /** Enters a block that stands in this one. */
    public Environment enter(Block inner) {
        return new Environment(unit, this, inner, subsystem, isInstance);
    }

    /** Returns the same scope, as the one in which a subsystem is made. */
    public Environment making(String name) {
        return new Environment(unit, this, null, name, isInLoop());
    }

    private boolean isInLoop() {
        return variable != null || (parent != null && parent.isInLoop());
    }

    Environment enterModel(Model model, String instance) {
        return new Environment(unit, this, model.getBody(), instance, true);
    }

    Environment enterIteration(Loop loop, double value) {
        Environment inner = enter(loop.getBody());
        inner.variable = loop.getVariable();
        inner.position = value;
        return inner;
    }

    public LinkedFile unit() {
        return unit;
    }

    Container block() {
        return Objects.requireNonNull(block);
    }

    /** Returns the range of the block. */
    public Location place() {
        return place(block());
    }

    public Location place(EObject element) {
        return unit.tree().place(element);
    }

    public Location namePlace(EObject element) {
        return unit.tree().namePlace(element);
    }

    public String name(EObject element) {
        return unit.tree().name(element);
    }

    public Instantiation occasion() {
        return new Instantiation(subsystem, isInstance, iteration());
    }

    /** Returns the values of the loop variables, but for those that the subsystem's name holds already. */
    String loopPositions() {
        String outer = parent == null || !parent.subsystem.equals(subsystem) ? "" : parent.loopPositions();
        return variable == null ? outer : outer + (outer.isEmpty() ? "" : ",") + ValuePrinter.of(position);
    }

    private String iteration() {
        String outer = parent == null ? "" : parent.iteration();
        return variable == null
                ? outer
                : outer + (outer.isEmpty() ? "" : ", ") + variable.getName() + " = " + ValuePrinter.of(position);
    }

    /** Returns the run of this block that encloses this frame, if there is one. */
    @Nullable
    Environment running(EObject wanted) {
        Environment frame = this;
        while (frame != null && frame.block != wanted) {
            frame = frame.parent;
        }
        return frame;
    }

    double position() {
        return position;
    }

    /** Returns the cell of a param, an argument or a conditional of this block. */
    LazyValue cell(EObject owner) {
        if (cells == null) {
            cells = new HashMap<>();
        }
        LazyValue cell = cells.get(owner);
        if (cell == null) {
            cell = new LazyValue(owner, this);
            cells.put(owner, cell);
        }
        return cell;
    }
}
