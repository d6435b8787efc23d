package org.cascadelang.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.cli.internal.output.Outcome;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.internal.analysis.frequency.Indices;
import org.cascadelang.core.internal.analysis.sampling.PeriodLimit;
import org.cascadelang.core.internal.analysis.sampling.Sampling;
import org.cascadelang.lang.internal.eval.Evaluation;
import org.cascadelang.lang.internal.eval.Evaluator;
import org.cascadelang.lang.internal.eval.Request;
import org.cascadelang.lang.internal.source.Problem;
import org.cascadelang.lang.internal.validation.CascadeValidator;
import org.cascadelang.lang.internal.validation.Validation;

/** Takes a file through the validator that the editors use too, and then through the analyses that are wanted. */
final class Solver {
    private final Terminal terminal;
    private final SolveOptions options;

    Solver(Terminal terminal, SolveOptions options) {
        this.terminal = terminal;
        this.options = options;
    }

    Outcome solve(Request request, Depth depth) {
        return solve(request.path().toString(), request, depth);
    }

    Outcome solve(String file, Request request, Depth depth) {
        try (Progress progress = new Progress(terminal, options.timeLimit())) {
            Evaluation evaluation = Evaluator.evaluate(request, progress);
            progress.begin("solving");
            Validation validation = CascadeValidator.validate(evaluation, new Engine(), progress);
            Optional<Result> certified = validation.result().filter(Result::isCertified);
            Optional<PeriodLimit> limit = certified.flatMap(result -> limit(result, depth, progress));
            if (depth != Depth.INDICES || certified.isEmpty()) {
                return new Outcome(file, validation, limit, Optional.empty());
            }
            Optional<String> obstacle = Indices.obstacle(certified.get());
            if (obstacle.isPresent()) {
                return new Outcome(file, withRemark(validation, obstacle.get()), limit, Optional.empty());
            }
            progress.begin("computing the indices");
            return new Outcome(file, validation, limit, Optional.of(Indices.of(certified.get(), progress)));
        }
    }

    private static Optional<PeriodLimit> limit(Result result, Depth depth, Progress progress) {
        if (depth == Depth.CERTIFICATE) {
            return Optional.empty();
        }
        if (result.network().nodes().size() > result.network().subsystems().size()) {
            return Optional.of(new PeriodLimit(PeriodLimit.Kind.UNKNOWN, 0));
        }
        if (result.gains().isEmpty()) {
            return Optional.of(new PeriodLimit(PeriodLimit.Kind.UNLIMITED, Double.POSITIVE_INFINITY));
        }
        progress.begin("finding the longest period");
        return depth == Depth.INDICES || Sampling.isRoutine(result)
                ? Optional.of(Sampling.limit(result, progress))
                : Optional.empty();
    }

    private static Validation withRemark(Validation validation, String obstacle) {
        Finding remark = new Finding(
                Severity.INFO,
                "no-indices",
                "There are no indices, since " + obstacle + ".",
                List.of(),
                Optional.empty());
        List<Problem> problems = new ArrayList<>(validation.problems());
        problems.add(CascadeValidator.place(validation.evaluation(), remark));
        return new Validation(validation.evaluation(), validation.result(), problems);
    }
}
