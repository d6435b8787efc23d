package org.cascadelang.lang.internal.data;

import java.util.List;
import java.util.stream.IntStream;

/** Tells the titles and the header of a table from its first row of data, which may be spoilt. */
final class TableHeading {
    private final TableLayout layout;
    private final char separator;

    TableHeading(TableLayout layout, char separator) {
        this.layout = layout;
        this.separator = separator;
    }

    /** Returns whether this is the header that pandas writes above columns without names: {@code ,0,1,2}. */
    static boolean numbersTheColumns(List<String> cells) {
        return cells.size() > 1
                && cells.get(0).isEmpty()
                && IntStream.range(1, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i - 1)));
    }

    /** Takes a row above which there are only headings. */
    boolean includes(long row, List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        List<String> numeric =
                filled.stream().filter(CellPatterns::looksLikeData).toList();
        if (layout.width() == 1 && filled.size() == 1 && CellPatterns.isPlaceholder(filled.get(0))) {
            return false;
        }
        if (numeric.isEmpty() || row == layout.numberedHeader()) {
            return true;
        }
        boolean hasWord = filled.stream().anyMatch(CellPatterns::isWord);
        boolean onlyDates = numeric.stream().allMatch(CellPatterns::isYearOrDate);
        if (row < layout.lastHeader() && (hasWord || onlyDates)) {
            return true;
        }
        // Spaces cut "Survey 2024" into as many cells as a row of data may have.
        if (separator == ' ' && onlyDates && isCapitalisedWord(filled.get(0))) {
            return true;
        }
        long numbers = filled.stream().filter(CellPatterns::isNumber).count();
        return !CellPatterns.isNumber(filled.get(0))
                && (numbers == 0 || beginsLikeTitle(filled.get(0)))
                && !isShapedLikeData(filled, numbers);
    }

    /** A row of data may have a spoilt cell, or a word before its numbers. "Tank 1" is a heading, "about 1" is not. */
    private boolean isShapedLikeData(List<String> filled, long numbers) {
        boolean numberedName = separator == ' '
                && filled.size() == 2
                && Character.isUpperCase(filled.get(0).codePointAt(0))
                && filled.get(1).chars().allMatch(Character::isDigit);
        boolean labelled = numbers >= layout.width() && numbers == filled.size() - 1;
        return filled.size() == layout.width() || (labelled && !(numberedName && layout.width() == 1));
    }

    /** A sign before a number, as in "&lt; 0.1", is no title. */
    private static boolean beginsLikeTitle(String cell) {
        return !CellPatterns.looksLikeData(cell)
                && (cell.length() > 2 || cell.chars().anyMatch(Character::isLetter));
    }

    private static boolean isCapitalisedWord(String cell) {
        return CellPatterns.isWord(cell) && Character.isUpperCase(cell.codePointAt(0));
    }
}
