package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each case, a slash stands for a line end. */
class MatrixMarketFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate real general/% note//2 2 2/1 2 -0.5/2 2 3   | [[0.0, -0.5], [0.0, 3.0]]
            coordinate real general/1 1 2/1 1 2/1 1 1D1            | [[12.0]]
            Coordinate Integer Symmetric/2 2 2/1 1 4/2 1 7         | [[4.0, 7.0], [7.0, 0.0]]
            coordinate pattern skew-symmetric/2 2 1/2 1            | [[0.0, -1.0], [1.0, 0.0]]
            array real general/2 3/1/2/3/4/5/6                     | [[1.0, 3.0, 5.0], [2.0, 4.0, 6.0]]
            array real symmetric/2 2/1/2/3                         | [[1.0, 2.0], [2.0, 3.0]]
            array real skew-symmetric/2 2/5                        | [[0.0, -5.0], [5.0, 0.0]]
            """)
    void readsEachKind(String text, String due) throws DataFileException {
        assertThat(read(text)).hasToString(due);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coordinate complex general/1 1 1/1 1 1 2        | is complex
            tensor real general/1 1                         | line 1: the banner
            coordinate real general/2 2 2/1 1 1             | ends before all its entries
            coordinate real general/2 2 1/1 1 1/2 2 1       | line 4: there are more entries
            coordinate real general/2 2 1/0 1 1             | line 3: there is no row 0
            coordinate real general/2 2 1/1 1 nan           | "nan" is not a finite number
            coordinate real symmetric/2 2 2/2 1 1/1 2 1     | entries in both
            array real symmetric/2 3                        | must be square
            coordinate real general/999999 999999 0         | more entries than the limit
            """)
    void namesWhatItCannotRead(String text, String reason) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(DataFileException.class)
                .hasMessageContaining(reason);
    }

    private static Matrix read(String text) throws DataFileException {
        String content = "%%MatrixMarket matrix " + text.replace("/", "\r\n");
        return DataFile.read("m.txt", content.getBytes(UTF_8), Optional.empty());
    }
}
