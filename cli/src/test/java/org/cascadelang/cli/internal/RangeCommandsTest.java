package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeCommandsTest {
    private static final String SPREAD =
            "cascade Spread  subsystem s { A = between(1, 3)  Bw = 1  Bu = tolerance(1, 0.5)  C = 1 }";
    private static final String BOUNDED =
            "cascade Bounded  design { goal = stable  maxGain = 4 }\nsubsystem s { A = between(1, 5, 2)  Bu = 1 }";

    private CommandSession session;

    @BeforeEach
    void writePlants(@TempDir Path folder) throws IOException {
        session = new CommandSession(folder);
        session.write("spread.cascade", SPREAD);
        session.write("bounded.cascade", BOUNDED);
    }

    @Test
    void onePlantIsCheckedWithTheGainsOfAll() {
        JsonObject all = session.run("check spread.cascade --json").expect(0).json();
        JsonObject one = session.run("check spread.cascade --json --at s.A=1 --at s.Bu=1.5")
                .expect(0)
                .json();
        assertThat(all.getAsJsonArray("ranges")).hasSize(2);
        assertThat(one.has("ranges")).isFalse();
        assertThat(one.get("gains")).isEqualTo(all.get("gains"));
        assertThat(session.run("check spread.cascade --at s.A=100").expect(1).screen())
                .contains("s.A = 100 (outside its range)");
    }

    @Test
    void thePlantThatBreaksTheDesignCanBeSimulated() throws IOException {
        JsonObject result =
                session.run("check bounded.cascade --json").expect(1).json();
        assertThat(result.get("breakingValues").toString()).matches("\\[\\{\"name\":\"s.A\",\"value\":5(.0)?}]");
        assertThat(result.get("certifiableFraction").getAsDouble()).isBetween(0.5, 2.0 / 3);

        session.run("simulate bounded.cascade --at s.A=5 --until 1 --out run.csv")
                .expect(1);
        List<String> rows = session.read("run.csv").lines().toList();
        double last = Double.parseDouble(rows.get(rows.size() - 1).split(",", -1)[1]);
        assertThat(last).as("it grows at 5 less a gain from 2 to 4").isBetween(Math.exp(1), Math.exp(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check spread.cascade --at s.B=1               | there is no range s.B; there are s.A and s.Bu
            check spread.cascade --at s.A                 | takes RANGE=VALUE
            check spread.cascade --at s.A=NaN             | must be a number
            check spread.cascade --at s.A=1e999           | not all finite
            check spread.cascade --at s.A=1 --at s.A=2    | twice
            generate spread.cascade --out code --at s.A=1 | no option '--at'
            lock spread.cascade --at s.A=1                | no option '--at'
            """)
    void aWrongChoiceIsRefused(String line, String message) {
        assertThat(session.run(line).expect(2).screen()).contains(message);
    }

    @Test
    void aHandOffWouldHoldForOnePlantOnlyAndIsRefused() throws IOException {
        session.write("spread.cascade", SPREAD.replace("C = 1", "C = 1  Bv = 1"));
        session.run("lock spread.cascade").expect(0);
        assertThat(session.run("handoff spread.cascade --out next.json").screen())
                .contains("this network has ranges");
        assertThat(session.files()).doesNotContainKey("next.json");
    }

    @Test
    void singlePrecisionIsProvedOverTheRangesToo() throws IOException {
        // The gain rounds to -3, which leaves the plant with A = 3 at rest.
        session.write(
                "edge.cascade",
                "cascade Edge  design { goal = stable }  subsystem s { A = between(1, 3)  Bu = 1 }  gain s <- s = -3.0000001");
        session.run("generate edge.cascade --target c --out double").expect(0);
        assertThat(session.run("generate edge.cascade --target c --float --out single")
                        .screen())
                .contains("Rounded to single precision, the gains have no certificate");
    }

    @Test
    void theReportShowsTheRangesTheirPolesAndTheirResponses() throws IOException {
        session.run("report spread.cascade --out spread.html").expect(0);
        assertThat(session.read("spread.html"))
                .contains(
                        "<th scope=\"row\">s.Bu</th><td>0.5</td><td>1</td><td>1.5</td>",
                        "Cloud of poles",
                        "series band")
                .doesNotContain("NaN");
        session.run("report bounded.cascade --out bounded.html").expect(1);
        assertThat(session.read("bounded.html"))
                .contains("There is no certificate for these ranges.")
                .doesNotContain("NaN");
    }
}
