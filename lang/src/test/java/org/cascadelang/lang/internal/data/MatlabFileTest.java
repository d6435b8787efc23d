package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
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
        ByteBuffer buffer = ByteBuffer.allocate(10_000);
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
    void refusesEveryTruncatedFile() throws Exception {
        byte[] whole = workspace(0);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> DataFile.read("p.mat", part, Optional.of("B")))
                    .isInstanceOf(DataFileException.class);
        }
    }
}
