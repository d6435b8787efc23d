package org.cascadelang.core.internal.ranges.enclosure;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.internal.support.Interval;

/** An interval for each of some parameters. A point is a box whose sides have no length. Not thread-safe. */
public final class ParameterBox {
    private final List<UncertainParameter> parameters;
    private final Interval[] sides;

    /** The sides that this box was cut from. */
    private final Interval[] whole;

    private final Map<Monomial, AffineForm> known = new HashMap<>();

    private ParameterBox(List<UncertainParameter> parameters, Interval[] sides, Interval[] whole) {
        this.parameters = parameters;
        this.sides = sides;
        this.whole = whole;
    }

    /** Returns the ranges, each shrunk to this fraction about its nominal value. */
    public static ParameterBox of(List<UncertainParameter> parameters, double fraction) {
        Interval[] sides = parameters.stream().map(p -> shrunk(p, fraction)).toArray(Interval[]::new);
        return new ParameterBox(parameters, sides, sides);
    }

    private static Interval shrunk(UncertainParameter parameter, double fraction) {
        Interval range = Interval.of(parameter.low(), parameter.high());
        Interval nominal = Interval.of(parameter.nominal());
        return fraction == 1
                ? range
                : range.minus(nominal)
                        .times(Interval.of(fraction))
                        .plus(nominal)
                        .intersection(range);
    }

    public int dimension() {
        return sides.length;
    }

    /** Returns the point that is, along each side, from -1 at its low end to 1 at its high end. */
    public ParameterBox point(IntToDoubleFunction position) {
        return at(k -> {
            double share = position.applyAsDouble(k);
            return share == 0
                    ? sides[k].middle()
                    : (1 - share) / 2 * sides[k].low() + (1 + share) / 2 * sides[k].high();
        });
    }

    public ParameterBox centre() {
        return point(k -> 0);
    }

    /** Returns the point of the box that is nearest to the nominal values. */
    public ParameterBox nominal() {
        return at(k -> parameters.get(k).nominal());
    }

    private ParameterBox at(IntToDoubleFunction value) {
        Interval[] point = new Interval[sides.length];
        Arrays.setAll(
                point, k -> Interval.of(Math.max(sides[k].low(), Math.min(sides[k].high(), value.applyAsDouble(k)))));
        return new ParameterBox(parameters, point, whole);
    }

    /** Returns the middle of each side, by the name of its parameter. */
    public Map<String, Double> values() {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int k = 0; k < sides.length; k++) {
            values.put(parameters.get(k).name(), sides[k].middle());
        }
        return values;
    }

    public boolean contains(ParameterBox other) {
        for (int k = 0; k < sides.length; k++) {
            if (other.sides[k].low() < sides[k].low() || other.sides[k].high() > sides[k].high()) {
                return false;
            }
        }
        return true;
    }

    /** Returns the share of a side that is left after all cuts. */
    double share(int side) {
        return sides[side].low() < sides[side].high() ? sides[side].radius() / whole[side].radius() : 0;
    }

    /** Returns the side that has been cut least. */
    public int longestSide() {
        int longest = 0;
        for (int k = 1; k < sides.length; k++) {
            longest = share(k) > 1.01 * share(longest) ? k : longest;
        }
        return longest;
    }

    /** Returns two boxes that cover this one. */
    public List<ParameterBox> halves(int side) {
        Interval[] lower = sides.clone();
        Interval[] upper = sides.clone();
        lower[side] = Interval.of(sides[side].low(), sides[side].middle());
        upper[side] = Interval.of(sides[side].middle(), sides[side].high());
        return List.of(new ParameterBox(parameters, lower, whole), new ParameterBox(parameters, upper, whole));
    }

    AffineForm constant(Interval value) {
        return AffineForm.within(value, sides.length);
    }

    AffineForm enclose(UncertainParameter parameter) {
        int side = parameters.indexOf(parameter);
        return AffineForm.coordinate(sides[side], side, sides.length);
    }

    AffineForm enclose(Monomial monomial) {
        AffineForm form = known.get(monomial);
        if (form == null) {
            form = compute(monomial.factors());
            known.put(monomial, form);
        }
        return form;
    }

    private AffineForm compute(List<Monomial.Factor> factors) {
        int count = factors.size();
        if (count == 0) {
            return constant(Interval.of(1));
        }
        if (count > 1) {
            return enclose(new Monomial(factors.subList(0, count - 1)))
                    .times(enclose(new Monomial(factors.subList(count - 1, count))));
        }
        Monomial.Factor only = factors.get(0);
        return only.exponent() == 1
                ? only.atom().enclosure.apply(this)
                : enclose(Monomial.of(only.atom(), 1)).power(only.exponent());
    }
}
