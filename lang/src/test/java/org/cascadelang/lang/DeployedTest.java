package org.cascadelang.lang;

import static org.cascadelang.lang.Texts.coupling;
import static org.cascadelang.lang.Texts.error;
import static org.cascadelang.lang.Texts.evaluate;
import static org.cascadelang.lang.Texts.matrix;
import static org.cascadelang.lang.Texts.network;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;
import org.junit.jupiter.api.Test;

class DeployedTest {
    private static final String LOCK = Texts.resource("internal/deploy/format1/pair.cascade.lock");
    private static final String[] FILES = {
        "a.json", Texts.resource("internal/deploy/format1/a.handoff.json"),
        "b.json", Texts.resource("internal/deploy/format1/b.reply.json")
    };
    private static final String[] LOCKED = {"plant.cascade.lock", LOCK};
    private static final String[] ANSWERED = {FILES[2], FILES[3], "plant.cascade.lock", """
        {"format": 1, "kind": "lock", "network": "T", "gains": [],
         "subsystems": [{"name": "a", "states": ["V", "I"], "controls": ["u"], "Q": [[1, 0], [0, 1]]}]}
        """};
    private static final String A =
            "subsystem a { state V, I  input line  control u  der(V) = I + line  der(I) = u }\n";
    private static final String B = "subsystem b { A = -1  Bv = 1  Bu = [1 2] }\n";
    private static final String UPSTREAM = "upstream a = load(\"a.json\")\n";
    private static final String DOWNSTREAM = "downstream b = load(\"b.json\")\n";

    @Test
    void everySettingArrives() {
        Design due = Design.DEFAULT
                .withGoal(Goal.PASSIVE)
                .withDecay(0.5)
                .withFeedback(Feedback.LOCAL)
                .withStrategy(Strategy.JOINT)
                .withMaxGain(7)
                .withPeriod(0.001)
                .withInputIndex(-1)
                .withOutputIndex(2);
        assertEquals(due, network("""
                design {
                    goal = passive; decay = 1/2; feedback = local; strategy = joint
                    maxGain = 7; period = 1e-3; inputIndex = -1; outputIndex = 2
                }
                """ + B).design());
        assertEquals(
                Design.DEFAULT.withGoal(Goal.L2_GAIN).withGamma(3),
                network("design { goal = l2Gain gamma = 3 feedback = neighbors }" + B)
                        .design());
    }

    @Test
    void anUpstreamIsCoupledLikeASubsystemAndBringsWhatIsToBeProved() {
        Network network = network(UPSTREAM + B + "coupling b <- a = [1 2]\ncoupling a.line += -3*a.V", FILES);
        assertEquals(matrix("-3 0"), coupling(network, "a", "a"));
        assertEquals("00ff", network.upstream().orElseThrow().fingerprint());
        assertEquals(
                Design.DEFAULT
                        .withGoal(Goal.L2_GAIN)
                        .withGamma(2)
                        .withDecay(0.1)
                        .withInputIndex(-1)
                        .withOutputIndex(0.5),
                network.design());
    }

    @Test
    void aSettingThatTheHandoffWasNotMadeForIsAnError() {
        for (String setting : List.of("goal = stable", "decay = 0.2", "gamma = 1")) {
            assertEquals(
                    "handoff-conflict",
                    error(UPSTREAM + B + "design { " + setting + " }", FILES).code());
        }
    }

    @Test
    void aNeighbourHasItsPlaceItsNameAndItsKindOfFile() {
        assertEquals("bad-neighbour", error(B + UPSTREAM, FILES).code());
        assertEquals(
                "a",
                error("upstream c = load(\"a.json\")" + B, FILES).fixes().get(0).replacement());
        assertEquals(
                "handoff-wrong-kind",
                error("upstream a = load(\"b.json\")" + B, FILES).code());
        assertEquals(
                "bad-gain", error(UPSTREAM + B + "gain a <- a = [1 1]", FILES).code());
    }

    @Test
    void aDownstreamNeedsTheLockAndTheSubsystemThatItAnswers() {
        assertEquals(
                "b",
                network(A + DOWNSTREAM, ANSWERED).downstream().orElseThrow().name());
        assertEquals("missing-lock", error(A + DOWNSTREAM, FILES).code());
        assertEquals(
                "bad-neighbour",
                error("subsystem a { A = -1 }" + DOWNSTREAM, ANSWERED).code());
        assertEquals(
                "bad-neighbour",
                error("subsystem c { A = -1 }" + DOWNSTREAM, ANSWERED).code());
        assertEquals(
                "bad-neighbour",
                error(A + DOWNSTREAM + "coupling a <- b = 1", ANSWERED).code());
    }

    @Test
    void theLockIsReadUnlessItIsIgnoredOrItsSubsystemsAreReleased() {
        EvaluationRequest request = Texts.request("cascade T\n" + A + B, LOCKED);
        assertEquals(3, network(evaluate(request)).lock().gains().size());
        assertEquals(Lock.NONE, network(evaluate(request.ignoringLock())).lock());
        assertFalse(network(evaluate(request.releasing(Set.of("b")))).lock().pins("b"));
    }

    @Test
    void aLockThatIsDamagedOrNoLongerFitsIsAnError() {
        Problem damaged = error(A + B, "plant.cascade.lock", LOCK.substring(0, 90));
        assertTrue(damaged.message().startsWith("plant.cascade.lock is damaged"), damaged.message());
        Problem shrunk = error("subsystem a { state V  control u  der(V) = u }\n" + B, LOCKED);
        assertEquals("lock-state-removed", shrunk.code());
        assertEquals("a", shrunk.location().text());
    }
}
