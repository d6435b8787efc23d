package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
    private static final double RATE = 6.5;

    private CommandSession session;

    @BeforeEach
    void writePlant(@TempDir Path folder) throws IOException {
        session = new CommandSession(folder);
        session.write("lag.cascade", PlantTexts.LAG);
    }

    private List<double[]> rows(String options) throws IOException {
        session.run("simulate lag.cascade --out run.csv --until 1 " + options).expect(0);
        return session.read("run.csv")
                .lines()
                .skip(1)
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private void check(String options, int column, DoubleUnaryOperator due) throws IOException {
        assertThat(rows(options))
                .hasSizeGreaterThanOrEqualTo(100)
                .allSatisfy(row -> assertThat(row[column]).isCloseTo(due.applyAsDouble(row[0]), within(1e-9)));
    }

    private static double stepResponse(double time) {
        return time <= 0 ? 0 : (1 - Math.exp(-RATE * time)) / RATE;
    }

    @Test
    void followsAnInitialDeviation() throws IOException {
        check("--initial 2", 1, time -> 2 * Math.exp(-RATE * time));
        check("--initial s.x1=2 --absolute", 2, time -> 2 - 20 * Math.exp(-RATE * time));
        check("--initial -1 --open-loop", 1, time -> -Math.exp(3.5 * time));
        assertThat(session.read("run.csv")).startsWith("time,s.x1,s.u1,s.y1,s.w1\n");
    }

    @Test
    void followsEachKindOfDisturbance() throws IOException {
        check("--step s=3,0.25", 1, time -> 3 * stepResponse(time - 0.25));
        check("--pulse s=1,0.1,0.333", 1, time -> stepResponse(time - 0.1) - stepResponse(time - 0.433));
        check(
                "--sine s=1,9",
                1,
                time -> (RATE * Math.sin(9 * time) - 9 * Math.cos(9 * time) + 9 * Math.exp(-RATE * time))
                        / (RATE * RATE + 81));
    }

    @Test
    void holdsTheControlBetweenSamples() throws IOException {
        double perSample = Math.exp(3.5 * 0.25) - 10 * Math.expm1(3.5 * 0.25) / 3.5;
        List<double[]> rows = rows("--initial 1 --period 0.25");
        assertThat(rows.get(rows.size() - 1)[1]).isCloseTo(Math.pow(perSample, 4), within(1e-9));
        assertThat(rows).filteredOn(row -> row[0] < 0.249).allMatch(row -> row[2] == -10);
    }

    @Test
    void replaysARecordingInEitherDialect() throws IOException {
        for (String table : List.of("time,s.w1\n0.1,2.5\n0.4,-1\n", "\uFEFFt;s\r\n0,1;2,5\r\n0,4; -1\r\n;\r\n")) {
            session.write("load.csv", table);
            check(
                    "--disturbances load.csv",
                    1,
                    time -> 2.5 * stepResponse(time - 0.1) - 3.5 * stepResponse(time - 0.4));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0,1/1,2 | needs a header",
                "time,s | has no rows",
                "time,s/0,1/1 | line 3: 1 cell, but the header has 2",
                "time,s/0,1/1,n.a. | line 3: 'n.a.' is not a finite number",
                "time,s/0,1/0,2 | line 3: the times must rise",
                "time,s.load/0,1 | write s.w1",
            })
    void saysWhatIsWrongWithARecording(String table, String message) throws IOException {
        session.write("load.csv", table.replace('/', '\n') + "\n");
        assertThat(session.run("simulate lag.cascade --out run.csv --disturbances load.csv")
                        .expect(2)
                        .err())
                .contains(message);
    }

    @Test
    void keepsTheRecordingFromBeingOverwritten() throws IOException {
        session.write("load.csv", "time,s\n0,1\n");
        session.run("simulate lag.cascade --out load.csv --disturbances load.csv")
                .expect(2);
        assertThat(session.read("load.csv")).isEqualTo("time,s\n0,1\n");
    }

    @Test
    void reachesASetPointWithinTheLimitsAndThroughNoise() throws IOException {
        session.write("tank.cascade", PlantTexts.TANK);
        session.run(
                        "simulate tank.cascade --out run.csv --set-point tank.T=15,1 --noise tank=0.01 --until 80 --absolute")
                .expect(0);
        List<String> lines = session.read("run.csv").lines().toList();
        assertThat(lines.get(0)).isEqualTo("time,tank.T,tank.wall,tank.heat,tank.setPoint(T)");
        assertThat(lines.get(1)).endsWith(",350.0");
        String[] last = lines.get(lines.size() - 1).split(",", -1);
        assertThat(Double.parseDouble(last[1])).isCloseTo(365, within(0.02)).isNotEqualTo(365);
        assertThat(last[4]).isEqualTo("365.0");
        assertThat(session.run("simulate lag.cascade --out run.csv --noise s=1")
                        .expect(2)
                        .err())
                .contains("a period");
    }

    @Test
    void stopsAtTheTimeLimit() throws IOException {
        String endless = "--period 1e-6 --noise s=1 --until 999 --time-limit 1";
        assertThat(session.run("simulate lag.cascade --out run.csv " + endless)
                        .expect(1)
                        .err())
                .contains("time-limit");
        assertThat(session.files()).containsOnlyKeys("lag.cascade");
    }

    @Test
    void writesNothingWithoutAClosedLoop() throws IOException {
        session.write("wrong.cascade", PlantTexts.IMPOSSIBLE);
        assertThat(session.run("simulate wrong.cascade --out run.csv").expect(1).out())
                .contains("--open-loop");
        assertThat(session.files()).doesNotContainKey("run.csv");
    }
}
