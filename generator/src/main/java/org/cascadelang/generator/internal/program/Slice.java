package org.cascadelang.generator.internal.program;

import java.util.Optional;

/**
 * An array, from an offset on.
 *
 * @param storage where the array lives
 * @param name its name there
 * @param row which one it is, of a parameter that holds several arrays
 * @param offset the entry that counts as the first
 */
public record Slice(Storage storage, String name, Optional<Expr> row, Expr offset) implements Argument {
    /** The states of a controller, which are zero at the operating point. */
    public static final Slice STATE = of(Storage.STATE, "state");

    /** Holds the controls and then the next states, until a step knows that they are good. */
    public static final Slice WORK = of(Storage.WORK, "work");

    /** Where an array lives. */
    public enum Storage {
        PARAMETER,
        STATE,
        WORK,
        TABLE
    }

    static Slice of(Storage storage, String name) {
        return new Slice(storage, name, Optional.empty(), new Expr.Whole(0));
    }

    /** Returns the part from an entry on. */
    public Slice from(int first) {
        return new Slice(storage, name, row, offset.plus(new Expr.Whole(first)));
    }

    /** Returns one of the arrays that this holds. */
    public Slice row(Expr index) {
        return new Slice(storage, name, Optional.of(index), offset);
    }

    /** Returns an entry. */
    public Expr.Element at(Expr index) {
        return new Expr.Element(this, index);
    }

    /** Returns an entry. */
    public Expr.Element at(int index) {
        return at(new Expr.Whole(index));
    }
}
