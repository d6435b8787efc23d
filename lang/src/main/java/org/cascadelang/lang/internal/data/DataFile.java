package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.internal.source.InputLimits;

/** Reads a matrix from a MATLAB file or a text table. The content tells which of the two it is. */
public final class DataFile {
    private DataFile() {}

    /**
     * Returns the matrix in a file.
     *
     * @param fileName what messages call the file
     * @param variable the variable to take from a MATLAB file; it may be left out if the file holds only one
     */
    public static Matrix read(String fileName, byte[] content, Optional<String> variable) throws DataFileException {
        String start = new String(content, 0, Math.min(content.length, 128), ISO_8859_1);
        if (start.startsWith("MATLAB 7.3") || start.startsWith("\u0089HDF")) {
            throw new DataFileException(
                    fileName + " is a MAT-file of version 7.3, which cannot be read; save it again with "
                            + saveCommand(fileName));
        }
        if (start.contains("\0") && (start.startsWith("IM", 126) || start.startsWith("MI", 126))) {
            return new MatlabFile(fileName, content).read(variable);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new DataFileException(fileName + " is a workbook or an archive; save the table as CSV and load that");
        }
        if (start.startsWith("\u0093NUMPY")) {
            throw new DataFileException(fileName + " is a binary NumPy file; save the matrix with numpy.savetxt");
        }
        String text = Encoding.decode(content);
        boolean binary = text.indexOf('\0') >= 0;
        boolean namedMat = fileName.toLowerCase(Locale.ROOT).endsWith(".mat");
        // Octave's own text format would read as one table, with the rows of all its variables.
        if ((namedMat && (binary || variable.isPresent())) || text.contains("\n# type: ")) {
            throw new DataFileException(fileName + " is not a MAT-file of level 5; in MATLAB or Octave, save it with "
                    + saveCommand(fileName));
        }
        if (binary) {
            throw new DataFileException(fileName + " is neither a text table nor a MAT-file");
        }
        if (variable.isPresent()) {
            throw new DataFileException(fileName + " is a text table, which has no variables; leave out \""
                    + variable.get() + "\" to load all of it");
        }
        return TextTable.read(fileName, text);
    }

    static DataFileException tooLarge(String what) {
        return new DataFileException(what + " has more entries than the limit of "
                + InputLimits.MATRIX_ENTRIES / 1_000_000 + " million for a matrix");
    }

    private static String saveCommand(String fileName) {
        return "save('" + fileName + "', '-v7')";
    }
}
