package org.cascadelang.lang.internal.source;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Problem;

/** Helps to word messages. */
public final class Spelling {
    private static final int LONGEST_QUOTE = 40;

    private Spelling() {}

    /** Returns the candidate that a misspelt word most likely stands for. */
    public static Optional<String> nearest(String word, Iterable<String> candidates) {
        String folded = fold(word);
        int allowed = word.length() == 1 ? 0 : Math.min(3, Math.max(1, word.length() / 3));
        String best = null;
        for (String candidate : candidates) {
            boolean comparable = Math.abs(candidate.length() - word.length()) <= allowed && word.length() <= 200;
            int distance = comparable && !candidate.equals(word) ? distance(folded, fold(candidate)) : allowed + 1;
            if (distance <= allowed) {
                best = candidate;
                allowed = distance - 1;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Adds "did you mean" and its fix to a problem whose location is the misspelt word. */
    public static Optional<Problem> suggest(Problem problem, String word, Iterable<String> candidates) {
        return nearest(word, candidates)
                .map(name -> problem.withMessage(problem.message() + "; did you mean " + name + "?")
                        .withFix(Fix.changeTo(problem.location(), name)));
    }

    /** Does the same, and lists the few candidates where none is near. */
    public static Problem suggestOrList(Problem problem, String word, String lead, List<String> candidates) {
        return suggest(problem, word, candidates)
                .orElseGet(() -> candidates.isEmpty()
                        ? problem
                        : problem.withMessage(problem.message() + "; "
                                + (candidates.size() == 1 ? "there is only" : lead) + " " + list(candidates, 12)));
    }

    /** Returns "a, b and c", or "a, b and 7 more". */
    public static String list(List<String> words, int most) {
        return list(words.subList(0, words.size() > most ? most - 1 : words.size()), (long) words.size());
    }

    /** Does the same for the first few of a known total. */
    public static String list(List<String> first, long total) {
        if (total > first.size()) {
            return String.join(", ", first) + " and " + (total - first.size()) + " more";
        }
        int last = first.size() - 1;
        return last <= 0
                ? String.join("", first)
                : String.join(", ", first.subList(0, last)) + " and " + first.get(last);
    }

    /** Returns "1 row" or "2 rows". */
    public static String count(long number, String noun) {
        String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return number + " " + (number == 1 ? noun : plural);
    }

    /** Returns a piece of the user's text on one line, cut short if need be. */
    public static String excerpt(String text) {
        String start = text.substring(0, Math.min(text.length(), 10 * LONGEST_QUOTE));
        String line = start.replaceAll("[\\s\\p{Cc}]+", " ");
        return line.codePointCount(0, line.length()) <= LONGEST_QUOTE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
    }

    private static String fold(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    /** The edit distance, in which swapping two neighbouring letters counts as one edit. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int change = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(change, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
