package org.cascadelang.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cascadelang.cli.internal.output.FileOutcome;
import org.cascadelang.cli.internal.output.LoopStudy;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.DelayLimit;
import org.cascadelang.core.analysis.LoopFigures;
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
    private final PlantChoice choice;

    FileSolver(Terminal terminal, SolveOptions options) {
        this(terminal, options, new PlantChoice());
    }

    FileSolver(Terminal terminal, SolveOptions options, PlantChoice choice) {
        this.choice = choice;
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
            Validation validation = validated(evaluation, progress);
            try {
                return analyzed(file, validation, depth, progress);
            } catch (CancellationException outOfTime) {
                String message = "The certificate stands, but the time limit came before the longest safe period"
                        + (depth == AnalysisDepth.INDICES ? " and the other figures were" : " was") + " found.";
                return FileOutcome.of(file, withRemark(validation, Severity.WARNING, "analysis-time-limit", message));
            }
        }
    }

    private Validation validated(Evaluation evaluation, Progress progress) {
        Validation validation = choice.validate(evaluation, progress);
        return validation
                .result()
                .filter(result -> choice.isMade())
                .map(result -> withRemark(
                        validation,
                        Severity.INFO,
                        "one-plant",
                        choice.describe(evaluation.network().orElseThrow(), result)))
                .orElse(validation);
    }

    private static FileOutcome analyzed(String file, Validation validation, AnalysisDepth depth, Progress progress) {
        Optional<Result> certified = validation.result().filter(Result::isCertified);
        if (certified.isEmpty() || depth == AnalysisDepth.CERTIFICATE) {
            return FileOutcome.of(file, validation);
        }
        Result result = certified.get();
        Analysis loop = Analysis.of(result);
        Monitor monitor = progress.cancellingAtLimit();
        Optional<PeriodLimit> period = limit(result, depth, progress);
        progress.begin("finding the longest delay");
        Optional<DelayLimit> delay = loop.delayLimit(monitor);
        if (depth != AnalysisDepth.INDICES) {
            return new FileOutcome(
                    file,
                    validation,
                    new LoopStudy(period, delay, loop.slowestPole(), Optional.empty(), Optional.empty()));
        }
        progress.begin("computing the responses and margins");
        Optional<LoopFigures> figures = loop.figures(monitor);
        progress.begin("computing the indices");
        LoopStudy study =
                new LoopStudy(period, delay, figures.map(LoopFigures::slowest), figures, loop.indices(monitor));
        return new FileOutcome(file, withGaps(validation, loop, figures.isPresent()), study);
    }

    private static Validation withGaps(Validation validation, Analysis loop, boolean hasFigures) {
        Validation explained = loop.whyNoIndices()
                .map(why ->
                        withRemark(validation, Severity.INFO, "no-indices", "There are no indices, since " + why + "."))
                .orElse(validation);
        return hasFigures || !loop.isWhole()
                ? explained
                : withRemark(
                        explained,
                        Severity.INFO,
                        "no-figures",
                        "There are no poles, step responses or margins, since the loop has more than 600 states with its"
                                + " controllers and delays. `cascade simulate` works at any size.");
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
