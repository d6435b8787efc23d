package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.core.Formula;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.internal.compute.Derivation;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.TransferFunction;
import org.cascadelang.lang.internal.eval.SignalTable.Declared;

/** The states that {@code tf} and {@code pade} add to a subsystem. They follow the declared ones. */
final class AddedStates {
    private record Realization(Derivation.Response response, List<Declared> states) {}

    private final SignalTable signals;
    private final List<Realization> realizations = new ArrayList<>();

    AddedStates(SignalTable signals) {
        this.signals = signals;
    }

    /** Declares the states of the responses in a sum, once for each, with names such as {@code pade1[2]}. */
    void declareIn(LinearCombination sum) {
        for (LinearCombination.Term term : sum.terms()) {
            if (term.derivation() != null && signals.named(term.signal()) == null) {
                declareIn(term.derivation().input());
                if (term.derivation() instanceof Derivation.Response response) {
                    declare(response, term);
                }
            }
        }
    }

    private void declare(Derivation.Response response, LinearCombination.Term term) {
        int number = 1;
        while (signals.named(response.function() + number + "[1]") != null) {
            number++;
        }
        List<Declared> states = new ArrayList<>();
        for (int k = 1; k <= response.system().order(); k++) {
            states.add(signals.declare(
                    response.function() + number + "[" + k + "]", SignalKind.STATE, term.place(), null));
        }
        signals.alias(term.signal(), states.get(0));
        realizations.add(new Realization(response, states));
    }

    /**
     * Writes the observer canonical form, in which the first state is the response itself. With a typical frequency w
     * of the poles, which gives all states its unit:
     *
     * <pre>der(x_k) = w x_(k+1) + (b_k input - a_k x_1) / w^(k-1)</pre>
     */
    void addEquations(SignalCoefficients motion, SignalCoefficients outputs) {
        for (Realization realization : realizations) {
            TransferFunction system = realization.response().system();
            List<Declared> states = realization.states();
            int exponent = frequencyExponent(system);
            for (int k = 1; k <= states.size(); k++) {
                int row = states.get(k - 1).position();
                motion.add(
                        row,
                        states.get(0),
                        scaled(system.denominator(k), exponent * (1 - k)).negated(),
                        outputs);
                if (k < states.size()) {
                    motion.add(row, states.get(k), Formula.of(Math.scalb(1.0, exponent)), outputs);
                }
                Formula gain = scaled(system.numerator(k), exponent * (1 - k));
                for (LinearCombination.Term term :
                        realization.response().input().terms()) {
                    motion.add(row, signals.find(term), gain.times(term.factor()), outputs);
                }
            }
        }
    }

    private static Formula scaled(Formula value, int exponent) {
        return value.isConstant()
                ? Formula.of(Math.scalb(value.nominal(), exponent))
                : value.times(Formula.of(Math.scalb(1.0, exponent)));
    }

    /** Returns about log2 of the geometric mean of the poles other than 0. A power of two scales without rounding. */
    private static int frequencyExponent(TransferFunction system) {
        int k = system.order();
        while (k > 0 && system.denominator(k).nominal() == 0) {
            k--;
        }
        return k == 0 ? 0 : Math.getExponent(system.denominator(k).nominal()) / k;
    }
}
