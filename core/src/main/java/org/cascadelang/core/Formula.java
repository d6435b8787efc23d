package org.cascadelang.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cascadelang.core.internal.support.Interval;
import org.jspecify.annotations.Nullable;

/**
 * An immutable real function of {@link UncertainParameter}s. Operations on constants alone are done at once, in doubles.
 *
 * <pre>{@code
 * Formula c = Formula.of(UncertainParameter.tolerance("C", 2.2e-3, 0.2));
 * Formula entry = Formula.of(1).over(c);
 * }</pre>
 */
public final class Formula {
    /** What a formula does last. */
    public enum Operator {
        /** Nothing: it is a number. */
        CONSTANT,
        /** Nothing: it is a parameter. */
        PARAMETER,
        /** Adds. */
        PLUS,
        /** Subtracts. */
        MINUS,
        /** Multiplies. */
        TIMES,
        /** Divides. */
        OVER,
        /** Raises to a constant power. */
        POWER,
        /** Takes the smaller of two. */
        MIN,
        /** Takes the larger of two. */
        MAX,
        /** Takes the exponential. */
        EXP,
        /** Takes the natural logarithm. */
        LOG,
        /** Takes the size. */
        ABS,
        /** Takes the sine. */
        SIN,
        /** Takes the cosine. */
        COS,
        /** Rounds down. */
        FLOOR
    }

    private final Operator operator;
    private final List<Formula> operands;
    private final @Nullable UncertainParameter parameter;
    private final double nominal;
    private final int hash;

    /** Holds every value, but is wide where a parameter occurs twice. */
    final Interval enclosure;

    private Formula(
            Operator operator,
            List<Formula> operands,
            @Nullable UncertainParameter parameter,
            double nominal,
            Interval enclosure) {
        this.operator = operator;
        this.operands = operands;
        this.parameter = parameter;
        this.nominal = nominal + 0.0;
        this.enclosure = enclosure;
        hash = 31 * (31 * (31 * operator.name().hashCode() + operands.hashCode()) + Objects.hashCode(parameter))
                + Double.hashCode(this.nominal);
    }

    /** Returns a constant. */
    public static Formula of(double constant) {
        return new Formula(Operator.CONSTANT, List.of(), null, constant, Interval.of(constant));
    }

    /** Returns the value of a parameter. */
    public static Formula of(UncertainParameter parameter) {
        Interval range = Interval.of(parameter.low(), parameter.high());
        return new Formula(Operator.PARAMETER, List.of(), parameter, parameter.nominal(), range);
    }

    private static Formula apply(Operator operator, Formula... operands) {
        Formula first = operands[0];
        Formula last = operands[operands.length - 1];
        double nominal = FormulaValues.apply(operator, first.nominal, last.nominal);
        if (first.isConstant() && last.isConstant()) {
            return of(nominal);
        }
        Interval enclosure = FormulaValues.apply(operator, first.enclosure, last.enclosure);
        return new Formula(operator, List.of(operands), null, nominal, enclosure);
    }

    /** Returns whether it is this plain number. */
    public boolean is(double constant) {
        return isConstant() && nominal == constant;
    }

    /** Returns the sum. */
    public Formula plus(Formula other) {
        if (is(0) || other.is(0)) {
            return is(0) ? other : this;
        }
        return apply(Operator.PLUS, this, other);
    }

    /** Returns the difference. */
    public Formula minus(Formula other) {
        if (!isConstant() && other.equals(this) && enclosure.isFinite()) {
            return of(0);
        }
        return other.is(0) ? this : apply(Operator.MINUS, this, other);
    }

    /** Returns it with the other sign. */
    public Formula negated() {
        return of(-1).times(this);
    }

    /** Returns the product. */
    public Formula times(Formula other) {
        if (is(1) || (other.is(0) && enclosure.isFinite())) {
            return other;
        }
        if (other.is(1) || (is(0) && other.enclosure.isFinite())) {
            return this;
        }
        return apply(Operator.TIMES, this, other);
    }

    /** Returns the quotient. */
    public Formula over(Formula divisor) {
        boolean staysZero = is(0) && divisor.enclosure.reciprocal().isFinite();
        return staysZero || divisor.is(1) ? this : apply(Operator.OVER, this, divisor);
    }

    /** Returns the power. An exponent that is not constant needs a positive base. */
    public Formula power(Formula exponent) {
        if (!exponent.isConstant()) {
            return log().times(exponent).exp();
        }
        return exponent.is(1) ? this : apply(Operator.POWER, this, exponent);
    }

    /** Returns the smaller of the two. */
    public Formula min(Formula other) {
        return apply(Operator.MIN, this, other);
    }

    /** Returns the larger of the two. */
    public Formula max(Formula other) {
        return apply(Operator.MAX, this, other);
    }

    /** Returns the exponential. */
    public Formula exp() {
        return apply(Operator.EXP, this);
    }

    /** Returns the natural logarithm. */
    public Formula log() {
        return apply(Operator.LOG, this);
    }

    /** Returns the size. */
    public Formula abs() {
        return apply(Operator.ABS, this);
    }

    /** Returns the sine. */
    public Formula sin() {
        return apply(Operator.SIN, this);
    }

    /** Returns the cosine. */
    public Formula cos() {
        return apply(Operator.COS, this);
    }

    /** Returns the greatest whole number that is not above it. */
    public Formula floor() {
        return apply(Operator.FLOOR, this);
    }

    /** Returns what it does last. */
    public Operator operator() {
        return operator;
    }

    /** Returns what the operator is applied to. */
    public List<Formula> operands() {
        return operands;
    }

    /** Returns the parameter, if it is just that. */
    public Optional<UncertainParameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** Returns whether it is a plain number. */
    public boolean isConstant() {
        return operator == Operator.CONSTANT;
    }

    /** Returns its value at the nominal values. */
    public double nominal() {
        return nominal;
    }

    /** Returns its value at other values of the parameters. */
    public double at(ToDoubleFunction<UncertainParameter> values) {
        return new FormulaValues(this).at(values);
    }

    /** Returns the parameters that it depends on, in the order of their first use. */
    public List<UncertainParameter> parameters() {
        return parts().stream()
                .flatMap(part -> part.parameter().stream())
                .distinct()
                .toList();
    }

    /** Returns whether it is proved to be a finite real number for all values in the ranges. */
    public boolean isAlwaysFinite() {
        return enclosure.isFinite() || new FormulaValues(this).isAlwaysFinite();
    }

    /** Returns a number that no value is below. With a few parameters, it is the least value to four digits. */
    public double lowerBound() {
        return new FormulaValues(this).lowerBound();
    }

    /** Returns a number that no value is above. With a few parameters, it is the greatest value to four digits. */
    public double upperBound() {
        return 0 - of(0).minus(this).lowerBound();
    }

    /** Returns the formulas that it is made of, each once and after its operands, and last itself. */
    public List<Formula> parts() {
        List<Formula> ordered = new ArrayList<>();
        Set<Formula> listed = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Formula> open = new ArrayDeque<>(List.of(this));
        while (!open.isEmpty()) {
            Optional<Formula> missing = open.getFirst().operands.stream()
                    .filter(operand -> !listed.contains(operand))
                    .findFirst();
            if (missing.isPresent()) {
                open.push(missing.get());
            } else {
                listed.add(open.getFirst());
                ordered.add(open.pop());
            }
        }
        return ordered;
    }

    /** Returns whether both were built by the same operations. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Formula that
                        && hash == that.hash
                        && new FormulaValues(this).steps.equals(new FormulaValues(that).steps));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return isConstant()
                ? Double.toString(nominal)
                : nominal + " varying with "
                        + parameters().stream().map(UncertainParameter::name).toList();
    }
}
