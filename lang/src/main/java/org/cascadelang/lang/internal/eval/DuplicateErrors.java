package org.cascadelang.lang.internal.eval;

import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.source.ProblemCode;

/** Words what is given twice. */
final class DuplicateErrors {
    private DuplicateErrors() {}

    static Problem of(String what, Location again, Location first) {
        return again.equals(first)
                ? ProblemCode.DUPLICATE.error(again, "the loop gives " + what + " more than once")
                : ProblemCode.DUPLICATE
                        .error(again, what + " is already given on line " + first.line())
                        .withRelated(first, "it is first given here");
    }
}
