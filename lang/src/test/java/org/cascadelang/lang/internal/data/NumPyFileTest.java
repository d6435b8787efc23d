package org.cascadelang.lang.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads files that NumPy wrote, with save, savez and savez_compressed. */
class NumPyFileTest {
    private static final Matrix DUE = Matrix.rowMajor(2, 3, 1, 0, 3, 4, 5, 200);

    @ParameterizedTest
    @ValueSource(strings = {"doubles.npy", "by-columns.npy", "bytes.npy", "packed.npz"})
    void readsEachTypeAndOrder(String file) throws Exception {
        assertThat(DataFile.read(file, content(file), Optional.empty())).isEqualTo(DUE);
    }

    @Test
    void readsVariablesByName() throws Exception {
        assertThat(variable("A")).isEqualTo(DUE);
        assertThat(variable("flat")).isEqualTo(Matrix.row(0.5, 2));
        assertThatThrownBy(() -> DataFile.read("p.npz", content("plant.npz"), Optional.empty()))
                .hasMessageContaining("load(\"p.npz\", \"A\")");
    }

    @ParameterizedTest
    @CsvSource({
        "flats, did you mean flat?",
        "pole, is complex",
        "cube, 3 dimensions",
        "gap, not finite",
        "name, is text"
    })
    void saysWhyAVariableIsNoMatrix(String name, String reason) {
        assertThatThrownBy(() -> variable(name))
                .isInstanceOf(DataFileException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"doubles.npy", "packed.npz"})
    void refusesEveryTruncatedFile(String file) throws Exception {
        byte[] whole = content(file);
        for (int length = 0; length < whole.length; length++) {
            byte[] part = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> DataFile.read(file, part, Optional.empty()))
                    .isInstanceOf(DataFileException.class);
        }
    }

    @Test
    void noDamagedByteOfAnArchiveChangesANumber() throws Exception {
        byte[] content = content("plant.npz");
        int refused = 0;
        for (int i = 0; i < content.length; i++) {
            byte[] damaged = content.clone();
            damaged[i] ^= 0x41;
            try {
                assertThat(DataFile.read("p.npz", damaged, Optional.of("A"))).isEqualTo(DUE);
            } catch (DataFileException noticed) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(content.length / 2);
    }

    private static Matrix variable(String name) throws IOException, DataFileException {
        return DataFile.read("p.npz", content("plant.npz"), Optional.of(name));
    }

    private static byte[] content(String file) throws IOException {
        try (InputStream in = NumPyFileTest.class.getResourceAsStream("numpy/" + file)) {
            return in.readAllBytes();
        }
    }
}
