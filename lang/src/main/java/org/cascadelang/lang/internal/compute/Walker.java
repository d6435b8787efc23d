package org.cascadelang.lang.internal.compute;

import java.util.List;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Range;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.internal.source.Code;
import org.cascadelang.lang.internal.source.Failure;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.Report;

/** Runs the params, loops and conditionals of a block, and hands every other statement to a visitor. */
public final class Walker {
    /** Gives meaning to the statements of one kind of block. */
    public interface Visitor {
        /** Runs a statement, or throws a {@link Failure}. */
        void visit(Statement statement, Frame frame);

        /** Hears that a statement failed, so that what it would have declared is not missed later. */
        void failed(Statement statement);
    }

    private final Expressions expressions;
    private final Budget budget;
    private final Report report;
    private final Probe probe;

    public Walker(Expressions expressions, Budget budget, Report report, Probe probe) {
        this.expressions = expressions;
        this.budget = budget;
        this.report = report;
        this.probe = probe;
    }

    public void walk(Frame frame, Visitor visitor) {
        List<Statement> statements = frame.block().getStatements();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            try {
                run(statement, frame, visitor);
            } catch (Failure failure) {
                report.add(failure, frame.occasion());
                visitor.failed(statement);
            }
        }
    }

    private void run(Statement statement, Frame frame, Visitor visitor) {
        if (frame.unit().isRejected(statement)) {
            throw Failure.followUp();
        }
        if (statement instanceof Param param) {
            expressions.bindings().valueOf(param, frame, frame.namePlace(param));
        } else if (statement instanceof Conditional conditional) {
            Frame branch = expressions.bindings().branchOf(conditional, frame, frame.namePlace(conditional));
            if (branch != null) {
                walk(branch, visitor);
            }
        } else if (statement instanceof Loop loop) {
            repeat(loop, frame, visitor);
        } else {
            visitor.visit(statement, frame);
        }
    }

    private void repeat(Loop loop, Frame frame, Visitor visitor) {
        Location place = frame.place(loop.getValues());
        if (loop.getValues() instanceof Range range) {
            Expressions.Bounds bounds = expressions.bounds(range, frame);
            budget.iterate(bounds.count(), place);
            for (long i = 0; i < bounds.count(); i++) {
                iterate(loop, (double) (bounds.first() + i), frame, visitor, place);
            }
            return;
        }
        Matrix values = expressions.evaluate(loop.getValues(), frame).matrix();
        if (values.rows() > 1 && values.columns() > 1) {
            throw Code.SHAPE_MISMATCH.failure(
                    place, "a loop runs over a range such as 1..n, or over a vector, but this is " + values.shape());
        }
        double[] entries = values.toRowMajor();
        budget.iterate(entries.length, place);
        for (double value : entries) {
            iterate(loop, value, frame, visitor, place);
        }
    }

    private void iterate(Loop loop, double value, Frame frame, Visitor visitor, Location place) {
        budget.step(place);
        Frame inner = frame.enterIteration(loop, value);
        probe.observe(loop.getVariable(), Value.of(value), inner);
        walk(inner, visitor);
    }
}
