package org.cascadelang.lang;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The texts that a user passes through while typing. */
final class RandomEdits {
    private static final List<String> TYPED = List.of(
            "[",
            "]",
            "(",
            ")",
            "{",
            "}",
            ";",
            ",",
            "'",
            "\"",
            ".",
            "..",
            "...",
            "-",
            " -",
            "+",
            "*",
            "/",
            "^",
            "=",
            "+=",
            "<-",
            "%",
            "/*",
            "\n",
            " ",
            "0",
            "1e",
            "2.5",
            "[]",
            "[1 2]",
            "\"a\"",
            "x",
            "n",
            "i",
            "pi",
            "\u03c9",
            "\u2212",
            " if ",
            " else ",
            " for ",
            " param ",
            " model ",
            " subsystem ",
            " coupling ",
            " gain ",
            " state ",
            " der",
            " output ",
            " input ",
            " upstream ",
            " design ",
            " import ",
            "load",
            "eye");
    private static final Pattern WORD = Pattern.compile("[\\w.]+");

    private RandomEdits() {}

    /** Returns a text after one to three random edits. */
    static String of(String text, Random random) {
        String edited = text;
        for (int left = random.nextInt(3); left >= 0; left--) {
            edited = once(edited, random);
        }
        return edited;
    }

    private static String once(String text, Random random) {
        int start = Math.max(0, text.indexOf("cascade "));
        int at = start + random.nextInt(text.length() - start);
        return switch (random.nextInt(5)) {
            case 0 -> text.substring(0, at) + text.substring(Math.min(text.length(), at + 1 + random.nextInt(4)));
            case 1 -> text.substring(0, at) + TYPED.get(random.nextInt(TYPED.size())) + text.substring(at);
            case 2 -> moveLine(text, random);
            default -> swapWord(text, random);
        };
    }

    private static String moveLine(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int from = random.nextInt(lines.size());
        String line = random.nextBoolean() ? lines.get(from) : lines.remove(from);
        lines.add(random.nextInt(lines.size() + 1), line);
        return String.join("\n", lines);
    }

    /** This mostly keeps the syntax, and so reaches the evaluator. */
    private static String swapWord(String text, Random random) {
        List<MatchResult> words = WORD.matcher(text)
                .region(Math.max(0, text.indexOf("cascade ")), text.length())
                .results()
                .toList();
        MatchResult old = words.get(random.nextInt(words.size()));
        String other = random.nextInt(4) == 0
                ? TYPED.get(random.nextInt(TYPED.size()))
                : words.get(random.nextInt(words.size())).group();
        return text.substring(0, old.start()) + other + text.substring(old.end());
    }
}
