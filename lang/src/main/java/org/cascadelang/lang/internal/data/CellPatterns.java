package org.cascadelang.lang.internal.data;

import java.util.regex.Pattern;

/** Tells cells that are meant as data from those of a title or header. */
final class CellPatterns {
    private static final String SPREADSHEET_ERROR = "#(N/A|N/D|NV|\\p{Lu}[\\p{Lu}/0]*[!?])(?![\\p{L}\\d])";
    private static final String NO_VALUE = "(?i:nan|inf|infinity|n[/.]?a\\.?|n\\.d\\.|null|none|true|false|\u221e)";
    private static final Pattern ERROR = Pattern.compile(SPREADSHEET_ERROR);
    /** A digit before any letter, or a word that stands for a missing number. */
    private static final Pattern DATA =
            Pattern.compile("[^\\p{L}\\p{N}]*+(\\p{N}|" + NO_VALUE + "[>\\])]?$)|" + SPREADSHEET_ERROR);

    private static final Pattern PLACEHOLDER = Pattern.compile("\\p{Pd}{1,2}|[?.\u2212]");
    private static final Pattern WORD = Pattern.compile("\\p{L}{3}");
    private static final Pattern DATE =
            Pattern.compile("\\(?((19|20)\\d\\d([-/]\\d\\d?){0,2}|(\\d\\d?[./]){2}(19|20)\\d\\d)[),:]?");
    /** Word processors and typeset tables write a minus as a dash. */
    private static final Pattern DASH = Pattern.compile("(?<=^|[\\d.][eE])[\u2010-\u2015\ufe63\uff0d](?=[\\d.,])");

    private CellPatterns() {}

    static boolean isNumber(String cell) {
        return DecimalNotation.POINT.fits(cell) || DecimalNotation.COMMA.fits(cell);
    }

    /** Returns whether it is a number or a spoilt one, such as 1.5V, &lt;0.1 or NaN, which must not pass for a heading. */
    static boolean looksLikeData(String cell) {
        return DATA.matcher(cell).lookingAt();
    }

    /** Returns whether it is a mark such as a dash, which stands for a missing number, or for having no unit. */
    static boolean isPlaceholder(String cell) {
        return PLACEHOLDER.matcher(cell).matches();
    }

    static boolean isWord(String cell) {
        return !looksLikeData(cell) && WORD.matcher(cell).find();
    }

    static boolean isYearOrDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** Returns whether it begins with a mark such as #DIV/0!, which must not pass for a comment. */
    static boolean beginsWithSpreadsheetError(String text) {
        return ERROR.matcher(text).lookingAt();
    }

    static String withPlainMinus(String cell) {
        return cell.chars().allMatch(c -> c < '\u2010')
                ? cell
                : DASH.matcher(cell).replaceAll("-");
    }
}
