package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Encoding;

/** Reads a matrix from a file of MATLAB, NumPy or Matrix Market, or from a text table. The content tells which it is. */
public final class DataFile {
    private static final int MAT_HEADER_BYTES = 128;
    private static final int MAT_VERSION_AT = 124;

    private DataFile() {}

    /**
     * Returns the matrix in a file.
     *
     * @param fileName what messages call the file
     * @param variable the one to take from a MAT-file or an .npz; it may be left out if the file holds only one
     */
    public static Matrix read(String fileName, byte[] content, Optional<String> variable) throws DataFileException {
        String start = new String(content, 0, Math.min(content.length, MAT_HEADER_BYTES), ISO_8859_1);
        if (start.startsWith("MATLAB 7.3") || start.startsWith("\u0089HDF") || hasMatVersion(start, '\2')) {
            throw new DataFileException(fileName + " is an HDF5 file, as MAT-files of version 7.3 are, which cannot be"
                    + " read; save it again with " + saveCommand(fileName));
        }
        if (start.startsWith(NumPyFile.MAGIC)) {
            requireNone(variable, fileName + " is a single array");
            return NumPyFile.read(fileName, content);
        }
        if (start.startsWith(NumPyArchive.MAGIC) && NumPyArchive.holdsArrays(content)) {
            return NumPyArchive.read(fileName, content, variable);
        }
        if (hasMatVersion(start, '\1')) {
            return new MatlabFile(fileName, content).read(variable);
        }
        if (start.startsWith(NumPyArchive.MAGIC) || start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new DataFileException(fileName + " is a workbook or an archive; save the table as CSV and load that");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw new DataFileException(fileName + " is packed with gzip; unpack it, and load that");
        }
        return readText(fileName, Encoding.decode(content), variable);
    }

    private static Matrix readText(String fileName, String text, Optional<String> variable) throws DataFileException {
        boolean binary = text.indexOf('\0') >= 0;
        boolean namedMat = fileName.toLowerCase(Locale.ROOT).endsWith(".mat");
        // Octave's own text format would read as one table, with the rows of all its variables.
        if ((namedMat && (binary || variable.isPresent())) || text.contains("\n# type: ")) {
            throw new DataFileException(fileName + " is not a MAT-file of level 5; in MATLAB or Octave, save it with "
                    + saveCommand(fileName));
        }
        if (binary) {
            throw new DataFileException(fileName + " is neither text nor a file of MATLAB or NumPy");
        }
        if (MatrixMarketFile.matches(text)) {
            requireNone(variable, fileName + " is a Matrix Market file");
            return new MatrixMarketFile(fileName, text).read();
        }
        if (fileName.toLowerCase(Locale.ROOT).endsWith(".mtx")) {
            throw new DataFileException(fileName + " lacks the first line of a Matrix Market file, such as"
                    + " %%MatrixMarket matrix coordinate real general; if it is a plain table, rename it");
        }
        requireNone(variable, fileName + " is a text table");
        return TextTable.read(fileName, text);
    }

    /** The header of a MAT-file ends with two bytes of version and two that show their order. */
    private static boolean hasMatVersion(String header, char major) {
        return header.startsWith("\0" + major + "IM", MAT_VERSION_AT)
                || header.startsWith(major + "\0MI", MAT_VERSION_AT);
    }

    private static void requireNone(Optional<String> variable, String lead) throws DataFileException {
        if (variable.isPresent()) {
            throw new DataFileException(
                    lead + ", which has no variables; leave out \"" + variable.get() + "\" to load all of it");
        }
    }

    private static String saveCommand(String fileName) {
        return "save('" + fileName + "', '-v7')";
    }
}
