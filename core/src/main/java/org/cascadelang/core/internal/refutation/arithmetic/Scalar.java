package org.cascadelang.core.internal.refutation.arithmetic;

/** A number of one of the arithmetics in which a formula can be run: quickly to find a suspect, exactly to prove. */
public interface Scalar<T extends Scalar<T>> {
    T plus(T other);

    T negated();

    T times(T other);

    T over(T other);

    boolean isZero();

    default T minus(T other) {
        return plus(other.negated());
    }

    /** Returns the rough cost of an operation on this number, where one on machine words costs 1. */
    default long cost() {
        return 1;
    }

    /** Returns the same number, made this much less certain, if the arithmetic keeps track of that. */
    T loosened(double slack);
}
