package org.cascadelang.generator.internal.program;

import java.util.Optional;

/**
 * A parameter of a routine.
 *
 * @param isWritten whether the routine changes the array
 * @param offset for a part of a longer array, the name of its offset in a language without pointers
 * @param length for a public routine, the number of entries, or of arrays if it has rows
 * @param rowLength the length of row {@link #ROW}, if it holds several arrays
 * @param meaning for a public routine, what it holds
 */
public record RoutineParameter(
        Kind kind,
        String name,
        boolean isWritten,
        Optional<String> offset,
        Optional<Expr> length,
        Optional<Expr> rowLength,
        String meaning) {
    /** The index of a row. */
    public static final Expr.Variable ROW = new Expr.Variable("i");

    /** What is passed. */
    public enum Kind {
        COUNT,
        ARRAY,
        ROWS
    }

    /** Returns a whole number. */
    public static RoutineParameter count(String name) {
        return new RoutineParameter(Kind.COUNT, name, false, Optional.empty(), Optional.empty(), Optional.empty(), "");
    }

    /** Returns a whole array that only generated code passes. */
    public static RoutineParameter array(String name) {
        return new RoutineParameter(Kind.ARRAY, name, false, Optional.empty(), Optional.empty(), Optional.empty(), "");
    }

    /** Returns a whole array that users pass. */
    public static RoutineParameter array(String name, Expr length, String meaning) {
        return new RoutineParameter(
                Kind.ARRAY, name, false, Optional.empty(), Optional.of(length), Optional.empty(), meaning);
    }

    /** Returns several arrays that users pass. */
    public static RoutineParameter rows(String name, Expr count, Expr rowLength, String meaning) {
        return new RoutineParameter(
                Kind.ROWS, name, false, Optional.empty(), Optional.of(count), Optional.of(rowLength), meaning);
    }

    /** Returns a part of a longer array. */
    public static RoutineParameter part(String name, String offset) {
        return new RoutineParameter(
                Kind.ARRAY, name, false, Optional.of(offset), Optional.empty(), Optional.empty(), "");
    }

    /** Returns the same as one that the routine changes. */
    public RoutineParameter written() {
        return new RoutineParameter(kind, name, true, offset, length, rowLength, meaning);
    }

    /** Returns the array as the routine's body sees it. */
    public Slice slice() {
        return Slice.of(Slice.Storage.PARAMETER, name);
    }
}
