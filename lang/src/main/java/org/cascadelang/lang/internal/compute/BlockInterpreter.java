package org.cascadelang.lang.internal.compute;

import java.util.List;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Conditional;
import org.cascadelang.lang.cascade.Loop;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Range;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;

/** Runs the params, loops and conditionals of a block, and hands every other statement to a visitor. */
public final class BlockInterpreter {
    /** Gives meaning to the statements of one kind of block. */
    public interface Visitor {
        /** Runs a statement, or throws a {@link StatementException}. */
        void visit(Statement statement, Environment frame);

        /** Hears that a statement failed, so that what it would have declared is not missed later. */
        void failed(Statement statement);
    }

    private final ExpressionEvaluator expressions;
    private final EvaluationLimits budget;
    private final ProblemCollector report;
    private final ValueProbe probe;

    public BlockInterpreter(
            ExpressionEvaluator expressions, EvaluationLimits budget, ProblemCollector report, ValueProbe probe) {
        this.expressions = expressions;
        this.budget = budget;
        this.report = report;
        this.probe = probe;
    }

    public void walk(Environment frame, Visitor visitor) {
        List<Statement> statements = frame.block().getStatements();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            try {
                run(statement, frame, visitor);
            } catch (StatementException failure) {
                report.add(failure, frame.occasion());
                visitor.failed(statement);
            }
        }
    }

    private void run(Statement statement, Environment frame, Visitor visitor) {
        if (frame.unit().isRejected(statement)) {
            throw StatementException.followUp();
        }
        if (statement instanceof Param param) {
            expressions.bindings().valueOf(param, frame, frame.namePlace(param));
        } else if (statement instanceof Conditional conditional) {
            Environment branch = expressions.bindings().branchOf(conditional, frame, frame.namePlace(conditional));
            if (branch != null) {
                walk(branch, visitor);
            }
        } else if (statement instanceof Loop loop) {
            repeat(loop, frame, visitor);
        } else {
            visitor.visit(statement, frame);
        }
    }

    private void repeat(Loop loop, Environment frame, Visitor visitor) {
        Location place = frame.place(loop.getValues());
        if (loop.getValues() instanceof Range range) {
            ExpressionEvaluator.Bounds bounds = expressions.bounds(range, frame);
            budget.iterate(bounds.count(), place);
            for (long i = 0; i < bounds.count(); i++) {
                iterate(loop, (double) (bounds.first() + i), frame, visitor, place);
            }
            return;
        }
        Matrix values = expressions.evaluate(loop.getValues(), frame).exact("what a loop runs over");
        if (values.rows() > 1 && values.columns() > 1) {
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    place, "a loop runs over a range such as 1..n, or over a vector, but this is " + values.shape());
        }
        double[] entries = values.toRowMajor();
        budget.iterate(entries.length, place);
        for (double value : entries) {
            iterate(loop, value, frame, visitor, place);
        }
    }

    private void iterate(Loop loop, double value, Environment frame, Visitor visitor, Location place) {
        budget.step(place);
        Environment inner = frame.enterIteration(loop, value);
        probe.observe(loop.getVariable(), Value.of(value), inner);
        walk(inner, visitor);
    }
}
