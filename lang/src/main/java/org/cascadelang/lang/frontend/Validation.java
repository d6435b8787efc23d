package org.cascadelang.lang.frontend;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Result;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.Problem;

/**
 * All that there is to say about a file.
 *
 * @param result absent where the evaluation has no network
 * @param problems the evaluation's, and then the engine's findings at their places
 */
public record Validation(Evaluation evaluation, Optional<Result> result, List<Problem> problems) {
    public Verdict verdict() {
        return result.map(Result::verdict).orElse(Verdict.INVALID);
    }
}
