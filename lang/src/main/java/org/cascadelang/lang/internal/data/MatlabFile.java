package org.cascadelang.lang.internal.data;

import com.google.common.primitives.UnsignedLong;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Reader.EntryFilter;
import us.hebi.matlab.mat.format.Mat5Reader.EntryHeader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** A MAT-file of level 5. Only the variable that is asked for is unpacked. */
final class MatlabFile {
    private final String fileName;
    private final byte[] content;

    MatlabFile(String fileName, byte[] content) {
        this.fileName = fileName;
        this.content = content;
    }

    /** Returns a variable, or a field of a struct such as {@code plant.A}. */
    Matrix read(Optional<String> path) throws DataFileException {
        try {
            return read(path.map(given -> List.of(given.split("\\.", -1))).orElse(List.of()));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            // The library believes the sizes and the nesting that a file states.
            throw new StoredArray(fileName, "").isDamaged(e);
        }
    }

    private Matrix read(List<String> steps) throws IOException, DataFileException {
        Map<String, EntryHeader> headers = new LinkedHashMap<>();
        MatFile objects = entries(header -> {
            headers.put(header.getName(), header);
            return false;
        });
        // An object of a class has no header, so no filter sees it and it is always read.
        List<String> names = new ArrayList<>(headers.keySet());
        objects.getEntries().forEach(object -> names.add(object.getName()));
        names.removeIf(String::isEmpty);

        StoredArray stored = StoredArray.choose(fileName, steps.stream().findFirst(), names);
        String name = stored.variable();
        EntryHeader header = headers.get(name);
        if (header != null) {
            stored.requireRoom(
                    1, Arrays.stream(header.getDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b));
            Optional<Matrix> sparse =
                    header.isLogical() && steps.size() <= 1 ? SparseLogical.read(content, stored) : Optional.empty();
            if (sparse.isPresent()) {
                return sparse.get();
            }
        }
        Array array = entries(entry -> entry.getName().equals(name)).getArray(name);
        for (String step : steps.stream().skip(1).toList()) {
            array = field(stored, array, step);
            stored = stored.field(step);
        }
        return toMatrix(stored, array);
    }

    private MatFile entries(EntryFilter filter) throws IOException {
        return Mat5.newReader(Sources.wrap(content))
                .setBufferAllocator(new HeapBuffers())
                .disableSubsystemProcessing()
                .setEntryFilter(filter)
                .readMat();
    }

    private static Array field(StoredArray stored, Array owner, String name) throws DataFileException {
        if (!(owner instanceof Struct struct) || className(owner).isPresent() || owner.getNumElements() != 1) {
            throw notA("single struct", stored, owner);
        }
        if (!struct.getFieldNames().contains(name)) {
            throw StoredArray.unknown(stored.label() + " has no field", name, struct.getFieldNames());
        }
        return struct.get(name);
    }

    private static Matrix toMatrix(StoredArray stored, Array array) throws DataFileException {
        if (array instanceof Struct struct
                && className(array).isEmpty()
                && !struct.getFieldNames().isEmpty()) {
            throw stored.fault("is a struct; name one of its fields, as in "
                    + stored.field(struct.getFieldNames().get(0)).loadCall());
        }
        if (!(array instanceof us.hebi.matlab.mat.types.Matrix numbers)) {
            throw notA("matrix of numbers", stored, array);
        }
        if (array.getNumDimensions() > 2) {
            throw stored.hasDimensions(array.getNumDimensions());
        }
        if (numbers.isComplex()) {
            throw stored.isComplex();
        }
        int columns = array.getNumCols();
        double[] entries = stored.allocate(array.getNumRows(), columns);
        if (array instanceof Sparse sparse) {
            sparse.forEach((row, column, real, imaginary) -> entries[row * columns + column] = real);
        } else if (array.getType() == MatlabType.UInt64) {
            Arrays.setAll(
                    entries,
                    i -> UnsignedLong.fromLongBits(numbers.getLong(i / columns, i % columns))
                            .doubleValue());
        } else {
            Arrays.setAll(entries, i -> numbers.getDouble(i / columns, i % columns));
        }
        return stored.matrix(array.getNumRows(), columns, entries);
    }

    private static Optional<String> className(Array array) {
        if (array instanceof Opaque opaque) {
            return Optional.of(opaque.getClassName());
        }
        return array instanceof ObjectStruct object ? Optional.of(object.getClassName()) : Optional.empty();
    }

    private static DataFileException notA(String due, StoredArray stored, Array array) {
        Optional<String> className = className(array);
        if (className.isPresent()) {
            return stored.fault("is an object of class " + className.get() + ", which only MATLAB can open; "
                    + exportAdvice(className.get(), stored.variable()));
        }
        String found = switch (array.getType()) {
            case Cell -> "a cell array";
            case Character -> "text";
            case Structure -> "a struct array";
            case Function -> "a function";
            default -> "a matrix";
        };
        return stored.fault("is " + found + ", not a " + due);
    }

    private static String exportAdvice(String className, String variable) {
        return switch (className) {
            case "ss", "tf", "zpk", "idss" -> "save the results of [A, B, C, D] = ssdata(" + variable + ")";
            case "table", "timetable" -> "save the result of table2array(" + variable + ")";
            default -> "save its numbers as a plain matrix";
        };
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
