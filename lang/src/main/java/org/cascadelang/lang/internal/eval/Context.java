package org.cascadelang.lang.internal.eval;

import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.internal.compute.Budget;
import org.cascadelang.lang.internal.compute.Expressions;
import org.cascadelang.lang.internal.compute.Frame;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.compute.Probe;
import org.cascadelang.lang.internal.compute.Walker;
import org.cascadelang.lang.internal.source.FileAccess;
import org.cascadelang.lang.internal.source.Inputs;
import org.cascadelang.lang.internal.source.Report;

/** The services that the parts of one evaluation share. */
record Context(Inputs inputs, Report report, Budget budget, Expressions expressions, Walker walker) {
    static Context of(FileAccess files, Probe probe, Monitor monitor) {
        Inputs inputs = new Inputs(files);
        Report report = new Report();
        Budget budget = new Budget(report, monitor);
        Expressions expressions = new Expressions(inputs, budget, report, probe);
        return new Context(inputs, report, budget, expressions, new Walker(expressions, budget, report, probe));
    }

    Operand evaluate(Expression expression, Frame frame) {
        return expressions.evaluate(expression, frame);
    }
}
