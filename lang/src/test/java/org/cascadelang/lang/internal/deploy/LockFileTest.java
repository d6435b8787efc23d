package org.cascadelang.lang.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockFileTest {
    private static final Subsystem A = named("V", "I");
    private static final Subsystem B = unnamed("b", 1, 2);
    private static final Lock PINNED = new Lock(
            Map.of("a", Matrix.rowMajor(2, 2, 2, 0.1, 0.1, 0.1 + 0.2), "b", Matrix.of(1e-9)),
            List.of(
                    new Gain("a", "a", Matrix.row(-1.5, -0.0)),
                    new Gain("a", "b", Matrix.of(0.25)),
                    new Gain("b", "a", Matrix.rowMajor(2, 2, 1, 0, 3, 0))),
            Set.of());

    @Test
    void readsFormat1BitForBit() throws Exception {
        assertThat(match(A, B)).isEqualTo(new LockFile.Match(PINNED, List.of()));
    }

    @Test
    void writesFormat1() {
        assertThat(LockFile.text(network(A, B), PINNED)).isEqualTo(Format1.LOCK);
    }

    @Test
    void readsWhatWindowsSaved() throws Exception {
        LockFile file = LockFile.parse("\uFEFF" + Format1.LOCK.replace("\n", "\r\n"));
        assertThat(file.match(network(A, B), Set.of()).lock()).isEqualTo(PINNED);
    }

    @Test
    void followsReorderedStatesByName() throws Exception {
        Lock lock = match(named("I", "V"), B).lock();
        assertThat(lock.gains().get(0).k()).isEqualTo(Matrix.row(-0.0, -1.5));
        assertThat(lock.gains().get(2).k()).isEqualTo(Matrix.rowMajor(2, 2, 0, 1, 0, 3));
        assertThat(lock.storage().get("a")).isEqualTo(Matrix.rowMajor(2, 2, 0.1 + 0.2, 0.1, 0.1, 2));
    }

    @Test
    void addedSignalsHaveZeroGain() throws Exception {
        LockFile.Match match = match(named("z", "V", "I"), unnamed("b", 2, 3));
        assertThat(match.findings()).isEmpty();
        assertThat(match.lock().gains())
                .extracting(Gain::k)
                .containsExactly(
                        Matrix.row(0, -1.5, -0.0),
                        Matrix.row(0.25, 0),
                        Matrix.rowMajor(3, 3, 0, 1, 0, 0, 3, 0, 0, 0, 0));
        assertThat(match.lock().pins("a")).isTrue();
    }

    @Test
    void fallsBackOnPositions() throws Exception {
        assertThat(match(unnamed("a", 2, 1), B)).isEqualTo(new LockFile.Match(PINNED, List.of()));
        LockFile.Match renamed = match(named("U", "I"), B);
        assertThat(renamed.lock()).isEqualTo(PINNED);
        assertThat(renamed.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.message()).contains("V as U");
        });
    }

    @Test
    void aRemovedSignalIsAnError() throws Exception {
        assertThat(match(named("I"), unnamed("b", 1, 1)).findings())
                .extracting(Finding::severity, Finding::code, Finding::subsystems)
                .containsExactly(
                        tuple(Severity.ERROR, "lock-state-removed", List.of("a")),
                        tuple(Severity.ERROR, "lock-control-removed", List.of("b")));
    }

    @Test
    void aStateMayGoOnceAllItsReadersAreReleased() throws Exception {
        LockFile file = LockFile.parse(Format1.LOCK);
        assertThat(file.match(network(named("V"), B), Set.of("a")).findings()).isEmpty();
        assertThat(file.match(network(named("I"), B), Set.of("a")).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("state V of a", "--update a b"));
        assertThat(file.match(network(named("I"), B), Set.of("a", "b")).findings())
                .isEmpty();
    }

    @Test
    void aRemovedSubsystemTakesItsTermsWithIt() throws Exception {
        LockFile.Match match = match(A);
        assertThat(match.lock().gains()).containsExactly(PINNED.gains().get(0));
        assertThat(match.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.message()).contains("lists b,", "of a lose");
        });
    }

    @Test
    void aUnitMayBePluggedInAnywhere() throws Exception {
        assertThat(match(unnamed("first", 3, 1), B, unnamed("middle", 1, 0), A))
                .isEqualTo(new LockFile.Match(PINNED, List.of()));
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < Format1.LOCK.length() - 1; length++) {
            String cut = Format1.LOCK.substring(0, length);
            assertThatExceptionOfType(DeployFileException.class)
                    .isThrownBy(() -> LockFile.parse(cut))
                    .matches(e -> e.code().equals("lock-damaged"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "format": 1    | "format": 3        | lock-newer      | has format 3
        "format": 1    | "format": "1"      | lock-damaged    | a number is due
        "lock"         | "reply"            | lock-wrong-kind | is a reply
        "gains"        | "gainz"            | lock-damaged    | no "gains"
        "Q": [[1.0E-9]]| "q": 1             | lock-damaged    | subsystems[1] has no "Q"
        [[0.25]]       | [[0.25, 1]]        | lock-damaged    | gains[1].K is 1x2, but must be 1x1
        [[0.25]]       | [[1e999]]          | lock-damaged    | too large
        [[0.25]]       | [[NaN]]            | lock-damaged    | line 11
        [3.0, 0.0]     | [3.0]              | lock-damaged    | rows of one length
        "to": "b"      | "to": "c"          | lock-damaged    | not among its subsystems
        "name": "b"    | "name": "a"        | lock-damaged    | a twice
        "controls": 2  | "controls": 2e9    | lock-damaged    | more signals
        """)
    void saysWhatIsWrong(String good, String bad, String code, String message) {
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> LockFile.parse(Format1.LOCK.replace(good, bad)))
                .withMessageContaining(message)
                .matches(e -> e.code().equals(code));
    }

    @Test
    void recognisesAnUnresolvedMerge() {
        assertThatExceptionOfType(DeployFileException.class)
                .isThrownBy(() -> LockFile.parse(Format1.LOCK.replace("  \"gains\"", "<<<<<<< HEAD\n  \"gains\"")))
                .withMessageContaining("unresolved merge");
    }

    private static LockFile.Match match(Subsystem... subsystems) throws DeployFileException {
        return LockFile.parse(Format1.LOCK).match(network(subsystems), Set.of());
    }

    private static Network network(Subsystem... subsystems) {
        Network.Builder network = Network.builder("Pair");
        List.of(subsystems).forEach(network::add);
        return network.build();
    }

    private static Subsystem named(String... states) {
        return plant("a", states.length, 1)
                .signals(new Signals(List.of(states), List.of(), List.of(), List.of("u"), List.of()))
                .build();
    }

    private static Subsystem unnamed(String name, int states, int controls) {
        return plant(name, states, controls).build();
    }

    private static Subsystem.Builder plant(String name, int states, int controls) {
        return Subsystem.builder(name, Matrix.zeros(states, states)).actuator(Matrix.zeros(states, controls));
    }
}
