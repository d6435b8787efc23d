package org.cascadelang.lang.internal.eval;

import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.compute.BlockInterpreter;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.compute.ExpressionEvaluator;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.ValueProbe;
import org.cascadelang.lang.internal.source.InputFiles;
import org.cascadelang.lang.internal.source.ProblemCollector;

/** The services that the parts of one evaluation share. */
record EvaluationContext(
        InputFiles inputs,
        ProblemCollector report,
        EvaluationLimits budget,
        ExpressionEvaluator expressions,
        BlockInterpreter walker) {
    static EvaluationContext of(FileAccess files, SourceText main, ValueProbe probe, Monitor monitor) {
        InputFiles inputs = new InputFiles(files);
        ProblemCollector report = new ProblemCollector();
        EvaluationLimits budget = new EvaluationLimits(report, monitor);
        ExpressionEvaluator expressions = new ExpressionEvaluator(inputs, budget, report, probe, main);
        return new EvaluationContext(
                inputs, report, budget, expressions, new BlockInterpreter(expressions, budget, report, probe));
    }

    Operand evaluate(Expression expression, Environment frame) {
        return expressions.evaluate(expression, frame);
    }
}
