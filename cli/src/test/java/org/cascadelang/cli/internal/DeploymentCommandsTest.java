package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The commands generate, lock and handoff. */
class DeploymentCommandsTest {
    private static final String LOCK = "chain.cascade.lock";
    private static final String NEWCOMER = """
            cascade Next
            upstream s[3] = load("handoff.json")
            subsystem t { A = 1  Bv = 1  Bw = 1  Bu = 1  C = 1 }
            coupling t <- s[3] = [0.5 0]
            coupling s[3] <- t = 0.5
            """;

    private CommandSession session;

    @BeforeEach
    void deploy(@TempDir Path folder) throws IOException {
        session = new CommandSession(folder);
        session.write("chain.cascade", PlantTexts.CHAIN);
        session.run("lock chain.cascade").expect(0);
        session.run("generate chain.cascade --out gen").expect(0);
    }

    @Test
    void generatesCInSinglePrecisionOnlyIfTheRoundedGainsHoldOverTheRanges() throws IOException {
        session.write("ranged.cascade", """
                cascade Ranged
                design { goal = stable }
                param k = -1.1
                subsystem s { A = between(0, 1.00000001)  Bu = 1 }
                gain s <- s = k
                """);
        assertThat(session.run("generate ranged.cascade --target c --float --self-test --out c")
                        .expect(0)
                        .out())
                .contains("ranged_controllers.h", "ranged_self_test.c");
        assertThat(session.run("generate ranged.cascade --target c --float --out c --set k=-1.00000005")
                        .expect(2)
                        .err())
                .contains("error[cannot-generate]", "Rounded to single precision");
        assertThat(session.read("c/ranged_controllers.c")).contains("-1.1f * x1");
    }

    @Test
    void anAppendLeavesEarlierClassesByteForByte() throws IOException {
        Map<String, String> before = session.files();
        String out = session.run("generate chain.cascade --set n=4 --out gen")
                .expect(0)
                .out();
        assertThat(out).containsPattern("added +S4Controller\n").containsPattern("changed .*ChainControllers");
        session.files().forEach((path, text) -> {
            String name = Path.of(path).getFileName().toString().replace(".java", "");
            if (path.endsWith(".java") && before.containsKey(path)) {
                assertThat(out)
                        .containsPattern((text.equals(before.get(path)) ? "unchanged" : " changed") + ".*" + name);
            }
        });
        assertThat(out).containsPattern("unchanged +S1Controller, S2Controller");
    }

    @Test
    void removingTheLastSubsystemRemovesItsClassAndItsPins() throws IOException {
        assertThat(session.run("generate chain.cascade --set n=2 --out gen")
                        .expect(0)
                        .out())
                .containsPattern("removed +S3Controller");
        assertThat(session.run("lock chain.cascade --set n=2").expect(0).out()).containsPattern("removed +s\\[3]");
        assertThat(session.read(LOCK)).contains("s[2]").doesNotContain("s[3]");
    }

    @Test
    void onlyAnUpdateRedesigns() throws IOException {
        Map<String, String> before = session.files();
        session.run("lock chain.cascade").expect(0);
        session.run("lock chain.cascade --set drift=500").expect(1);
        session.run("generate chain.cascade --set drift=500 --out gen").expect(1);
        assertThat(session.files()).isEqualTo(before);

        session.run("lock chain.cascade --set drift=500 --update").expect(0);
        assertThat(session.read(LOCK)).isNotEqualTo(before.get(LOCK));
    }

    @Test
    void anUpdateOfOneSubsystemKeepsTheOthers() {
        assertThat(session.run("lock chain.cascade --set drift=0.01 --update s[2]")
                        .expect(0)
                        .out())
                .containsPattern("unchanged +s\\[1], (s\\[2], )?s\\[3]");
    }

    @Test
    void aDamagedLockIsLeftAsItIs() throws IOException {
        session.write(LOCK, "{\"format\": 1");
        assertThat(session.run("lock chain.cascade --update").expect(2).err()).contains(LOCK);
        assertThat(session.read(LOCK)).isEqualTo("{\"format\": 1");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLockThatIsADanglingLinkIsNotTakenForNone() throws IOException {
        Path lock = session.folder().resolve(LOCK);
        Files.delete(lock);
        Files.createSymbolicLink(lock, Path.of("unmounted", LOCK));
        assertThat(session.run("check chain.cascade").expect(2).err()).contains("it is a link to unmounted");
        session.run("lock chain.cascade --update").expect(2);
        assertThat(lock).isSymbolicLink();
    }

    @Test
    void aHandoffWarnsThatItDoesNotCoverThePeriod() throws IOException {
        session.write(
                "fast.cascade",
                "cascade Fast\ndesign { period = 0.01 }\nsubsystem s { A = 1  Bv = 1  Bw = 1  Bu = 1  C = 1 }");
        session.run("lock fast.cascade").expect(0);

        assertThat(session.run("handoff fast.cascade").expect(0).err()).contains("period-not-handed-off");
        assertThat(session.run("handoff chain.cascade").expect(0).err()).doesNotContain("period-not-handed-off");
    }

    @Test
    void aReplyAddsOneTermAndGoesOutOfDateWithTheLock() throws IOException {
        session.run("handoff chain.cascade --out handoff.json").expect(0);
        assertThat(session.read("handoff.json")).doesNotContain("\"A\"", "s[2]");
        session.write("next.cascade", NEWCOMER);
        session.run("lock next.cascade").expect(0);
        session.write(
                "reply.json",
                session.run("handoff next.cascade --reply").expect(0).out());

        session.write("chain.cascade", PlantTexts.CHAIN + "downstream t = load(\"reply.json\")\n");
        assertThat(session.run("generate chain.cascade --out gen").expect(0).out())
                .containsPattern("unchanged +S1Controller, S2Controller");
        assertThat(session.run("lock chain.cascade --set drift=1 --update").status())
                .isNotZero();
    }
}
