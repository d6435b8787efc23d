package org.cascadelang.lang.internal.source;

import java.util.Locale;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;

/** The kinds of problems with the input. Their names are stable, and docs/input-errors.md explains each. */
public enum ProblemCode {
    UNREADABLE_FILE,
    SYNTAX,
    UNCLOSED,
    MISSING_HEADER,
    MISPLACED_STATEMENT,
    LIMIT,
    COMMENT_LIKE_OPERATOR,
    DECIMAL_COMMA,
    SPLIT_NUMBER,
    WRAPPED_ROW,

    UNKNOWN_NAME,
    DUPLICATE,
    AMBIGUOUS_IMPORT,
    CYCLE,
    UNTAKEN_BRANCH,
    UNUSED_PARAM,
    BAD_OVERRIDE,

    RAGGED_MATRIX,
    SHAPE_MISMATCH,
    NOT_FINITE,
    ILL_CONDITIONED,
    WRONG_VALUE,
    BAD_INDEX,
    BAD_ARGUMENTS,
    BAD_DATA,
    BAD_RANGE,
    MISPLACED_RANGE,

    UNKNOWN_SLOT,
    MISSING_SLOT,
    UNKNOWN_SETTING,
    UNUSED_SETTING,
    MISSING_SETTING,
    NO_SUBSYSTEM,
    UNKNOWN_SUBSYSTEM,
    BAD_COUPLING,
    BAD_GAIN,

    MIXED_FORMS,
    NONLINEAR,
    CONSTANT_TERM,
    SIGNAL_HIDES_PARAM,
    WRONG_SIGNAL,
    MISSING_EQUATION,
    UNPAIRED_PORT,
    UNUSED_SIGNAL,

    BAD_COST,
    BAD_SENSOR,
    BAD_SET_POINT,
    BAD_LIMITS,
    UNWEIGHTED_INTEGRAL,
    UNMEASURED_STATE,

    BAD_NEIGHBOUR,
    HANDOFF_CONFLICT,
    MISSING_LOCK;

    /** Returns the spelling in messages, such as {@code shape-mismatch}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public Problem error(Location location, String message) {
        return Problem.of(Severity.ERROR, id(), location, message);
    }

    public StatementException failure(Location location, String message) {
        return new StatementException(error(location, message));
    }

    public Problem warning(Location location, String message) {
        return Problem.of(Severity.WARNING, id(), location, message);
    }
}
