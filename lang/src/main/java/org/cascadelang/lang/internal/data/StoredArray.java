package org.cascadelang.lang.internal.data;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.Spelling;

/**
 * An array in a data file, with the checks that every format needs before it is a matrix.
 *
 * @param variable its name, or a field's path such as {@code plant.A}; empty if the file is the array
 */
record StoredArray(String fileName, String variable) {
    private static final int MOST_NAMED = 12;

    /** Returns the variable that is asked for, or the only one. */
    static StoredArray choose(String fileName, Optional<String> wanted, List<String> names) throws DataFileException {
        if (wanted.isPresent()) {
            if (!names.contains(wanted.get())) {
                throw unknown(fileName + " has no variable", wanted.get(), names);
            }
            return new StoredArray(fileName, wanted.get());
        }
        if (names.isEmpty()) {
            throw new DataFileException(fileName + " holds no matrix");
        }
        StoredArray first = new StoredArray(fileName, names.get(0));
        if (names.size() > 1) {
            throw new DataFileException(
                    fileName + " holds " + Spelling.list(names, MOST_NAMED) + "; say which, as in " + first.loadCall());
        }
        return first;
    }

    static DataFileException unknown(String lead, String name, List<String> known) {
        String help = Spelling.nearest(name, known)
                .map(near -> "; did you mean " + near + "?")
                .orElse(known.isEmpty() ? "" : "; it holds " + Spelling.list(known, MOST_NAMED));
        return new DataFileException(lead + " \"" + Spelling.excerpt(name) + "\"" + help);
    }

    StoredArray field(String name) {
        return new StoredArray(fileName, variable + "." + name);
    }

    String loadCall() {
        return "load(\"" + fileName + "\", \"" + variable + "\")";
    }

    /** Returns what messages call it. */
    String label() {
        return variable.isEmpty() ? fileName : variable + " in " + fileName;
    }

    DataFileException fault(String predicate) {
        return new DataFileException(label() + " " + predicate);
    }

    DataFileException isComplex() {
        return fault("is complex, but the matrices of a plant are real");
    }

    DataFileException hasDimensions(int count) {
        return fault("has " + count + " dimensions, not 2");
    }

    DataFileException isDamaged(Throwable cause) {
        return new DataFileException(fileName + " is damaged or incomplete; save it again", cause);
    }

    void requireRoom(double rows, double columns) throws DataFileException {
        if (Math.max(rows * columns, Math.max(rows, columns)) > InputLimits.MATRIX_ENTRIES) {
            throw fault("has more entries than the limit of " + InputLimits.MATRIX_ENTRIES / 1_000_000
                    + " million for a matrix");
        }
    }

    double[] allocate(long rows, long columns) throws DataFileException {
        requireRoom((double) rows, (double) columns);
        return new double[(int) (rows * columns)];
    }

    /** Takes the entries row by row. */
    Matrix matrix(int rows, int columns, double[] entries) throws DataFileException {
        for (int i = 0; i < entries.length; i++) {
            if (!Double.isFinite(entries[i])) {
                throw fault("is not finite in row " + (i / columns + 1) + ", column " + (i % columns + 1) + ": "
                        + entries[i]);
            }
        }
        return Matrix.rowMajor(rows, columns, entries);
    }
}
