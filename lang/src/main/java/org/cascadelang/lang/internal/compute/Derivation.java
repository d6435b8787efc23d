package org.cascadelang.lang.internal.compute;

/** A signal that is not declared, but made from others. Two with the same spelling are one signal. */
public sealed interface Derivation {
    LinearCombination input();

    String spelling();

    /** The integral of the error of a regulated signal. */
    record Integral(LinearCombination input) implements Derivation {
        @Override
        public String spelling() {
            return "integral(" + ValuePrinter.inFull(input) + ")";
        }
    }

    /**
     * The output of a strictly proper transfer function, whose states the subsystem gains.
     *
     * @param function the name of the function that made it
     * @param states its own and those of the responses in its input
     */
    record Response(String function, TransferFunction system, LinearCombination input, int states)
            implements Derivation {
        @Override
        public String spelling() {
            return system.spelling() + "*(" + ValuePrinter.inFull(input) + ")";
        }
    }
}
