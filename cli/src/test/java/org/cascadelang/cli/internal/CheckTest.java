package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import org.cascadelang.cli.internal.CommandSession.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that only print: check, analyze and export. */
class CheckTest {
    private CommandSession session;

    @BeforeEach
    void writePlants(@TempDir Path folder) throws IOException {
        session = new CommandSession(folder);
        session.write("lag.cascade", PlantTexts.LAG);
        session.write("chain.cascade", PlantTexts.CHAIN);
        session.write("wrong.cascade", PlantTexts.IMPOSSIBLE);
    }

    @Test
    void printsTheLawWithItsSignAndThenTheVerdict() {
        assertThat(session.run("check lag.cascade").expect(0).out())
                .containsSubsequence(
                        "Lag (lag.cascade): 1 subsystem, 1 state",
                        "u1 = -10 x1",
                        "certified: the closed loop is strictly passive",
                        "u = u0 + K (x - x0)",
                        "sampling periods up to 0.20");
    }

    @Test
    void showsAControllerWithStatesByItsSignalsAndInTheFormThatRuns() throws IOException {
        session.write("tank.cascade", PlantTexts.TANK);
        assertThat(session.run("check tank.cascade --all").expect(0).out())
                .containsPattern("heat = \\S+ T . \\S+ integral\\(T\\) . \\S+ estimate1")
                .contains("der(integral(T)) = 1 T - 1 setPoint(T)");
        assertThat(session.run("check tank.cascade").screen()).contains("while no control is at a limit");
        JsonObject result = session.run("check tank.cascade --json").json();
        assertThat(result.get("subsystems").toString())
                .contains("\"controllerStates\":[\"integral(T)\",\"estimate1\"]");
        assertThat(result.get("sampledGains").toString()).contains("[0.01,1.0,0.0,-0.01]");
        assertThat(session.run("check lag.cascade --json").json().has("sampledGains"))
                .isFalse();
    }

    @Test
    void namesTheCulpritAtItsLine() {
        Run run = session.run("check wrong.cascade").expect(1);
        assertThat(run.err()).containsPattern("wrong.cascade:3:\\d+: error\\[[a-z-]+]: .*\n +3 \\| subsystem bad");
        assertThat(run.out()).contains("impossible:").doesNotContain("Control law");
    }

    @Test
    void printsALineOfJsonForEachFileAndExitsWithTheHighestStatus() {
        Run run = session.run("check --json wrong.cascade missing.cascade lag.cascade")
                .expect(2);
        assertThat(run.jsonLines())
                .extracting(line -> line.get("file").getAsString() + " "
                        + line.get("verdict").getAsString())
                .containsExactly("wrong.cascade impossible", "missing.cascade invalid", "lag.cascade certified");
        assertThat(run.jsonLines().get(2).get("gains")).hasToString("[{\"to\":\"s\",\"from\":\"s\",\"K\":[[-10.0]]}]");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void abridgesALargeNetworkUnlessAskedForAll() {
        assertThat(session.run("check chain.cascade --set n=200").expect(0).out())
                .contains("s[1] ", "s[200] ", " more)")
                .satisfies(text -> assertThat(text.lines().count()).isLessThan(40));
        assertThat(session.run("check chain.cascade --set n=200 --all").out()).contains("s[77] ", "s[78] ");
    }

    @Test
    void isUndecidedWhenTimeIsUp() {
        JsonObject result = session.run("check chain.cascade --set n=500 --time-limit 0 --json")
                .expect(1)
                .json();
        assertThat(result.get("verdict").getAsString()).isEqualTo("undecided");
        assertThat(result.get("diagnostics").toString()).contains("time");
    }

    @Test
    void theTimeLimitCoversReadingTheFile() throws IOException {
        session.write("slow.cascade", "cascade Slow\nfor i in 1..50000 { subsystem s[i] { A = -1 } }");
        JsonObject result = session.run("check slow.cascade --time-limit 0 --json")
                .expect(1)
                .json();
        assertThat(result.get("verdict").getAsString()).isEqualTo("undecided");
        assertThat(result.get("diagnostics").toString()).contains("time-limit", "being read");
    }

    @Test
    void analyzesTheClosedLoop() {
        JsonObject result = session.run("analyze lag.cascade --json").expect(0).json();
        assertThat(result.get("outputIndex").getAsDouble()).isCloseTo(6.5, withinPercentage(0.1));
        assertThat(result.get("l2Gain").getAsDouble()).isCloseTo(1 / 6.5, withinPercentage(0.1));
        assertThat(session.run("analyze lag.cascade").out()).containsPattern("l2Gain +0.153\\d +worst at 0 ");
    }

    @Test
    void exportsThePlantWithoutSolving() {
        JsonObject plant = session.run("export wrong.cascade").expect(0).json();
        assertThat(plant.get("couplings")).hasToString("[{\"to\":\"bad\",\"from\":\"good\",\"H\":[[0.1]]}]");
        assertThat(plant.getAsJsonArray("subsystems").get(1).getAsJsonObject().keySet())
                .containsExactly("name", "A", "Bv", "Bw", "Bu", "C");
    }
}
