package org.cascadelang.lang.internal.checks;

import org.cascadelang.lang.frontend.source.Problem;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.RangeBasedDiagnostic;

/** A problem in the form in which Xtext's validation passes it on. */
final class ProblemDiagnostic extends RangeBasedDiagnostic {
    private final Problem problem;

    ProblemDiagnostic(Problem problem, EObject source, CheckType type) {
        super(
                severityOf(problem),
                problem.message(),
                source,
                problem.anchor().start(),
                problem.anchor().length(),
                type,
                problem.code(),
                new String[0]);
        this.problem = problem;
    }

    private static int severityOf(Problem problem) {
        return switch (problem.severity()) {
            case ERROR -> ERROR;
            case WARNING -> WARNING;
            case INFO -> INFO;
        };
    }

    Problem problem() {
        return problem;
    }
}
