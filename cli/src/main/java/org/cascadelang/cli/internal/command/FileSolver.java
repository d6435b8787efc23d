package org.cascadelang.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.Validation;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;

/** Takes a file through the validator that the editors use too, and then through the analyses that are wanted. */
final class FileSolver {
    private final Terminal terminal;
    private final SolveOptions options;

    FileSolver(Terminal terminal, SolveOptions options) {
        this.terminal = terminal;
        this.options = options;
    }

    FileOutcome solve(EvaluationRequest request, AnalysisDepth depth) {
        return solve(request.path().toString(), request, depth);
    }

    FileOutcome solve(String file, EvaluationRequest request, AnalysisDepth depth) {
        try (Progress progress = new Progress(terminal, options.timeLimit())) {
            Evaluation evaluation;
            try {
                evaluation = Evaluator.evaluate(request, progress.cancellingAtLimit());
            } catch (CancellationException outOfTime) {
                return FileOutcome.of(file, Validation.outOfTime(request));
            }
            progress.begin("solving");
            Validation validation = Validator.validate(evaluation, new Engine(), progress);
            try {
                return analyzed(file, validation, depth, progress);
            } catch (CancellationException outOfTime) {
                String message = "The certificate stands, but the time limit came before the longest safe period"
                        + (depth == AnalysisDepth.INDICES ? " and the indices were" : " was") + " found.";
                return FileOutcome.of(file, withRemark(validation, Severity.WARNING, "analysis-time-limit", message));
            }
        }
    }

    private static FileOutcome analyzed(String file, Validation validation, AnalysisDepth depth, Progress progress) {
        Optional<Result> certified = validation.result().filter(Result::isCertified);
        if (certified.isEmpty() || depth == AnalysisDepth.CERTIFICATE) {
            return FileOutcome.of(file, validation);
        }
        Result result = certified.get();
        Optional<PeriodLimit> limit = limit(result, depth, progress);
        if (depth != AnalysisDepth.INDICES) {
            return new FileOutcome(file, validation, limit, Optional.empty());
        }
        Optional<String> obstacle = Analysis.of(result).whyNoIndices();
        if (obstacle.isPresent()) {
            String message = "There are no indices, since " + obstacle.get() + ".";
            return new FileOutcome(
                    file, withRemark(validation, Severity.INFO, "no-indices", message), limit, Optional.empty());
        }
        progress.begin("computing the indices");
        return new FileOutcome(file, validation, limit, Analysis.of(result).indices(progress.cancellingAtLimit()));
    }

    private static Optional<PeriodLimit> limit(Result result, AnalysisDepth depth, Progress progress) {
        if (result.network().nodes().size() > result.network().subsystems().size()) {
            return Optional.of(PeriodLimit.UNKNOWN);
        }
        if (result.gains().isEmpty()) {
            return Optional.of(PeriodLimit.UNLIMITED);
        }
        progress.begin("finding the longest period");
        return depth == AnalysisDepth.INDICES || Analysis.of(result).hasRoutinePeriodLimit()
                ? Optional.of(Analysis.of(result).periodLimit(progress.cancellingAtLimit()))
                : Optional.empty();
    }

    private static Validation withRemark(Validation validation, Severity severity, String code, String message) {
        Finding remark = new Finding(severity, code, message, List.of(), Optional.empty());
        List<Problem> problems = new ArrayList<>(validation.problems());
        problems.add(Validator.place(validation.evaluation(), remark));
        return new Validation(validation.evaluation(), validation.result(), problems);
    }
}
