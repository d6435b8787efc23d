package org.cascadelang.lang.frontend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.validation.FindingLocator;

/** Runs the steps on an evaluated file. The command line and both editors come through here. */
public final class Validator {
    private Validator() {}

    /**
     * Solves the evaluation's network, if it has one, and reports on the subsystems concerned.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static Validation validate(Evaluation evaluation, Engine engine, Monitor monitor) {
        return evaluation
                .network()
                .map(network -> place(evaluation, engine.solve(network, monitor)))
                .orElseGet(() -> new Validation(evaluation, Optional.empty(), evaluation.problems()));
    }

    /** Places the findings of a result for an equal network, so that an edit to a comment needs no solve. */
    public static Validation place(Evaluation evaluation, Result result) {
        List<Problem> problems = new ArrayList<>(evaluation.problems());
        for (Finding finding : result.findings()) {
            problems.add(place(evaluation, finding));
        }
        return new Validation(evaluation, Optional.of(result), List.copyOf(problems));
    }

    /** Places one finding, such as that of a later analysis. */
    public static Problem place(Evaluation evaluation, Finding finding) {
        return new FindingLocator(evaluation.sourceMap()).of(finding);
    }
}
