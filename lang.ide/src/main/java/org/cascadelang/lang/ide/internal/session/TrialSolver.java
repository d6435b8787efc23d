package org.cascadelang.lang.ide.internal.session;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;

/** Evaluates and solves variants of a document that are only being looked at. It has an engine of its own. */
final class TrialSolver {
    private final NetworkSolver engine;
    private final BackgroundThreads threads;

    TrialSolver(NetworkSolver engine, BackgroundThreads threads) {
        this.engine = engine;
        this.threads = threads;
    }

    /** Cancelling the future stops the work. */
    CompletableFuture<CheckedVersion> solve(EvaluationRequest request) {
        CompletableFuture<CheckedVersion> answer = new CompletableFuture<>();
        threads.fulfil(answer, monitor -> {
            Evaluation evaluation = Evaluator.evaluate(request, monitor);
            return evaluation
                    .network()
                    .map(network -> CheckedVersion.solved(evaluation, engine.solve(network, monitor), Optional.empty()))
                    .orElseGet(() -> CheckedVersion.checked(evaluation));
        });
        return answer;
    }
}
