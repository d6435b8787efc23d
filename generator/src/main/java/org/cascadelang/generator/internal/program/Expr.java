package org.cascadelang.generator.internal.program;

import java.util.List;

/** A value in a control program. Every target evaluates it from left to right, and rounds after each operation. */
public sealed interface Expr extends Argument {
    /** A floating-point number. */
    record Real(double value) implements Expr {}

    /** An index or a count. */
    record Whole(int value) implements Expr {}

    /** A count that the controller has as a constant of this name. */
    record Size(String name, int value) implements Expr {}

    /** A local variable, a loop's index, or a parameter that is a count. */
    record Variable(String name) implements Expr {}

    /** An entry of an array. */
    record Element(Slice array, Expr index) implements Expr {}

    /** An operation on two counts or on two numbers. */
    record Operation(Expr left, Operator operator, Expr right) implements Expr {}

    /** A sum of one or more terms. */
    record Sum(List<Term> terms) implements Expr {}

    /** Whether a number is NaN or infinite. */
    record NotFinite(Expr value) implements Expr {}

    /** A constant times a number. */
    record Term(double factor, Expr value) {}

    /** An operator as Java and C spell it. One of a higher level binds more tightly. */
    enum Operator {
        TIMES("*", 2),
        PLUS("+", 1),
        MINUS("-", 1),
        BELOW("<", 0),
        ABOVE(">", 0),
        DIFFERS("!=", 0);

        private final String symbol;
        private final int level;

        Operator(String symbol, int level) {
            this.symbol = symbol;
            this.level = level;
        }

        public String symbol() {
            return symbol;
        }

        public int level() {
            return level;
        }
    }

    /** Returns the sum with another value. Counts that are known are added up at once. */
    default Expr plus(Expr other) {
        if (this instanceof Whole left && other instanceof Whole right) {
            return new Whole(left.value() + right.value());
        }
        Expr zero = new Whole(0);
        return equals(zero) ? other : other.equals(zero) ? this : new Operation(this, Operator.PLUS, other);
    }

    default Expr minus(Expr other) {
        return new Operation(this, Operator.MINUS, other);
    }

    default Expr times(Expr other) {
        return new Operation(this, Operator.TIMES, other);
    }

    default Expr isBelow(Expr other) {
        return new Operation(this, Operator.BELOW, other);
    }

    default Expr isAbove(Expr other) {
        return new Operation(this, Operator.ABOVE, other);
    }

    default Expr differsFrom(Expr other) {
        return new Operation(this, Operator.DIFFERS, other);
    }
}
