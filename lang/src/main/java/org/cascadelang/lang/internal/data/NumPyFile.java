package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.UnsignedLong;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.internal.source.Spelling;

/** An array in NumPy's .npy format, versions 1 to 3. A flat array is a row, as it is when pasted. */
final class NumPyFile {
    static final String MAGIC = "\u0093NUMPY";

    private static final int NEWEST_VERSION = 3;
    private static final int LONGEST_HEADER = 1 << 20;
    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([<>|=]?)([^'\"]+)['\"]|\\[)");
    private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
    private static final Pattern SIZE = Pattern.compile("\\d+");

    /** By NumPy's name for the type: a letter and the number of bytes. */
    private static final Map<String, ToDoubleFunction<ByteBuffer>> READERS = Map.ofEntries(
            Map.entry("f8", ByteBuffer::getDouble),
            Map.entry("f4", ByteBuffer::getFloat),
            Map.entry("i8", data -> (double) data.getLong()),
            Map.entry("i4", ByteBuffer::getInt),
            Map.entry("i2", ByteBuffer::getShort),
            Map.entry("i1", ByteBuffer::get),
            Map.entry("u8", data -> UnsignedLong.fromLongBits(data.getLong()).doubleValue()),
            Map.entry("u4", data -> (double) Integer.toUnsignedLong(data.getInt())),
            Map.entry("u2", data -> Short.toUnsignedInt(data.getShort())),
            Map.entry("u1", data -> Byte.toUnsignedInt(data.get())),
            Map.entry("b1", data -> data.get() == 0 ? 0 : 1));

    private NumPyFile() {}

    static Matrix read(String fileName, byte[] content) throws DataFileException {
        return read(new StoredArray(fileName, ""), new ByteArrayInputStream(content));
    }

    static Matrix read(StoredArray stored, InputStream in) throws DataFileException {
        try {
            String header = header(stored, in);
            Matcher type = find(TYPE, header);
            String name = type.group(2) == null ? "" : type.group(2);
            ToDoubleFunction<ByteBuffer> reader = READERS.get(name);
            if (reader == null) {
                throw unreadableType(stored, name);
            }
            double[] shape = SIZE.matcher(find(SHAPE, header).group(1))
                    .results()
                    .mapToDouble(size -> Double.parseDouble(size.group()))
                    .toArray();
            if (shape.length > 2) {
                throw stored.hasDimensions(shape.length);
            }
            int rows = shape.length == 2 ? (int) shape[0] : 1;
            int columns = shape.length == 0 ? 1 : (int) shape[shape.length - 1];
            double[] entries = stored.allocate(rows, columns);
            ByteBuffer data = bytes(in, entries.length * (name.charAt(1) - '0'))
                    .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            boolean byColumns = find(ORDER, header).group(1).equals("True");
            for (int i = 0; i < entries.length; i++) {
                entries[byColumns ? i % rows * columns + i / rows : i] = reader.applyAsDouble(data);
            }
            // In an archive, this read also checks the CRC.
            if (in.read() >= 0) {
                throw stored.fault("goes on after its first array; save several with numpy.savez");
            }
            return stored.matrix(rows, columns, entries);
        } catch (IOException damage) {
            throw stored.isDamaged(damage);
        }
    }

    private static String header(StoredArray stored, InputStream in) throws IOException, DataFileException {
        if (!ISO_8859_1.decode(bytes(in, MAGIC.length())).toString().equals(MAGIC)) {
            throw new IOException("not an array");
        }
        int version = Byte.toUnsignedInt(bytes(in, 2).get());
        if (version > NEWEST_VERSION) {
            throw stored.fault(
                    "has version " + version + " of NumPy's format, which cannot be read; use numpy.savetxt");
        }
        int length = version == 1
                ? Short.toUnsignedInt(bytes(in, 2).getShort())
                : bytes(in, 4).getInt();
        if (length < 0 || length > LONGEST_HEADER) {
            throw new IOException("a header of " + length + " bytes");
        }
        return ISO_8859_1.decode(bytes(in, length)).toString();
    }

    private static DataFileException unreadableType(StoredArray stored, String type) {
        if (type.isEmpty()) {
            return stored.fault("has named fields; save a plain array of numbers");
        }
        return switch (type.charAt(0)) {
            case 'c' -> stored.isComplex();
            case 'U', 'S' -> stored.fault("is text, not a matrix of numbers");
            case 'O' ->
                stored.fault("holds Python objects, not numbers; of a StateSpace save A, B, C and D, and of a sparse"
                        + " matrix its toarray()");
            default -> stored.fault("has the type " + Spelling.excerpt(type) + "; convert it with astype(float)");
        };
    }

    private static Matcher find(Pattern key, String header) throws IOException {
        Matcher found = key.matcher(header);
        if (!found.find()) {
            throw new IOException("the header lacks " + key);
        }
        return found;
    }

    private static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
