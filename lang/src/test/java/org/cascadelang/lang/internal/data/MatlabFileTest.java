package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sinks;

class MatlabFileTest {
    private static final Matrix DUE = Matrix.rowMajor(2, 3, 1, 2, 3, 11, 12, 13);

    private static Array numbers(MatlabType type) {
        var matrix = Mat5.newMatrix(2, 3, type);
        for (int i = 0; i < 6; i++) {
            matrix.setDouble(i / 3, i % 3, DUE.get(i / 3, i % 3));
        }
        return matrix;
    }

    private static byte[] saved(MatFile file, int compression) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(10_000).order(ByteOrder.nativeOrder());
        Mat5.newWriter(Sinks.wrap(buffer)).setDeflateLevel(compression).writeMat(file);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private static byte[] workspace(int compression) throws IOException {
        MatFile file = Mat5.newMatFile()
                .addArray("counts", numbers(MatlabType.Int16))
                .addArray("plant", Mat5.newStruct().set("A", numbers(MatlabType.Double)))
                .addArray("note", Mat5.newString("text"))
                .addArray("pole", Mat5.newComplexScalar(1, 2))
                .addArray("cube", Mat5.newMatrix(Mat5.dims(2, 2, 2)))
                .addArray("gap", Mat5.newScalar(Double.NaN))
                .addArray("B", numbers(MatlabType.Double));
        return saved(file, compression);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 6})
    void readsVariablesAndFields(int compression) throws Exception {
        for (String variable : new String[] {"B", "counts", "plant.A"}) {
            assertThat(DataFile.read("p.mat", workspace(compression), Optional.of(variable)))
                    .isEqualTo(DUE);
        }
    }

    @Test
    void needsANameOnlyAmongSeveralVariables() throws Exception {
        byte[] single = saved(Mat5.newMatFile().addArray("B", numbers(MatlabType.Double)), 6);
        assertThat(DataFile.read("p.mat", single, Optional.empty())).isEqualTo(DUE);
        assertThatThrownBy(() -> DataFile.read("p.mat", workspace(6), Optional.empty()))
                .hasMessageContaining("load(\"p.mat\", \"counts\")");
    }

    @ParameterizedTest
    @CsvSource({
        "count, did you mean counts?",
        "plant, '\"plant.A\"'",
        "plant.Z, it holds A",
        "B.A, not a single struct",
        "note, is text",
        "pole, is complex",
        "cube, 3 dimensions",
        "gap, 'not finite in row 1, column 1'"
    })
    void saysWhyAVariableIsNoMatrix(String variable, String reason) {
        assertThatThrownBy(() -> DataFile.read("p.mat", workspace(6), Optional.of(variable)))
                .isInstanceOf(DataFileException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void saysHowToSaveVersion73Again() {
        byte[] content = Arrays.copyOf("MATLAB 7.3 MAT-file".getBytes(US_ASCII), 600);
        assertThatThrownBy(() -> DataFile.read("p.mat", content, Optional.of("B")))
                .hasMessageContaining("save('p.mat', '-v7')");
    }

    @Test
    void knowsAnHdf5FileByItsVersion() {
        byte[] content = Arrays.copyOf("MATLAB 7.0 MAT-file".getBytes(US_ASCII), 600);
        ByteBuffer.wrap(content).put(124, "\0\2IM".getBytes(US_ASCII));
        assertThatThrownBy(() -> DataFile.read("p.mat", content, Optional.of("B")))
                .hasMessageContaining("is an HDF5 file");
    }

    @Test
    void readsTheLargestWholeNumbersAsPositive() throws Exception {
        var large = Mat5.newMatrix(1, 2, MatlabType.UInt64);
        large.setLong(0, Long.MIN_VALUE);
        large.setLong(1, -1);
        assertThat(DataFile.read("p.mat", saved(Mat5.newMatFile().addArray("n", large), 0), Optional.empty()))
                .isEqualTo(Matrix.row(0x1p63, 0x1p64));
    }

    @Test
    void namesAnObjectAndSaysHowToExportIt() throws Exception {
        byte[] reference = element(14, ints(6, 13, 0), ints(5, 6, 1), text(""), ints(6, 0xDD000000, 2, 1, 1, 1, 1));
        byte[] content = withVariable(element(14, ints(6, 17, 0), text("sys"), text("MCOS"), text("ss"), reference));

        assertThatThrownBy(() -> DataFile.read("p.mat", content, Optional.empty()))
                .hasMessageContaining("holds B and sys; say which");
        for (String path : new String[] {"sys", "sys.A"}) {
            assertThatThrownBy(() -> DataFile.read("p.mat", content, Optional.of(path)))
                    .hasMessageContainingAll("an object of class ss", "ssdata(sys)");
        }
        assertThat(DataFile.read("p.mat", content, Optional.of("B"))).isEqualTo(DUE);
    }

    /** MATLAB gives the class of a sparse matrix, and Octave that of bytes. */
    @ParameterizedTest
    @ValueSource(ints = {0x1205, 0x0209})
    void readsASparseLogical(int flags) throws Exception {
        byte[] content = withVariable(element(
                14,
                ints(6, flags, 3),
                ints(5, 2, 3),
                text("L"),
                ints(5, 0, 0, 1),
                ints(5, 0, 1, 1, 3),
                element(9, new byte[] {1, 1, 1})));
        assertThat(DataFile.read("p.mat", content, Optional.of("L")))
                .isEqualTo(Matrix.rowMajor(2, 3, 1, 0, 1, 0, 0, 1));
    }

    private static byte[] withVariable(byte[] element) throws IOException {
        return Bytes.concat(saved(Mat5.newMatFile().addArray("B", numbers(MatlabType.Double)), 6), element);
    }

    private static byte[] element(int type, byte[]... parts) {
        byte[] data = Bytes.concat(parts);
        return ByteBuffer.allocate(8 + (data.length + 7) / 8 * 8)
                .order(ByteOrder.nativeOrder())
                .putInt(type)
                .putInt(data.length)
                .put(data)
                .array();
    }

    private static byte[] ints(int type, int... values) {
        ByteBuffer data = ByteBuffer.allocate(4 * values.length).order(ByteOrder.nativeOrder());
        data.asIntBuffer().put(values);
        return element(type, data.array());
    }

    private static byte[] text(String text) {
        return element(1, text.getBytes(US_ASCII));
    }

    @Test
    void refusesEveryTruncatedFile() throws Exception {
        byte[] whole = workspace(0);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> DataFile.read("p.mat", part, Optional.of("B")))
                    .isInstanceOf(DataFileException.class);
        }
    }
}
