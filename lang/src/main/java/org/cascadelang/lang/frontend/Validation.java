package org.cascadelang.lang.frontend;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.eval.FileEvaluation;

/**
 * All that there is to say about a file.
 *
 * @param result absent where the evaluation has no network
 * @param problems the evaluation's, and then the engine's findings at their places
 */
public record Validation(Evaluation evaluation, Optional<Result> result, List<Problem> problems) {
    private static final String TIME_LIMIT = "time-limit";

    /** Returns what there is to say about a file that could not be read and evaluated in the time given. */
    public static Validation outOfTime(EvaluationRequest request) {
        Location start = new SourceText(request.path(), "").at(0, 0);
        String message = "The time limit came while the file was being read and evaluated. Allow more time.";
        Problem problem = Problem.of(Severity.ERROR, TIME_LIMIT, start, message);
        return new Validation(FileEvaluation.refused(request, problem), Optional.empty(), List.of(problem));
    }

    public Verdict verdict() {
        boolean isLate = problems.stream().anyMatch(problem -> problem.code().equals(TIME_LIMIT));
        return result.map(Result::verdict).orElse(isLate ? Verdict.UNDECIDED : Verdict.INVALID);
    }
}
