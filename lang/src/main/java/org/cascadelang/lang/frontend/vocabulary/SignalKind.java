package org.cascadelang.lang.frontend.vocabulary;

import java.util.Optional;

/** The declarations of the equation form. */
public enum SignalKind implements Term {
    STATE("state", "Names entries of x. Each needs a der equation; a value is its operating point."),
    INPUT("input", "Names entries of the coupling input v, which couplings add to."),
    DISTURBANCE("disturbance", "Names entries of w. The k-th is paired with the k-th output."),
    CONTROL(
            "control",
            "Names entries of u, which the controller drives; a value is its operating point, and in [lo, hi] gives its limits."),
    OUTPUT("output", "Defines an entry of y from states and disturbances.");

    private static final SignalKind[] ALL = values();

    private final String word;
    private final String meaning;

    SignalKind(String word, String meaning) {
        this.word = word;
        this.meaning = meaning;
    }

    /** Returns "a state" or "an input". */
    public String withArticle() {
        return (this == INPUT || this == OUTPUT ? "an " : "a ") + word;
    }

    public static Optional<SignalKind> named(String word) {
        return Term.find(ALL, word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
