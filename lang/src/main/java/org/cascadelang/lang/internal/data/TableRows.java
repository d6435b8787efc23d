package org.cascadelang.lang.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Cuts a text table into rows and cells, at the separator that its lines of numbers use. */
final class TableRows {
    /** Hears of each row that is not empty. Rows count from 1, empty ones included, as in a spreadsheet. */
    @FunctionalInterface
    interface Visitor {
        void visit(long row, List<String> cells) throws DataFileException;
    }

    /** The row {@code ""}, which is how programs write a single column's missing value. */
    static final List<String> MISSING_VALUE = List.of("");

    private static final int SAMPLE_LINES = 1000;
    private static final Pattern STATED_SEPARATOR = Pattern.compile("\"?sep=([,;|\\t ])\"?\\h*\\R");
    private static final Pattern COMMENT = Pattern.compile("\\h*(%|//|#)");
    private static final Pattern ONLY_NUMBERS = Pattern.compile("[\\p{Pd}+\u2212\\d.,;|eE\"'\u2019\\h]*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");
    private static final String THIN = "[\u00a0\u202f\u2009]";
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d)" + THIN + "(?=\\d{3}(?!\\d))");
    private static final Pattern SPACES_OUTSIDE_NUMBERS =
            Pattern.compile("(?!(?<=(?<![\\d.,])\\d{1,3})" + THIN + "\\d{3}(?!\\d))\\h+");
    private static final Pattern OUTER_SPACES = Pattern.compile("^\\h+|(?<!\\h)\\h++$");
    private static final Pattern PARTING_COMMA = Pattern.compile("(?<!\\d),|,(?!\\d)");
    private static final Pattern PARTING_SPACE = Pattern.compile("\\d \\h*[\\p{Pd}+\u2212\\d]");

    private final String fileName;
    private final String original;
    private final List<String> lines;
    private final char separator;
    private final boolean stated;

    private TableRows(String fileName, String text, char separator, boolean stated) {
        this.fileName = fileName;
        this.stated = stated;
        this.separator = separator;
        original = text;
        // Python's csv module doubles the carriage return on Windows.
        lines = text.replace("\r\r\n", "\n").lines().toList();
    }

    static TableRows of(String fileName, String text) {
        Matcher statement = STATED_SEPARATOR.matcher(text);
        return statement.lookingAt()
                ? new TableRows(fileName, text, statement.group(1).charAt(0), true)
                : new TableRows(fileName, text, separatorOf(sample(text)), false);
    }

    TableRows partedBy(char other) {
        return new TableRows(fileName, original, other, true);
    }

    /** Returns the same rows, if every no-break space parted two cells. */
    TableRows withPlainSpaces() {
        return new TableRows(fileName, GROUPING_SPACE.matcher(original).replaceAll(" "), separator, stated);
    }

    /** Returns whether there is a no-break or thin space where it could mark thousands. */
    static boolean hasGroupingSpace(String text) {
        return GROUPING_SPACE.matcher(text).find();
    }

    /** Returns a row as it is written, provided that no cell above it spans lines. */
    String line(long row) {
        return row < 1 || row > lines.size() ? "" : lines.get((int) row - 1);
    }

    char separator() {
        return separator;
    }

    /** Returns whether the file begins with a spreadsheet's line such as {@code sep=;}. */
    boolean isSeparatorStated() {
        return stated;
    }

    void forEach(Visitor visitor) throws DataFileException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != ' ' && separator != '\t')
                .setTrailingData(true)
                .get();
        String text = lines.stream().map(line -> tidy(line, separator)).collect(Collectors.joining("\n"));
        long row = 0;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                row++;
                List<String> cells = record.stream()
                        .map(TableRows::strip)
                        .map(CellPatterns::withPlainMinus)
                        .toList();
                if (!cells.stream().allMatch(String::isEmpty)
                        || (cells.size() == 1 && line(row).strip().equals("\"\""))) {
                    visitor.visit(row, cells);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new DataFileException(fileName + ", row " + (row + 1) + ": a quotation mark is never closed", e);
        }
    }

    private static String tidy(String line, char separator) {
        if (isComment(line)) {
            return "";
        }
        return separator == ' ' ? SPACES_OUTSIDE_NUMBERS.matcher(strip(line)).replaceAll(" ") : line;
    }

    private static boolean isComment(String line) {
        Matcher mark = COMMENT.matcher(line);
        return mark.lookingAt() && !CellPatterns.beginsWithSpreadsheetError(line.substring(mark.start(1)));
    }

    /** Titles and headers may hold any character, so only lines of numbers count; without one, the last line does. */
    private static String sample(String text) {
        List<String> lines = text.lines()
                .filter(line -> !isComment(line) && line.chars().anyMatch(Character::isDigit))
                .limit(SAMPLE_LINES)
                .map(TableRows::strip)
                .toList();
        List<String> numeric =
                lines.stream().filter(ONLY_NUMBERS.asMatchPredicate()).toList();
        String sample =
                numeric.isEmpty() && !lines.isEmpty() ? lines.get(lines.size() - 1) : String.join("\n", numeric);
        return QUOTED.matcher(sample).replaceAll("0");
    }

    private static char separatorOf(String sample) {
        for (char certain : new char[] {';', '|'}) {
            if (sample.indexOf(certain) >= 0) {
                return certain;
            }
        }
        if (PARTING_COMMA.matcher(sample).find()) {
            return ',';
        }
        if (sample.indexOf('\t') >= 0) {
            return '\t';
        }
        return sample.indexOf(',') >= 0 && !PARTING_SPACE.matcher(sample).find() ? ',' : ' ';
    }

    private static String strip(String text) {
        return OUTER_SPACES.matcher(text).replaceAll("");
    }
}
