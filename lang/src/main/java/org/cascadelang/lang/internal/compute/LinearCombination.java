package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
            double factor,
            Location ownerPlace,
            Location place,
            @Nullable Derivation derivation) {
        public String name() {
            return subsystem.isEmpty() ? signal : subsystem + "." + signal;
        }

        Term withFactor(double value) {
            return new Term(subsystem, signal, value, ownerPlace, place, derivation);
        }
    }

    public static final LinearCombination NONE = new LinearCombination(List.of());

    private final List<Term> terms;

    private LinearCombination(List<Term> terms) {
        this.terms = terms;
    }

    static LinearCombination of(String subsystem, String signal, Location ownerPlace, Location place) {
        return new LinearCombination(List.of(new Term(subsystem, signal, 1, ownerPlace, place, null)));
    }

    static LinearCombination of(Derivation derivation, Location place) {
        return new LinearCombination(List.of(new Term("", derivation.spelling(), 1, place, place, derivation)));
    }

    /** Returns the terms, one for each signal, in the order of their first mention. */
    public List<Term> terms() {
        return terms;
    }

    LinearCombination map(DoubleUnaryOperator change, Location place) {
        List<Term> changed = new ArrayList<>(terms.size());
        for (Term term : terms) {
            changed.add(term.withFactor(FiniteValues.finite(change.applyAsDouble(term.factor()), place)));
        }
        return new LinearCombination(changed);
    }

    LinearCombination plus(LinearCombination other, double sign, Location place) {
        List<Term> sum = new ArrayList<>(terms);
        for (Term term : other.terms) {
            int known = indexOf(term);
            if (known < 0) {
                sum.add(term.withFactor(sign * term.factor()));
            } else {
                Term first = terms.get(known);
                sum.set(known, first.withFactor(FiniteValues.finite(first.factor() + sign * term.factor(), place)));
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
