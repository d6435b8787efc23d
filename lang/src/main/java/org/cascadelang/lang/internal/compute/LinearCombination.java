package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.cascadelang.core.Formula;
import org.cascadelang.lang.frontend.source.Location;
import org.jspecify.annotations.Nullable;

/** A linear combination of signals. Whether they exist is settled where it is used. */
public final class LinearCombination implements Value {
    /**
     * One signal with its factor.
     *
     * @param subsystem the signal's owner, or empty for the subsystem whose equation this is
     * @param ownerPlace where the owner is first named; the same as {@code place} if it is not
     * @param derivation how it comes from other signals, if it is not a declared one; {@code signal} then spells that out
     */
    public record Term(
            String subsystem,
            String signal,
            Formula factor,
            Location ownerPlace,
            Location place,
            @Nullable Derivation derivation) {
        public String name() {
            return subsystem.isEmpty() ? signal : subsystem + "." + signal;
        }

        Term withFactor(Formula value) {
            return new Term(subsystem, signal, value, ownerPlace, place, derivation);
        }
    }

    public static final LinearCombination NONE = new LinearCombination(List.of());

    private static final Formula ONE = Formula.of(1);

    private final List<Term> terms;

    private LinearCombination(List<Term> terms) {
        this.terms = terms;
    }

    static LinearCombination of(String subsystem, String signal, Location ownerPlace, Location place) {
        return new LinearCombination(List.of(new Term(subsystem, signal, ONE, ownerPlace, place, null)));
    }

    static LinearCombination of(Derivation derivation, Location place) {
        return new LinearCombination(List.of(new Term("", derivation.spelling(), ONE, place, place, derivation)));
    }

    /** Returns the terms, one for each signal, in the order of their first mention. */
    public List<Term> terms() {
        return terms;
    }

    LinearCombination map(UnaryOperator<Formula> change, Location place) {
        List<Term> changed = new ArrayList<>(terms.size());
        for (Term term : terms) {
            changed.add(term.withFactor(FiniteValues.finite(change.apply(term.factor()), place)));
        }
        return new LinearCombination(changed);
    }

    LinearCombination plus(LinearCombination other, double sign, Location place) {
        List<Term> sum = new ArrayList<>(terms);
        for (Term term : other.terms) {
            int known = indexOf(term);
            if (known < 0) {
                sum.add(sign > 0 ? term : term.withFactor(term.factor().negated()));
            } else {
                Term first = terms.get(known);
                Formula factor = sign > 0
                        ? first.factor().plus(term.factor())
                        : first.factor().minus(term.factor());
                sum.set(known, first.withFactor(FiniteValues.finite(factor, place)));
            }
        }
        return new LinearCombination(sum);
    }

    private int indexOf(Term wanted) {
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            if (term.signal().equals(wanted.signal()) && term.subsystem().equals(wanted.subsystem())) {
                return i;
            }
        }
        return -1;
    }
}
