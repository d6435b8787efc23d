package org.cascadelang.lang.frontend.evaluation;

import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;

/**
 * The first value that an expression took.
 *
 * @param matrix absent for a string, a sum of signals, or a value with a range
 * @param text the value in the language's notation, shortened if it is large
 * @param context where it took that value, such as {@code cell[1]} or {@code i = 2}; empty outside templates and loops
 * @param varies whether it took other values in other instances or iterations
 * @param hasRange whether it depends on a range
 */
public record ProbedValue(
        Location location, Optional<Matrix> matrix, String text, String context, boolean varies, boolean hasRange) {}
