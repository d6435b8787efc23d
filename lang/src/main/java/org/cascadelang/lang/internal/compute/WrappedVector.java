package org.cascadelang.lang.internal.compute;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Recognises a flat vector as NumPy prints it, wrapped into lines of equal length that MATLAB would take for rows. NumPy
 * gives each entry a field of the same width, aligns the decimal points, and fills a line up to 75 columns.
 */
final class WrappedVector {
    /** The columns for entries on a line, after its bracket or indent, and before the closing bracket. */
    private static final int PRINTED_WIDTH = 73;
    /** The same between {@code array([} and {@code ])}. */
    private static final int REPR_WIDTH = 66;

    private static final Pattern WHOLE_PART = Pattern.compile("(?<![\\d.eE]|[eE][-+])\\d+");

    private WrappedVector() {}

    /** @param literal the text of a bracket of plain numbers with this shape */
    static boolean matches(String literal, int rows, int columns) {
        if (rows < 2 || columns < 3 || columns > PRINTED_WIDTH || literal.indexOf(';') >= 0) {
            return false;
        }
        List<String> lines = literal.lines().limit(rows + 1L).toList();
        int[] points = points(lines.get(0));
        if (lines.size() != rows || points.length != columns) {
            return false;
        }
        int stride = points[1] - points[0];
        boolean commas = lines.get(0).stripTrailing().endsWith(",");
        boolean full = commas
                ? columns == (PRINTED_WIDTH + 2) / stride || columns == (REPR_WIDTH + 2) / stride
                : columns == (PRINTED_WIDTH + 1) / stride;
        return full && lines.stream().allMatch(line -> isEvenlySpaced(points(line), stride));
    }

    /** Returns the column after each entry's whole part. */
    private static int[] points(String line) {
        return WHOLE_PART.matcher(line).results().mapToInt(match -> match.end()).toArray();
    }

    private static boolean isEvenlySpaced(int[] points, int stride) {
        for (int i = 1; i < points.length; i++) {
            if (points[i] - points[i - 1] != stride) {
                return false;
            }
        }
        return true;
    }
}
