package org.cascadelang.core.internal.ranges.enclosure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A product of whole powers of atoms. Powers may be negative, so that a capacitance cancels its reciprocal exactly. */
public record Monomial(List<Factor> factors) {
    public static final Monomial ONE = new Monomial(List.of());

    public record Factor(Atom atom, int exponent) {}

    public static Monomial of(Atom atom, int exponent) {
        return new Monomial(List.of(new Factor(atom, exponent)));
    }

    Monomial times(Monomial other) {
        if (factors.isEmpty() || other.factors.isEmpty()) {
            return factors.isEmpty() ? other : this;
        }
        Map<Atom, Integer> exponents = new TreeMap<>(Comparator.comparingInt(atom -> atom.id));
        factors.forEach(factor -> exponents.put(factor.atom, factor.exponent));
        other.factors.forEach(factor -> exponents.merge(factor.atom, factor.exponent, Math::addExact));
        List<Factor> product = new ArrayList<>();
        exponents.forEach((atom, exponent) -> {
            if (exponent != 0) {
                product.add(new Factor(atom, exponent));
            }
        });
        return new Monomial(product);
    }

    Monomial reciprocal() {
        return new Monomial(factors.stream()
                .map(factor -> new Factor(factor.atom, -factor.exponent))
                .toList());
    }

    int degree() {
        return factors.stream().mapToInt(factor -> Math.abs(factor.exponent)).sum();
    }

    /** Returns the product of the factors whose atoms pass a test. */
    public Monomial part(Predicate<Atom> kept) {
        return new Monomial(
                factors.stream().filter(factor -> kept.test(factor.atom)).toList());
    }

    public List<Atom> atoms() {
        return factors.stream().map(Factor::atom).toList();
    }
}
