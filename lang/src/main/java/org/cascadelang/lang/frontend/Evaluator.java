package org.cascadelang.lang.frontend;

import java.io.IOException;
import java.util.Optional;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.evaluation.ProbedValue;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.eval.FileEvaluation;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.syntax.SyntaxTree;

/** From text to a network. It keeps no state, needs no injector, and may be called from any thread. */
public final class Evaluator {
    private Evaluator() {}

    /** Begins to load the grammar on another thread, for a process that will use EMF first through this class. */
    public static void prepare() {
        Thread loader = new Thread(SyntaxTree::loadGrammar, "cascade-grammar");
        loader.setDaemon(true);
        loader.start();
    }

    /**
     * Parses and evaluates a file, without solving it.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static Evaluation evaluate(EvaluationRequest request, Monitor monitor) {
        SourceText source = new SourceText(request.path(), "");
        try {
            source = new SourceText(request.path(), textOf(request));
            return new FileEvaluation(request, source, monitor).evaluate();
        } catch (IOException failure) {
            String message = "cannot read the file: " + FileAccess.reason(failure);
            return FileEvaluation.refused(request, ProblemCode.UNREADABLE_FILE.error(source.at(0, 0), message));
        } catch (OutOfMemoryError exhausted) {
            // All that the run held is garbage by now.
            return FileEvaluation.refused(request, ProblemCode.LIMIT.error(source.at(0, 0), InputLimits.outOfMemory()));
        }
    }

    /** Evaluates the file again, and returns the value of the smallest expression or param at an offset. */
    public static Optional<ProbedValue> sample(Evaluation evaluation, int offset, Monitor monitor) {
        return new FileEvaluation(evaluation.request(), evaluation.source(), monitor).sample(offset);
    }

    private static String textOf(EvaluationRequest request) throws IOException {
        String text = request.text();
        return text != null ? text : Encoding.decode(request.files().read(request.path()));
    }
}
