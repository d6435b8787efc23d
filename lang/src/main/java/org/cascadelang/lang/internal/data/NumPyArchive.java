package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.cascadelang.core.Matrix;

/** NumPy's .npz format: a ZIP archive with one .npy file for each variable. */
final class NumPyArchive {
    static final String MAGIC = "PK\3\4";

    private static final String SUFFIX = ".npy";
    private static final byte[] DIRECTORY_END = "PK\5\6".getBytes(UTF_8);
    private static final int DIRECTORY_END_BYTES = 22;
    /** Finding the names unpacks everything, and a small archive can unpack to a thousand times its size. */
    private static final long MOST_UNPACKED = 1L << 30;

    private NumPyArchive() {}

    /** Returns whether a ZIP archive begins with an array, and so is no workbook. */
    static boolean holdsArrays(byte[] content) {
        try (ZipInputStream zip = open(content)) {
            ZipEntry first = zip.getNextEntry();
            return first != null && first.getName().endsWith(SUFFIX);
        } catch (IOException | IllegalArgumentException unreadable) {
            return false;
        }
    }

    static Matrix read(String fileName, byte[] content, Optional<String> variable) throws DataFileException {
        StoredArray whole = new StoredArray(fileName, "");
        try (ZipInputStream zip = open(content)) {
            List<String> names = names(whole, content);
            if (variable.isEmpty() && names.containsAll(List.of("format", "shape", "data"))) {
                throw whole.fault("is one of SciPy's sparse matrices; save it with scipy.io.mmwrite");
            }
            StoredArray stored = StoredArray.choose(fileName, variable, names);
            for (int skipped = 0; skipped <= names.indexOf(stored.variable()); skipped++) {
                zip.getNextEntry();
            }
            return NumPyFile.read(stored, zip);
        } catch (IOException | IllegalArgumentException damage) {
            throw whole.isDamaged(damage);
        }
    }

    private static List<String> names(StoredArray whole, byte[] content) throws IOException, DataFileException {
        // The stream takes an archive that was cut between two entries for a complete one.
        int end = content.length - DIRECTORY_END_BYTES;
        if (end < 0
                || !Arrays.equals(content, end, end + DIRECTORY_END.length, DIRECTORY_END, 0, DIRECTORY_END.length)) {
            throw new IOException("the archive has no directory");
        }
        List<String> names = new ArrayList<>();
        long room = MOST_UNPACKED;
        try (ZipInputStream zip = open(content)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName().replaceFirst("\\.npy$", ""));
                room -= zip.skip(room);
                if (room == 0) {
                    throw whole.fault("unpacks to more than 1 GB; save the matrix in a file of its own");
                }
            }
        }
        return names;
    }

    private static ZipInputStream open(byte[] content) {
        return new ZipInputStream(new ByteArrayInputStream(content));
    }
}
