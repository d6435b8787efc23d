package org.cascadelang.lang.internal.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.Spelling;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader.EntryFilter;
import us.hebi.matlab.mat.format.Mat5Reader.EntryHeader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** A MAT-file of level 5. Only the variable that is asked for is unpacked. */
final class MatlabFile {
    private static final String OBJECT_ADVICE = "; for an ss model, save the results of [A, B, C, D] = ssdata(sys)";

    private final String fileName;
    private final byte[] content;

    MatlabFile(String fileName, byte[] content) {
        this.fileName = fileName;
        this.content = content;
    }

    /** Returns a variable, or a field of a struct such as {@code plant.A}. */
    Matrix read(Optional<String> variable) throws DataFileException {
        try {
            List<EntryHeader> headers = headers();
            List<String> names = headers.stream().map(EntryHeader::getName).toList();
            String path = variable.isPresent() ? variable.get() : onlyOf(names);
            String[] steps = path.split("\\.", -1);
            if (!names.contains(steps[0])) {
                throw unknown(fileName + " has no variable", steps[0], names);
            }
            requireSmall(path, headers.get(names.indexOf(steps[0])).getDimensions());
            Array array = entries(header -> header.getName().equals(steps[0])).getArray(steps[0]);
            for (int i = 1; i < steps.length; i++) {
                array = field(array, String.join(".", Arrays.copyOf(steps, i)), steps[i]);
            }
            return toMatrix(path, array);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library believes the sizes and the nesting that a file states.
            throw new DataFileException(fileName + " is damaged or incomplete; save it again", e);
        }
    }

    private List<EntryHeader> headers() throws IOException {
        List<EntryHeader> headers = new ArrayList<>();
        entries(header -> {
            if (!header.getName().isEmpty()) {
                headers.add(header);
            }
            return false;
        });
        return headers;
    }

    private MatFile entries(EntryFilter filter) throws IOException {
        return Mat5.newReader(Sources.wrap(content))
                .setBufferAllocator(new HeapBuffers())
                .disableSubsystemProcessing()
                .setEntryFilter(filter)
                .readMat();
    }

    private String onlyOf(List<String> names) throws DataFileException {
        if (names.isEmpty()) {
            throw new DataFileException(fileName + " holds no matrix" + OBJECT_ADVICE);
        }
        if (names.size() > 1) {
            throw new DataFileException(
                    fileName + " holds " + Spelling.list(names, 12) + "; say which, as in " + loadCall(names.get(0)));
        }
        return names.get(0);
    }

    private Array field(Array owner, String ownerPath, String name) throws DataFileException {
        if (!(owner instanceof Struct struct) || owner.getNumElements() != 1) {
            throw notA("single struct", ownerPath, owner);
        }
        if (!struct.getFieldNames().contains(name)) {
            throw unknown(called(ownerPath) + " has no field", name, struct.getFieldNames());
        }
        return struct.get(name);
    }

    private Matrix toMatrix(String path, Array array) throws DataFileException {
        if (array instanceof Struct struct && !struct.getFieldNames().isEmpty()) {
            throw new DataFileException(called(path) + " is a struct; name one of its fields, as in "
                    + loadCall(path + "." + struct.getFieldNames().get(0)));
        }
        if (!(array instanceof us.hebi.matlab.mat.types.Matrix numbers)) {
            throw notA("matrix of numbers", path, array);
        }
        if (array.getNumDimensions() > 2) {
            throw new DataFileException(called(path) + " has " + array.getNumDimensions() + " dimensions, not 2");
        }
        if (numbers.isComplex()) {
            throw new DataFileException(called(path) + " is complex, but the matrices of a plant are real");
        }
        requireSmall(path, array.getDimensions());
        int columns = array.getNumCols();
        double[] entries = new double[array.getNumRows() * columns];
        if (array instanceof Sparse sparse) {
            sparse.forEach((row, column, real, imaginary) -> entries[row * columns + column] = real);
        } else {
            Arrays.setAll(entries, i -> numbers.getDouble(i / columns, i % columns));
        }
        for (int i = 0; i < entries.length; i++) {
            if (!Double.isFinite(entries[i])) {
                throw new DataFileException(called(path) + " is not finite in row " + (i / columns + 1) + ", column "
                        + (i % columns + 1) + ": " + entries[i]);
            }
        }
        return Matrix.rowMajor(array.getNumRows(), columns, entries);
    }

    private void requireSmall(String path, int[] dimensions) throws DataFileException {
        if (Arrays.stream(dimensions).asDoubleStream().reduce(1, (a, b) -> a * b) > InputLimits.MATRIX_ENTRIES) {
            throw DataFile.tooLarge(called(path));
        }
    }

    private DataFileException notA(String due, String path, Array array) {
        MatlabType type = array.getType();
        String found = switch (type) {
            case Cell -> "a cell array";
            case Character -> "text";
            case Structure -> "a struct array";
            case Function -> "a function";
            case Object, Opaque -> "an object";
            default -> "a matrix";
        };
        boolean object = type == MatlabType.Object || type == MatlabType.Opaque;
        return new DataFileException(called(path) + " is " + found + ", not a " + due + (object ? OBJECT_ADVICE : ""));
    }

    private static DataFileException unknown(String lead, String name, List<String> known) {
        String help = Spelling.nearest(name, known)
                .map(near -> "; did you mean " + near + "?")
                .orElse(known.isEmpty() ? "" : "; it holds " + Spelling.list(known, 12));
        return new DataFileException(lead + " \"" + Spelling.excerpt(name) + "\"" + help);
    }

    private String called(String path) {
        return path + " in " + fileName;
    }

    private String loadCall(String path) {
        return "load(\"" + fileName + "\", \"" + path + "\")";
    }

    /** The library's default is direct buffers, which it frees through an unsupported API. */
    private static final class HeapBuffers implements BufferAllocator {
        @Override
        public ByteBuffer allocate(int bytes) {
            return ByteBuffer.allocate(bytes);
        }

        @Override
        public void release(ByteBuffer buffer) {}
    }
}
