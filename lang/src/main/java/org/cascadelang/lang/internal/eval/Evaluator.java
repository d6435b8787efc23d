package org.cascadelang.lang.internal.eval;

import java.util.Optional;
import org.cascadelang.core.Monitor;

/** From text to a network. It keeps no state, needs no injector, and may be called from any thread. */
public final class Evaluator {
    private Evaluator() {}

    /**
     * Parses and evaluates a file, without solving it.
     *
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static Evaluation evaluate(Request request, Monitor monitor) {
        throw new UnsupportedOperationException("the evaluator is not written yet");
    }

    /** Evaluates the file again, and returns the value of the smallest expression or param at an offset. */
    public static Optional<Sample> sample(Evaluation evaluation, int offset, Monitor monitor) {
        throw new UnsupportedOperationException("the evaluator is not written yet");
    }
}
