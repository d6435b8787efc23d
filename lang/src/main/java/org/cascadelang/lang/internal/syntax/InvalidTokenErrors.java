package org.cascadelang.lang.internal.syntax;

import java.util.Locale;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;

/** Explains text that is no token of the language. */
final class InvalidTokenErrors {
    private InvalidTokenErrors() {}

    static Problem explain(TokenKind kind, Location place) {
        String source = place.file().text();
        int start = place.start();
        Location first = place.file().at(start, start + 1);
        if (kind == TokenKind.TOO_DEEP) {
            return ProblemCode.LIMIT.error(
                    first, "brackets and blocks pass the limit of nesting " + InputLimits.NESTING + " deep");
        }
        if (source.startsWith("/*", start) || source.startsWith("%{", start)) {
            String closer = source.charAt(start) == '%' ? "a line with only '%}'" : "a '*/'";
            return ProblemCode.UNCLOSED.error(
                    place.file().at(start, start + 2), "this comment is never closed: " + closer + " is missing");
        }
        if (source.charAt(start) == '"') {
            return ProblemCode.UNCLOSED.error(place, "this string is never closed: a '\"' is missing on its line");
        }
        if (source.startsWith("...", start)) {
            if (Characters.continuesName(Characters.at(source, start + 3))) {
                return ProblemCode.SYNTAX
                        .error(place, "a range has two dots, as in 1..n; three continue a line")
                        .withFix(Fix.changeTo(place, ".."));
            }
            return ProblemCode.SYNTAX.error(
                    place,
                    "entries would be lost at this '...', which only continues a line; if NumPy left them out, print"
                            + " the array in full, or save it and use load");
        }
        return Numerals.end(place.text().toCharArray(), 0) > 0 ? number(place) : character(place);
    }

    private static Problem number(Location place) {
        String text = place.text();
        int end = Numerals.end(text.toCharArray(), 0);
        String tail = text.substring(end);
        String advice;
        if (tail.equals("i") || tail.equals("j")) {
            advice = "; complex numbers are not supported, and a product needs *";
        } else if (tail.equalsIgnoreCase("e")) {
            advice = "; its exponent is missing";
        } else if (tail.startsWith(".") || tail.startsWith("_")) {
            advice = "; write it without separators between thousands";
        } else {
            advice = "; a product needs *, and a unit or prefix is written as a power, as in 2.2e-3";
        }
        return ProblemCode.SYNTAX.error(place, Spelling.excerpt(text) + " is not a number" + advice);
    }

    private static Problem character(Location place) {
        int c = place.text().codePointAt(0);
        return switch (c) {
            case ':' ->
                ProblemCode.SYNTAX.error(
                        place,
                        "there is no ':'; a range is written 1..n, a column m[1..n, j], and a value follows '='");
            case '\\' -> ProblemCode.SYNTAX.error(place, "there is no left division; write inv(a) * b");
            case '!', '~' -> ProblemCode.SYNTAX.error(place, "there is no 'not'; compare with != or ==");
            case '\u221a' -> ProblemCode.SYNTAX.error(place, "write a root as sqrt(x)");
            case '&' -> lookalike(place, "&&");
            case '|' -> lookalike(place, "||");
            case '@', '\u00d7', '\u00b7', '\u22c5', '\u2217' -> lookalike(place, "*");
            case '\u2010', '\u2011', '\u2012', '\u2013', '\u2014' -> lookalike(place, "-");
            case '\u2018', '\u2019', '\u2032', '\u00b4', '`' -> lookalike(place, "'");
            case '\u201c', '\u201d', '\u201e' -> lookalike(place, "\"");
            case '\u00b2' -> lookalike(place, "^2");
            case '\u00b3' -> lookalike(place, "^3");
            case '\u2190' -> lookalike(place, "<-");
            case '\u2026' -> lookalike(place, "...");
            case '\uff0c' -> lookalike(place, ",");
            case '\uff1b' -> lookalike(place, ";");
            default -> ProblemCode.SYNTAX.error(place, describe(c) + " has no meaning in a .cascade file");
        };
    }

    private static Problem lookalike(Location place, String replacement) {
        return ProblemCode.SYNTAX
                .error(place, describe(place.text().codePointAt(0)) + " has no meaning here; write " + replacement)
                .withFix(Fix.changeTo(place, replacement));
    }

    private static String describe(int c) {
        String code = String.format(Locale.ROOT, "U+%04X", c);
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR,
                    Character.SURROGATE,
                    Character.UNASSIGNED -> "the invisible character " + code;
            default -> "'" + Character.toString(c) + "'" + (c < 0x80 ? "" : " (" + code + ")");
        };
    }
}
