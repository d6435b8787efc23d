package org.cascadelang.lang.internal.data;

import java.util.regex.Pattern;

/** Tells cells that are meant as data from those of a title or header. */
final class CellPatterns {
    private static final String SPREADSHEET_ERROR = "#(N/A|N/D|NV|\\p{Lu}[\\p{Lu}/0]*[!?])(?![\\p{L}\\d])";
    private static final Pattern ERROR = Pattern.compile(SPREADSHEET_ERROR);
    private static final Pattern DATA = Pattern.compile(
            "[-+\u2212\uff0d(\\[]*([.,]?\\p{Nd}|(?i:nan|inf|infinity|n/?a|\u221e)$)|" + SPREADSHEET_ERROR);

    private CellPatterns() {}

    static boolean isNumber(String cell) {
        return DecimalNotation.POINT.fits(cell) || DecimalNotation.COMMA.fits(cell);
    }

    /** Returns whether it is a number or a spoilt one, such as 1.5V or NaN, which must not pass for a heading. */
    static boolean looksLikeData(String cell) {
        return DATA.matcher(cell).lookingAt();
    }

    /** Returns whether it begins with a mark such as #DIV/0!, which must not pass for a comment. */
    static boolean beginsWithSpreadsheetError(String text) {
        return ERROR.matcher(text).lookingAt();
    }
}
