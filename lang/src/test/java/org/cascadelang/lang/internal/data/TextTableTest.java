package org.cascadelang.lang.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTableTest {
    private static final Matrix DUE = Matrix.rowMajor(2, 2, 0.5, -1250.5, 0.002, 4);

    private static Matrix read(String text) throws DataFileException {
        return DataFile.read("t.csv", text.getBytes(UTF_8), Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.5,-1250.5\n0.002,4",
                "0.5, -1250.5\r\n2e-3,\t4\r\n",
                "0.5,-1250.5\r0.002,4\r",
                "0,5;-1250,5\n2,00E-03;4\n;\n",
                "0.5;-1250.5\n0.002;4",
                "0,5\t-1250,5\n0,002\t4",
                "0,5 -1250,5\n0,002 4",
                "   5.0000000e-01  -1.2505000e+03\n   2.0000000e-03   4.0000000e+00\n",
                "# R; L\n% \"ohm\n.5 \u22121250.5\n\n0.002\u00a0+4.",
                "Run 7, second try\n\n\"R, in\nohm\",L\n0.5,-1250.5\n,\n0.002,4",
                "Measured on 3 May 2024\nR L\n0.5 -1250.5\n0.002 4",
                "Inventory 2031\n0.5 \u20131250.5\n2e\u20133 4",
                "R,ratio\nohm,-\n0.5,-1250.5\n0.002,4",
                "2024-05-03 rig\nR,L\n0.5,-1250.5\n0.002,4",
                "sep=;\n;R;L;\n;0,5;-1.250,5;\n;0,002;4;",
                "\"0.5\",\"-1,250.5\"\n\"0.002\",\"4\"",
                "\"0,5\",\"-1250,5\"\n\"0,002\",4",
                "0,5;-1\u202f250,5\n0,002;4",
                "0.5;-1'250.5\n0.002;4"
            })
    void readsTheSameHoweverItWasSaved(String text) throws DataFileException {
        assertThat(read(text)).isEqualTo(DUE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "UTF-16", "x-UTF-16LE-BOM", "UTF-8"})
    void readsEachEncoding(String charset) throws DataFileException {
        byte[] content = "Höhe;µ\r\n0,5;-1250,5\r\n0,002;4\r\n".getBytes(Charset.forName(charset));
        assertThat(DataFile.read("t.csv", content, Optional.empty())).isEqualTo(DUE);
    }

    @Test
    void tellsOneColumnWithDecimalCommasFromTwo() throws DataFileException {
        assertThat(read("C\n0,0022\n1,5\n3")).isEqualTo(Matrix.column(0.0022, 1.5, 3));
        assertThat(read("sep=;\nC\n2,5\n1,5")).isEqualTo(Matrix.column(2.5, 1.5));
        assertThat(read("C\r\r\n1\r\r\n2\r\r\n3\r\r\n")).isEqualTo(Matrix.column(1, 2, 3));
        assertThat(read("2,5\n1,5")).isEqualTo(Matrix.rowMajor(2, 2, 2, 5, 1, 5));
        assertThat(read("R,L\n2,5\n1,5")).isEqualTo(Matrix.rowMajor(2, 2, 2, 5, 1, 5));
    }

    @Test
    void readsThreeDecimalsAsDecimalsWhereNothingSpeaksAgainstIt() throws DataFileException {
        assertThat(read("1.250;2.500")).isEqualTo(Matrix.row(1.25, 2.5));
        assertThat(read("1,250;2,500")).isEqualTo(Matrix.row(1.25, 2.5));
        assertThat(read("1.250;2.500,5")).isEqualTo(Matrix.row(1250, 2500.5));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"\",\"R\",\"L\"\n\"1\",0.5,-1250.5\n\"2\",0.002,4",
                "\"\";\"R\";\"L\"\n\"1\";0,5;-1250,5\n\"2\";0,002;4",
                "\"R\" \"L\"\n\"1\" 0.5 -1250.5\n\"2\" 0.002 4",
                ",R,L\n0,0.5,-1250.5\n1,0.002,4",
                ",0,1\n0,0.5,-1250.5\n1,0.002,4",
                "\tR\tL\n0\t0.5\t-1250.5\n1\t0.002\t4",
                "       R       L\n0  0.500 -1250.5\n1  0.002     4.0"
            })
    void leavesOutTheRowNumbersOfRAndPandas(String text) throws DataFileException {
        assertThat(read(text)).isEqualTo(DUE);
    }

    @Test
    void keepsAFirstRowThatOnlyHappensToCount() throws DataFileException {
        assertThat(read("0,1\n-2.5,-0.3")).isEqualTo(Matrix.rowMajor(2, 2, 0, 1, -2.5, -0.3));
        assertThat(read("0.0,1\n-2.0,-3.0")).isEqualTo(Matrix.rowMajor(2, 2, 0, 1, -2, -3));
    }

    @Test
    void keepsAColumnThatCountsIfItHasAHeading() throws DataFileException {
        Matrix due = Matrix.rowMajor(2, 2, 1, 0.5, 2, 0.7);
        assertThat(read("n,R\n1,0.5\n2,0.7")).isEqualTo(due);
        assertThat(read("Lines\n1;0,5\n2;0,7")).isEqualTo(due);
        assertThat(read("1 0.5\n2 0.7")).isEqualTo(due);
        assertThat(read(",0,1\n,2,3")).isEqualTo(Matrix.rowMajor(2, 2, 0, 1, 2, 3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "k\n\u20131200.5\n3500",
                "k\n-1\u00a0200.5\n3\u00a0500",
                "k\n-1\u202f200,5\n3\u202f500",
                "Inventory 2031\nPump 4\n-1200.5\n3500",
                "2031 inventory\nk\n-1200.5\n3500",
                "31.12.2031\n\"\"\nk\n-1200.5\n3500"
            })
    void readsOneColumnBelowItsTitles(String text) throws DataFileException {
        assertThat(read(text)).isEqualTo(Matrix.column(-1200.5, 3500));
    }

    static Stream<Arguments> refusals() {
        return Stream.of(
                arguments("a,b\n\n1,2\n3,", "row 4, column 2: the cell is empty"),
                arguments("1\t\t3\n\t5\t6\n7\t8\t9", "row 1, column 2: the cell is empty"),
                arguments("1 2 3\n4 5", "row 2, column 3: the cell is empty"),
                arguments("R,L\n,2\n,4", "row 2, column 1: the cell is empty"),
                arguments("1\n2\n\n4", "row 3, column 1: the cell is empty"),
                arguments("1\n\n3\n4", "row 2, column 1: the cell is empty"),
                arguments("\uff11\n2", "row 1, column 1"),
                arguments("x,2\n3,4", "row 1, column 1: \"x\" is not a number"),
                arguments("1.5V\n2.5", "row 1, column 1: \"1.5V\" is not a number"),
                arguments("NaN NaN\n1 2", "row 1, column 1: \"NaN\" is not a number"),
                arguments("1,2\n#DIV/0!,4", "row 2, column 1: \"#DIV/0!\" is not a number"),
                arguments("name,R\npump,2\nfan,3", "row 2, column 1: \"pump\" is not a number"),
                arguments("1,2\nsum,2", "row 2, column 1: \"sum\" is not a number"),
                arguments("k\n<0.1\n3", "row 2, column 1: \"<0.1\" is not a number"),
                arguments("k\n\u2248 2\n3", "row 2, column 1"),
                arguments("k\n-\n3", "row 2, column 1: \"-\" is not a number"),
                arguments("k\n1.5\n\"\"\n3", "row 3, column 1: the cell is empty"),
                arguments("k\n\"\"\n1.5\n3", "row 2, column 1: the cell is empty"),
                arguments("k\n1.5\n3\n\"\"", "row 4, column 1: the cell is empty"),
                arguments("k\n1.5\n\n3", "row 3, column 1: the cell is empty"),
                arguments(",R\n3,0.5\n8,0.7", "may hold row numbers or data"),
                arguments("R L\n1 0.5 2\n2 0.7 3", "may hold row numbers or data"),
                arguments("1\u00a0200\n3\u00a0500", "no-break space"),
                arguments("k\n1 200\n3 500", "spaces between thousands"),
                arguments("k\nabout 2.5\n3", "row 2, column 1: \"about\" is not a number"),
                arguments("0,1\n1.5,2.0\n3.0,4.0", "header=False"),
                arguments("0,1,2,3\n0.1,0.2,0.3,0.4", "header=False"),
                arguments("1e999", "outside the range"),
                arguments("0,5;1.250", "column 2: \"1.250\" may have a decimal point or a mark for thousands"),
                arguments("\"1,250\",2", "column 1: \"1,250\" may have a decimal comma or a mark for thousands"),
                arguments("0,5;1.5", "column 2: \"1.5\" does not fit the decimal comma"),
                arguments("C\n2,5\n1,5", "one column with decimal commas, or two"),
                arguments("1,2\n\"3,4", "row 2: a quotation mark is never closed"),
                arguments("R,L\n", "holds no numbers"),
                arguments("", "holds no numbers"),
                arguments("PK\3\4", "save the table as CSV"),
                arguments("# name: A\n# type: matrix\n1 2", "'-v7'"));
    }

    @ParameterizedTest
    @MethodSource("refusals")
    void namesWhatItCannotRead(String text, String reason) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(DataFileException.class)
                .hasMessageStartingWith("t.csv")
                .hasMessageContaining(reason);
    }
}
