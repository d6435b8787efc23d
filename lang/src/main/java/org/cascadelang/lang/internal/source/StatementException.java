package org.cascadelang.lang.internal.source;

import java.util.Optional;
import org.cascadelang.lang.frontend.source.Problem;
import org.jspecify.annotations.Nullable;

/** Abandons one statement. The evaluation goes on with the next. */
public final class StatementException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Problem problem;

    public StatementException(@Nullable Problem problem) {
        super(null, null, false, false);
        this.problem = problem;
    }

    /** Returns a failure that follows from one already reported, and so says nothing. */
    public static StatementException followUp() {
        return new StatementException(null);
    }

    public Optional<Problem> problem() {
        return Optional.ofNullable(problem);
    }
}
