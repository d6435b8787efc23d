package org.cascadelang.lang.ide.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.DocumentStatus;

/**
 * What is known about one version of a file.
 *
 * @param evaluation absent only after a fault of ours
 * @param result absent until the solver has answered
 * @param period the longest sampling period, once it is found
 * @param problems those of the text, and then the solver's findings
 * @param status all that in a few words
 */
public record CheckedVersion(
        Optional<Evaluation> evaluation,
        Optional<Result> result,
        Optional<PeriodLimit> period,
        List<Problem> problems,
        DocumentStatus status) {

    /** Returns what is known before the solver has answered, which is all if there is nothing to solve. */
    public static CheckedVersion checked(Evaluation evaluation) {
        return unsolved(Optional.of(evaluation), evaluation.problems(), Statuses.checked(evaluation));
    }

    /** Places a result in a file that evaluates to its network. */
    public static CheckedVersion solved(Evaluation evaluation, Result result, Optional<PeriodLimit> period) {
        List<Problem> problems = Validator.place(evaluation, result).problems();
        return new CheckedVersion(
                Optional.of(evaluation), Optional.of(result), period, problems, Statuses.solved(result, period));
    }

    /** Shows a first certificate. Its findings are left out, since they are about gains that will not stay. */
    public static CheckedVersion tuning(Evaluation evaluation, Result first) {
        return new CheckedVersion(
                Optional.of(evaluation),
                Optional.of(first),
                Optional.empty(),
                evaluation.problems(),
                Statuses.tuning(first));
    }

    /** Says that the work was stopped, or went wrong through no fault of the text. */
    public static CheckedVersion failed(SourceText source, Optional<Evaluation> evaluation, Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        List<Problem> problems =
                new ArrayList<>(evaluation.map(Evaluation::problems).orElse(List.of()));
        if (cause instanceof CancellationException) {
            return unsolved(evaluation, problems, Statuses.STOPPED);
        }
        DocumentStatus status = Statuses.fault(cause);
        problems.add(Problem.of(
                Severity.ERROR,
                "internal-error",
                evaluation.map(known -> known.sourceMap().header()).orElse(source.at(0, 0)),
                status.detail()));
        return unsolved(evaluation, problems, status);
    }

    private static CheckedVersion unsolved(
            Optional<Evaluation> evaluation, List<Problem> problems, DocumentStatus status) {
        return new CheckedVersion(evaluation, Optional.empty(), Optional.empty(), problems, status);
    }

    /** Adds the longest sampling period to a solved outcome. */
    public CheckedVersion withPeriod(PeriodLimit limit) {
        return solved(evaluation.orElseThrow(), result.orElseThrow(), Optional.of(limit));
    }
}
