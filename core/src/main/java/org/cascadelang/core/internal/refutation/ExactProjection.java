package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;

/** Makes a point meet homogeneous linear equations exactly, by changing one variable for each equation. */
final class ExactProjection<V> {
    /** {@code pivot = sum of the terms}, in which no earlier pivot occurs. */
    private record Solved<V>(V pivot, Map<V, Rational> terms) {}

    private final ToDoubleFunction<V> units;
    private final List<Solved<V>> equations = new ArrayList<>();

    /** @param units a variable is changed where its coefficient times its unit is the largest */
    ExactProjection(ToDoubleFunction<V> units) {
        this.units = units;
    }

    /** Requires the sum of these terms to be zero, and uses them up. */
    void require(Map<V, Rational> terms) {
        for (Solved<V> earlier : equations) {
            Rational factor = terms.remove(earlier.pivot());
            if (factor != null) {
                earlier.terms()
                        .forEach((variable, weight) -> terms.merge(variable, factor.times(weight), Rational::plus));
            }
        }
        terms.values().removeIf(Rational::isZero);
        terms.entrySet().stream()
                .max(Comparator.comparingDouble(
                        term -> Math.abs(term.getValue().value()) * units.applyAsDouble(term.getKey())))
                .map(Map.Entry::getKey)
                .ifPresent(pivot -> {
                    Rational lead = Objects.requireNonNull(terms.remove(pivot)).negated();
                    terms.replaceAll((variable, weight) -> weight.over(lead));
                    equations.add(new Solved<>(pivot, terms));
                });
    }

    /** Sets each pivot from the other variables. */
    void apply(Function<V, Rational> get, BiConsumer<V, Rational> set) {
        for (int k = equations.size() - 1; k >= 0; k--) {
            Rational sum = Rational.of(0);
            for (Map.Entry<V, Rational> term : equations.get(k).terms().entrySet()) {
                sum = sum.plus(term.getValue().times(get.apply(term.getKey())));
            }
            set.accept(equations.get(k).pivot(), sum);
        }
    }
}
