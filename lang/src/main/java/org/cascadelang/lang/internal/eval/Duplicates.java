package org.cascadelang.lang.internal.eval;

import org.cascadelang.lang.internal.source.Code;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.Problem;

/** Words what is given twice. */
final class Duplicates {
    private Duplicates() {}

    static Problem of(String what, Location again, Location first) {
        return again.equals(first)
                ? Code.DUPLICATE.error(again, "the loop gives " + what + " more than once")
                : Code.DUPLICATE
                        .error(again, what + " is already given on line " + first.line())
                        .withRelated(first, "it is first given here");
    }
}
