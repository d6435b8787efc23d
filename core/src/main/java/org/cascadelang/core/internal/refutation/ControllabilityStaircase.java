package org.cascadelang.core.internal.refutation;

import java.util.List;
import java.util.function.DoubleFunction;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * The part of {@code dx/dt = F x + B u} that u cannot reach, in an arithmetic without rounding. A change of states lets
 * one input drive one state alone. That state is then as good as an input to the rest, and so on until no input is left.
 */
final class ControllabilityStaircase<T extends Scalar<T>> {
    /** Fractions can grow with the square of the number of steps. This ends that within about a second. */
    private static final long MOST_WORK = 40_000_000;

    private final ScalarMatrix<T> system;
    private final ScalarMatrix<T> mixes;
    private final List<Integer> states;
    private final List<Integer> inputs;
    private long work;

    /** Uses up {@code [F B]}. */
    ControllabilityStaircase(ScalarMatrix<T> system, DoubleFunction<T> arithmetic, Cancellation cancellation) {
        this.system = system;
        mixes = ScalarMatrix.identity(system.rows(), arithmetic);
        states = IndexLists.upTo(system.rows());
        inputs = IndexLists.where(system.columns(), column -> column >= system.rows());
        while (!states.isEmpty() && takeSparsestInput()) {
            cancellation.run();
            if (work > MOST_WORK) {
                throw new ArithmeticException("the fractions have grown too long");
            }
        }
    }

    /** Returns the dynamics of the unreachable states. */
    ScalarMatrix<T> rest() {
        return system.pickRows(states).pickColumns(states);
    }

    /** Returns each unreachable state as a row of weights on the given ones. */
    ScalarMatrix<T> mixes() {
        return mixes.pickRows(states);
    }

    private boolean takeSparsestInput() {
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        for (int at = inputs.size() - 1; at >= 0 && fewest > 1; at--) {
            int input = inputs.get(at);
            int driven = 0;
            for (int state : states) {
                driven += system.get(state, input).isZero() ? 0 : 1;
            }
            if (driven == 0) {
                inputs.remove(at);
            } else if (driven < fewest) {
                fewest = driven;
                best = input;
            }
        }
        if (best >= 0) {
            take(best);
        }
        return best >= 0;
    }

    private void take(Integer input) {
        Integer pivot = states.stream()
                .filter(state -> !system.get(state, input).isZero())
                .findFirst()
                .orElseThrow();
        states.remove(pivot);
        inputs.remove(input);
        inputs.add(pivot);
        List<Integer> driven = states.stream()
                .filter(state -> !system.get(state, input).isZero())
                .toList();
        List<T> factors = driven.stream()
                .map(state -> system.get(state, input).over(system.get(pivot, input)))
                .toList();
        for (int k = 0; k < driven.size() && work <= MOST_WORK; k++) {
            work += system.addRow(driven.get(k), factors.get(k).negated(), system, pivot);
            mixes.addRow(driven.get(k), factors.get(k).negated(), mixes, pivot);
        }
        for (int k = 0; k < driven.size() && work <= MOST_WORK; k++) {
            for (int state : states) {
                work += system.addProduct(state, pivot, factors.get(k), system.get(state, driven.get(k)));
            }
        }
    }
}
