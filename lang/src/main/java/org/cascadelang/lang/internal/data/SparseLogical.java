package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.cascadelang.core.Matrix;

/**
 * Reads a sparse logical variable of a MAT-file, which the library cannot: MATLAB labels its bytes as doubles, and
 * Octave labels the whole as a full matrix. Both write the usual row indices and column starts, and those say it all.
 */
final class SparseLogical {
    private static final int HEADER_BYTES = 128;
    private static final int TAG_BYTES = 8;
    private static final int INT32 = 5;
    private static final int COMPRESSED = 15;
    private static final int OPAQUE_CLASS = 17;
    private static final int LARGEST_ELEMENT = 1 << 27;

    private record Element(int type, ByteBuffer data) {}

    private final InputStream in;
    private final ByteOrder order;

    private SparseLogical(InputStream in, ByteOrder order) {
        this.in = in;
        this.order = order;
    }

    /** Returns a logical variable, or none if it is a full matrix. */
    static Optional<Matrix> read(byte[] content, StoredArray stored) throws IOException, DataFileException {
        ByteOrder order = content[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer file = ByteBuffer.wrap(content).order(order).position(HEADER_BYTES);
        while (file.hasRemaining()) {
            boolean compressed = file.getInt() == COMPRESSED;
            int length = Math.toIntExact(Integer.toUnsignedLong(file.getInt()));
            InputStream bytes = new ByteArrayInputStream(content, file.position(), length);
            try (InputStream in = compressed ? new InflaterInputStream(bytes) : bytes) {
                in.skipNBytes(compressed ? TAG_BYTES : 0);
                SparseLogical variable = new SparseLogical(in, order);
                if ((variable.next().data().getInt() & 0xFF) != OPAQUE_CLASS) {
                    IntBuffer shape = variable.next().data().asIntBuffer();
                    if (US_ASCII.decode(variable.next().data()).toString().equals(stored.variable())) {
                        return variable.pattern(stored, shape.get(0), shape.get(1));
                    }
                }
            }
            file.position(file.position() + length);
        }
        return Optional.empty();
    }

    private Optional<Matrix> pattern(StoredArray stored, int rows, int columns) throws IOException, DataFileException {
        Element first = next();
        if (first.type() != INT32) {
            return Optional.empty();
        }
        IntBuffer rowOf = first.data().asIntBuffer();
        IntBuffer starts = next().data().asIntBuffer();
        ByteBuffer values = next().data();
        // SciPy may store a false entry, as a zero byte.
        boolean oneByteEach = values.remaining() < (long) Double.BYTES * starts.get(columns);
        double[] entries = stored.allocate(rows, columns);
        for (int column = 0; column < columns; column++) {
            for (int k = starts.get(column); k < starts.get(column + 1); k++) {
                entries[rowOf.get(k) * columns + column] = oneByteEach && values.get(k) == 0 ? 0 : 1;
            }
        }
        return Optional.of(stored.matrix(rows, columns, entries));
    }

    /** An element of up to four bytes shares eight with its tag. Any other follows its tag, padded to eight. */
    private Element next() throws IOException {
        ByteBuffer tag = bytes(TAG_BYTES);
        int word = tag.getInt();
        if (word >>> 16 != 0) {
            return new Element(word & 0xFFFF, tag.slice(4, word >>> 16).order(order));
        }
        int length = tag.getInt();
        if (length > LARGEST_ELEMENT) {
            throw new IOException("an element of " + length + " bytes");
        }
        return new Element(word, bytes(length + (-length & 7)).limit(length));
    }

    private ByteBuffer bytes(int count) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(count)).order(order);
    }
}
