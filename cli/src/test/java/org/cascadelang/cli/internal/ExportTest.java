package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command export, without the tools that run what it writes. */
class ExportTest {
    private CommandSession session;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        session = new CommandSession(folder);
        session.write("chain.cascade", PlantTexts.CHAIN);
    }

    @Test
    void theJsonHoldsSensorsSetPointsCostsLimitsAndDelays() throws IOException {
        session.write("unit.cascade", """
                cascade Unit
                design { goal = stable  period = 0.01  delay = 0.02 }
                subsystem s {
                    state a, b
                    control u in [-1, 3]
                    der(a) = b
                    der(b) = u
                    measure a
                    regulate a
                    cost 2*a, 3*u, 4*integral(a)
                }
                """);

        assertThat(session.run("export unit.cascade").expect(0).out())
                .contains("\"delay\":0.02", "\"Cm\":[[1.0,0.0]],\"measured\":[\"a\"]", "\"Cr\":[[1.0,0.0]]")
                .contains("\"Qx\":[[4.0,0.0],[0.0,0.0]],\"Ru\":[[9.0]],\"Qz\":[[16.0]]")
                .contains("\"limits\":[{\"min\":-1.0,\"max\":3.0}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"matlab", "python"})
    void writesTheGainsOfTheLockToTheLastDigit(String tool) throws IOException {
        session.write("one.cascade", "cascade One\nparam a = 1\nsubsystem s { A = a  Bw = 1  Bu = 1  C = 1 }");
        session.run("lock one.cascade").expect(0);
        Matcher gain = Pattern.compile("\"K\": \\[\\[(.*?)]").matcher(session.read("one.cascade.lock"));
        assertThat(gain.find()).isTrue();

        assertThat(session.run("export one.cascade --set a=0.5 --to " + tool)
                        .expect(0)
                        .out())
                .contains("[" + gain.group(1) + "]", "[0.5]");
    }

    @Test
    void saysThatRangesAreAtTheirNominalValues() throws IOException {
        session.write(
                "one.cascade", "cascade One\ndesign { goal = stable }\nsubsystem s { A = between(1, 2)  Bu = 1 }");

        assertThat(session.run("export one.cascade --to python").expect(0).out())
                .contains("nominal values", "[[1.5]]");
    }

    @Test
    void writesNothingWithoutACertificate() throws IOException {
        session.write("bad.cascade", "cascade Bad\nsubsystem s { A = 1  Bw = 1  C = 1 }");
        session.run("export bad.cascade --to python --out bad.py").expect(1);

        assertThat(session.files()).doesNotContainKey("bad.py");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        chain.cascade --to julia                      | matlab or python
        chain.cascade --out chain.py                  | --out needs --to
        chain.cascade --time-limit 5                  | --time-limit needs --to
        chain.cascade chain.cascade --to matlab       | one file
        chain.cascade --to python --out chain.cascade | is an input
        closed.cascade --to python                    | would have no input
        """)
    void saysWhatItCannotDo(String arguments, String message) throws IOException {
        session.write("closed.cascade", "cascade Closed\ndesign { goal = stable }\nsubsystem s { A = -1 }");

        assertThat(session.run("export " + arguments).expect(2).err()).contains(message);
    }
}
