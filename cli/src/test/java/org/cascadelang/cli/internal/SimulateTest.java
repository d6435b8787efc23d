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
    void writesNothingWithoutAClosedLoop() throws IOException {
        session.write("wrong.cascade", PlantTexts.IMPOSSIBLE);
        assertThat(session.run("simulate wrong.cascade --out run.csv").expect(1).out())
                .contains("--open-loop");
        assertThat(session.files()).doesNotContainKey("run.csv");
    }
}
