package org.cascadelang.lang.internal.data;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.Numerals;

/** A matrix in NIST's Matrix Market exchange format: a list of coordinates, or all entries column by column. */
final class MatrixMarketFile {
    private static final Pattern MARK = Pattern.compile("(?im)^\\h*%%?MatrixMarket\\b");
    private static final Pattern BANNER = Pattern.compile(
            "%%?matrixmarket\\h+matrix\\h+(coordinate|array)\\h+(real|double|integer|unsigned-integer|pattern|complex)"
                    + "\\h+(general|symmetric|skew-symmetric|hermitian)");
    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final Pattern COUNT = Pattern.compile("\\d{1,9}");
    private static final int MARK_WITHIN = 1000;

    private final StoredArray stored;
    private final Iterator<String> lines;
    private int lineNumber;
    private int rows;
    private int columns;
    private double[] entries = {};
    /** The factor from an entry to its mirror image; 0 if the file gives both. */
    private int mirror;

    MatrixMarketFile(String fileName, String text) {
        stored = new StoredArray(fileName, "");
        lines = text.lines().iterator();
    }

    static boolean matches(String text) {
        return MARK.matcher(text)
                .region(0, Math.min(text.length(), MARK_WITHIN))
                .find();
    }

    Matrix read() throws DataFileException {
        Matcher banner = banner();
        if (banner.group(2).equals("complex")) {
            throw stored.isComplex();
        }
        boolean coordinates = banner.group(1).equals("coordinate");
        mirror = banner.group(3).equals("general") ? 0 : banner.group(3).equals("skew-symmetric") ? -1 : 1;
        List<String> size = line(coordinates ? 3 : 2);
        rows = count(size.get(0));
        columns = count(size.get(1));
        if (mirror != 0 && rows != columns) {
            throw fault("a " + banner.group(3) + " matrix must be square");
        }
        entries = stored.allocate(rows, columns);
        if (coordinates) {
            readCoordinates(count(size.get(2)), banner.group(2).equals("pattern"));
        } else {
            readColumns();
        }
        if (!nextWords().isEmpty()) {
            throw fault("there are more entries than the line of sizes says");
        }
        return stored.matrix(rows, columns, entries);
    }

    private Matcher banner() throws DataFileException {
        String line;
        do {
            line = lines.next();
            lineNumber++;
        } while (lines.hasNext() && !MARK.matcher(line).lookingAt());
        Matcher banner = BANNER.matcher(line.strip().toLowerCase(Locale.ROOT));
        if (!banner.lookingAt()) {
            throw fault("the banner of a Matrix Market file reads like %%MatrixMarket matrix coordinate real general");
        }
        return banner;
    }

    /** Entries at the same place are summed, as SciPy and MATLAB do. */
    private void readCoordinates(int count, boolean pattern) throws DataFileException {
        int side = 0;
        for (int k = 0; k < count; k++) {
            List<String> words = line(pattern ? 2 : 3);
            int row = index(words.get(0), "row", rows);
            int column = index(words.get(1), "column", columns);
            double value = pattern ? 1 : number(words.get(2));
            int thisSide = Integer.signum(row - column);
            if (mirror != 0 && side * thisSide < 0) {
                throw fault("the banner says that one triangle is given, but there are entries in both");
            }
            if (mirror < 0 && thisSide == 0 && value != 0) {
                throw fault("the diagonal of a skew-symmetric matrix is zero");
            }
            side = thisSide == 0 ? side : thisSide;
            add(row, column, value);
        }
    }

    private void readColumns() throws DataFileException {
        for (int column = 0; column < columns; column++) {
            int first = mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
            for (int row = first; row < rows; row++) {
                add(row, column, number(line(1).get(0)));
            }
        }
    }

    private void add(int row, int column, double value) {
        entries[row * columns + column] += value;
        if (mirror != 0 && row != column) {
            entries[column * columns + row] += mirror * value;
        }
    }

    private List<String> line(int due) throws DataFileException {
        List<String> words = nextWords();
        if (words.isEmpty()) {
            throw stored.fault("ends before all its entries are given; save it again");
        }
        if (words.size() != due) {
            throw fault(
                    "a line of this Matrix Market file has " + Spelling.count(due, "number") + ", not " + words.size());
        }
        return words;
    }

    /** Returns the words of the next line that is neither blank nor a comment; none at the end. */
    private List<String> nextWords() {
        while (lines.hasNext()) {
            lineNumber++;
            List<String> words = SPACES.splitAsStream(lines.next())
                    .filter(word -> !word.isEmpty())
                    .toList();
            if (!words.isEmpty() && !words.get(0).startsWith("%")) {
                return words;
            }
        }
        return List.of();
    }

    private int count(String word) throws DataFileException {
        if (!COUNT.matcher(word).matches()) {
            throw fault("\"" + Spelling.excerpt(word) + "\" is not a whole number below a billion");
        }
        return Integer.parseInt(word);
    }

    private int index(String word, String kind, int size) throws DataFileException {
        int index = count(word);
        if (index < 1 || index > size) {
            throw fault("there is no " + kind + " " + index + "; they count from 1 to " + size);
        }
        return index - 1;
    }

    private double number(String word) throws DataFileException {
        // Fortran writes the exponent of a double with a D.
        String numeral = word.replace('D', 'e').replace('d', 'e');
        double value = Numerals.isNumber(numeral) ? Numerals.value(numeral) : Double.NaN;
        if (Double.isNaN(value)) {
            throw fault("\"" + Spelling.excerpt(word) + "\" is not a finite number");
        }
        return value;
    }

    private DataFileException fault(String reason) {
        return new DataFileException(stored.label() + ", line " + lineNumber + ": " + reason);
    }
}
