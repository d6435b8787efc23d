package org.cascadelang.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.deploy.HandoffFile;
import org.cascadelang.lang.internal.deploy.LockFile;
import org.cascadelang.lang.internal.deploy.ReplyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Locks, hand-offs and replies of controllers that have states. The stored files of format 2 are never made anew. */
class StoredControllerStatesTest {
    private static final String PLANT = stored("ours.cascade");
    private static final String LOCK = stored("ours.cascade.lock");
    private static final String SAMPLED = "design { goal = stable  feedback = local  period = 0.01 }\n";
    private static final String CONTINUOUS = "design { goal = stable  feedback = local }\n";

    @Test
    void aStoredLockIsKeptBitForBit() {
        assertThat(LockFile.text(solve(PLANT + SAMPLED))).isEqualTo(LOCK);
    }

    @Test
    void anAppendLeavesTheControllersAsTheyAre() {
        Lock before = solve(PLANT + SAMPLED).lock();
        Lock after = solve(PLANT + SAMPLED + """
                subsystem c = Room(3)
                coupling c.draught += 0.1 * b.air
                coupling b.draught += 0.1 * c.air
                """).lock();

        assertThat(after.gains()).hasSize(3).containsAll(before.gains());
        assertThat(after.sampledGains()).hasSize(3).containsAll(before.sampledGains());
        assertThat(after.states()).containsAllEntriesOf(before.states());
    }

    @Test
    void reorderedSignalsKeepTheirGains() {
        String reordered = PLANT.replace("air = 20, damp = 40, wall = 18", "wall = 18, air = 20, damp = 40")
                .replace("heat = 2, dry = 1", "dry = 1, heat = 2")
                .replace("measure air, damp", "measure damp, air")
                .replace("regulate air, damp", "regulate damp, air");
        Result before = solve(PLANT + SAMPLED);
        Result after = solve(reordered + SAMPLED);

        int[] rows = {1, 0, 3, 2, 4};
        int[] columns = {1, 0, 3, 2, 4, 6, 5};
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                assertThat(after.sampledGains().get(0).k().get(i, j))
                        .isEqualTo(before.sampledGains().get(0).k().get(rows[i], columns[j]));
            }
        }
        assertThat(LockFile.text(solve(PLANT + SAMPLED, LockFile.text(after)))).isEqualTo(LOCK);
    }

    @Test
    void aNewSensorHasAGainOfZero() {
        Matrix k = solve(PLANT.replace("measure air", "measure wall, air") + SAMPLED)
                .sampledGains()
                .get(0)
                .k();

        assertThat(k.columns()).isEqualTo(8);
        assertThat(List.of(k.toArray())).allSatisfy(row -> assertThat(row[0]).isZero());
    }

    @Test
    void aRemovedSensorIsAnError() {
        String plant = PLANT.replace("air, damp", "air") + SAMPLED;

        assertThat(Texts.evaluate(request(plant, LOCK)).problems())
                .hasSize(2)
                .allMatch(problem -> problem.code().equals("lock-sensor-removed"))
                .allMatch(problem -> problem.message().contains("sensor damp"));
    }

    @ParameterizedTest
    @CsvSource({"period = 0.01, period = 0.02, period = 0.01", "'regulate air, damp', regulate air, other set points"})
    void aControllerMadeForSomethingElseIsRefusedByName(String locked, String today, String cause) {
        EvaluationRequest request = request((PLANT + SAMPLED).replace(locked, today), LOCK);

        assertThat(solve(request).findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("lock-mismatch");
            assertThat(finding.message()).contains(cause);
        });
        assertThat(solve(request.releasing(Set.of("a", "b"))).isCertified()).isTrue();
    }

    @Test
    void aGainLineReplacesALockedObserverOnlyOnUpdate() {
        String plant =
                "cascade T\ndesign { goal = stable }\nsubsystem s { A = [0 1; 1 -1]  Bu = [0; 1]  Cm = [1 0] }\n";
        EvaluationRequest request = request(plant + "gain s <- s = -5", LockFile.text(solve(Texts.request(plant))));

        assertThat(solve(request).findings()).extracting(Finding::code).containsExactly("lock-mismatch");
        assertThat(solve(request.releasing(Set.of("s"))).gains()).containsExactly(new Gain("s", "s", Matrix.of(-5)));
    }

    @Test
    void theSampledGainsAreProvedAgain() {
        int sampled = LOCK.indexOf("sampledGains");
        String edited = LOCK.substring(0, sampled) + LOCK.substring(sampled).replace("[[-1.", "[[-1001.");

        assertThat(solve(request(PLANT + SAMPLED, edited)).isCertified()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "sampledGains"  | "other"        | no "sampledGains"
        "period": 0.01, | ''             | no "period"
        "period": 0.01  | "period": 0    | period is not positive
        "estimates": 1  | "estimates": 2 | controller.E is 3x2, but must be 4x2
        "sensors"       | "other"        | gains[0].K is 5x7, but must be 5x8
        """)
    void aDamagedLockSaysWhatIsWrong(String good, String bad, String message) {
        Problem problem = Texts.error(Texts.evaluate(request(PLANT + SAMPLED, LOCK.replace(good, bad))));

        assertThat(problem.code()).isEqualTo("lock-damaged");
        assertThat(problem.message()).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "Cm = 2, 2", "Cr = 1, 2"})
    void aLockHasTheOldestFormatThatHoldsIt(String slots, int format) {
        String plant =
                "cascade T\ndesign { goal = stable  period = 0.01 }\nsubsystem s { A = 1  Bu = 1  " + slots + " }";
        String lock = LockFile.text(solve(Texts.request(plant)));

        assertThat(lock).contains("\"format\": " + format);
        assertThat(LockFile.text(solve(plant, lock))).isEqualTo(lock);
    }

    @Test
    void storedMessagesAreReadBitForBit() throws Exception {
        assertThat(HandoffFile.text(HandoffFile.parse(stored("b.handoff.json"))))
                .isEqualTo(stored("b.handoff.json"));
        assertThat(ReplyFile.text(ReplyFile.parse(stored("c.reply.json")))).isEqualTo(stored("c.reply.json"));
    }

    @Test
    void twoOwnersJoinControllersThatHaveStates() {
        String handoff = HandoffFile.text(solve(PLANT + CONTINUOUS).handoff());
        Result theirs = solve(Texts.request(stored("theirs.cascade"), "b.handoff.json", handoff));

        for (String reply : List.of(ReplyFile.text(theirs.reply()), stored("c.reply.json"))) {
            Result joined = solve(Texts.request(
                    PLANT + CONTINUOUS + "downstream c = load(\"c.json\")",
                    "plant.cascade.lock",
                    LOCK,
                    "c.json",
                    reply));
            assertThat(joined.isCertified()).isTrue();
        }
    }

    @Test
    void aMessageMustCountTheStatesOfItsController() {
        String edited = stored("b.handoff.json").replace("\"controllerStates\": 3,", "");

        assertThat(Texts.error(Texts.evaluate(Texts.request(stored("theirs.cascade"), "b.handoff.json", edited)))
                        .message())
                .contains("x0 is 3x1, but must be 6x1");
    }

    private static Result solve(String plant) {
        return solve(plant, LOCK);
    }

    private static Result solve(String plant, String lock) {
        return solve(request(plant, lock));
    }

    private static Result solve(EvaluationRequest request) {
        return new Engine().solve(Texts.network(Texts.evaluate(request)));
    }

    private static EvaluationRequest request(String plant, String lock) {
        return Texts.request(plant, "plant.cascade.lock", lock);
    }

    private static String stored(String name) {
        return Texts.resource("internal/deploy/format2/" + name);
    }
}
