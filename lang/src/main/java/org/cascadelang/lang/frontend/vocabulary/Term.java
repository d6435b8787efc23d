package org.cascadelang.lang.frontend.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A word with a fixed meaning. */
public interface Term {
    /** Returns the spelling in a file. */
    String word();

    /** Returns the meaning in one line. */
    String meaning();

    static <T extends Term> Optional<T> find(T[] terms, String word) {
        for (T term : terms) {
            if (term.word().equals(word)) {
                return Optional.of(term);
            }
        }
        return Optional.empty();
    }

    static List<String> words(Term[] terms) {
        return Arrays.stream(terms).map(Term::word).toList();
    }
}
