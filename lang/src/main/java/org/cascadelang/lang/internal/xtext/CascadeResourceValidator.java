package org.cascadelang.lang.internal.xtext;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link Validator} Xtext's validator. It replaces the default one, whose syntax and linking errors would
 * repeat ours in the parser's terms. A fast check stops before the solver.
 */
public class CascadeResourceValidator implements IResourceValidator {
    private final Engine engine = new Engine();

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, @Nullable CancelIndicator indicator) {
        if (!(resource instanceof XtextResource parsed) || parsed.getParseResult() == null) {
            return List.of();
        }
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return indicator != null && indicator.isCanceled();
            }
        };
        String text = parsed.getParseResult().getRootNode().getText();
        try {
            Evaluation evaluation = Evaluator.evaluate(
                    EvaluationRequest.of(ResourcePaths.pathOf(resource), text).allowingLibrary(), monitor);
            List<Problem> problems = mode.shouldCheck(CheckType.NORMAL)
                    ? Validator.validate(evaluation, engine, monitor).problems()
                    : evaluation.problems();
            return problems.stream().map(problem -> issue(resource, problem)).toList();
        } catch (CancellationException cancelled) {
            throw new OperationCanceledError(cancelled);
        }
    }

    private static Issue issue(Resource resource, Problem problem) {
        Location place = problem.anchor();
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(Severity.valueOf(problem.severity().name()));
        issue.setType(CheckType.NORMAL);
        issue.setCode(problem.code());
        issue.setMessage(problem.message());
        issue.setUriToProblem(resource.getURI());
        issue.setOffset(place.start());
        issue.setLength(place.length());
        issue.setLineNumber(place.line());
        issue.setColumn(place.column());
        issue.setLineNumberEnd(place.after().line());
        issue.setColumnEnd(place.after().column());
        return issue;
    }
}
