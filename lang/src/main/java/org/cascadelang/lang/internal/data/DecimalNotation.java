package org.cascadelang.lang.internal.data;

import java.util.regex.Pattern;
import org.cascadelang.lang.internal.syntax.Numerals;

/** The two ways to write numbers: 1,234.5 and 1.234,5. Both may also part thousands as in 1'234. */
enum DecimalNotation {
    POINT('.', ',', "decimal point"),
    COMMA(',', '.', "decimal comma");

    private static final String NEUTRAL_MARKS = "'\u2019\u00a0\u202f\u2009";

    private final char decimalMark;
    private final String description;
    private final Pattern thousandsMark;
    private final Pattern grouped;

    DecimalNotation(char decimalMark, char otherMark, String description) {
        String marks = "[" + otherMark + NEUTRAL_MARKS + "]";
        this.decimalMark = decimalMark;
        this.description = description;
        this.thousandsMark = Pattern.compile(marks);
        this.grouped =
                Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}(" + marks + "\\d{3}){1,9}([" + decimalMark + "]\\d+)?");
    }

    String description() {
        return description;
    }

    DecimalNotation other() {
        return this == POINT ? COMMA : POINT;
    }

    boolean fits(String cell) {
        return fitsUngrouped(cell) || grouped.matcher(cell).matches();
    }

    boolean fitsUngrouped(String cell) {
        return cell.indexOf(other().decimalMark) < 0 && Numerals.isNumber(cell.replace(decimalMark, '.'));
    }

    /** Returns the value of a cell that fits, or NaN if no double holds it. */
    double value(String cell) {
        String digits = fitsUngrouped(cell) ? cell : thousandsMark.matcher(cell).replaceAll("");
        return Numerals.value(digits.replace(decimalMark, '.'));
    }
}
