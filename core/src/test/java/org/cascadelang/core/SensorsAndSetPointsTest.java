package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cascadelang.core.Sketch.codes;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.subsystem;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SensorsAndSetPointsTest {
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);
    private static final Design PASSIVE = Design.DEFAULT.withGoal(Goal.PASSIVE);
    private static final String[] UNIT = {
        "A = -0.2 1; -1 -0.3", "Bv = 1; 0", "Bw = 1; 0", "Bu = 0; 1", "C = 1 0", "Cm = 1 0", "Cr = 1 0"
    };

    /** Converters on a line, each of which measures and regulates its voltage alone. */
    private static Network grid(int size, Design design) {
        Network.Builder grid = Network.builder("Grid").design(design);
        for (int i = 1; i <= size; i++) {
            grid.add(subsystem("u" + i, UNIT));
            grid.couple("u" + i, "u" + i, Matrix.row(-1, 0));
            if (i > 1) {
                links(i).forEach(term -> grid.couple(term.to(), term.from(), term.h()));
            }
        }
        return grid.build();
    }

    private static List<Coupling> links(int unit) {
        return List.of(
                new Coupling("u" + unit, "u" + (unit - 1), Matrix.row(0.5, 0)),
                new Coupling("u" + (unit - 1), "u" + unit, Matrix.row(0.5, 0)));
    }

    private static void assertFollows(PlantRun run, double setPoint) {
        assertThat(run.regulated())
                .isNotEmpty()
                .allSatisfy(value -> assertThat(value).isCloseTo(setPoint, within(1e-3)));
    }

    @Test
    void aMassIsHeldByItsPositionAlone() {
        Result result = solve(single(STABLE.withDecay(0.5), "A = 0 1; 0 0", "Bu = 0; 1", "Cm = 1 0"));
        Textbook.confirm(result);
        assertThat(result.controllerStates("s").estimates()).isEqualTo(1);
        assertThat(result.gains().get(0).k().columns()).isEqualTo(2);
    }

    @Test
    void aModeThatNoSensorSeesNamesWhatToMeasure() {
        Result result = solve(single(STABLE, "A = -1 0; 0 2", "Bu = 1; 1", "Cm = 1 0"));
        assertThat(result.verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(codes(result)).containsExactly("unseen-mode");
        assertThat(result.findings().get(0).message()).contains("x2");
    }

    @Test
    void aHiddenModeThatDiesOutNeedsNoSensor() {
        Textbook.confirm(solve(single(STABLE, "A = 1 0; 0 -2", "Bu = 1; 1", "Cm = 1 0")));
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCAL", "NEIGHBOURS"})
    void aPassiveGridFollowsItsSetPointsUnderLoad(Feedback feedback) {
        Result result = solve(grid(3, PASSIVE.withFeedback(feedback)));
        Textbook.confirm(result);
        assertFollows(new PlantRun(result, 2).continuous(300, 0.02), 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.4})
    void theSampledGainsFollowThemWithDelay(double delay) {
        Result result = solve(
                grid(2, PASSIVE.withFeedback(Feedback.LOCAL).withPeriod(0.1).withDelay(delay)));
        Textbook.confirm(result);
        assertFollows(new PlantRun(result, -1).sampled(400), -1);
    }

    @Test
    void withoutACostAServoAndAPendulumAreFitToRun() {
        Result servo = solve(single(
                STABLE.withPeriod(1e-3).withDelay(1e-3),
                "A = 0 1 0; 0 -0.5 250; 0 -25 -600",
                "Bu = 0; 0; 500",
                "Cm = 1 0 0",
                "Cr = 1 0 0"));
        Result pendulum = solve(single(
                STABLE.withPeriod(0.01).withDelay(0.01),
                "A = 0 1 0 0; 0 -0.18 2.67 0; 0 0 0 1; 0 -0.45 31.2 0",
                "Bu = 0; 1.82; 0; 4.55",
                "Cm = 1 0 0 0; 0 0 1 0",
                "Cr = 1 0 0 0"));
        for (Result result : List.of(servo, pendulum)) {
            Textbook.confirm(result);
            assertThat(codes(result)).doesNotContain("poorly-damped", "thin-margin");
        }
    }

    @Test
    void anIntegratorRulesOutStrictPassivityAndOffersThePlainKind() {
        Result result = solve(grid(1, Design.DEFAULT));
        assertThat(result.verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(result.findings().get(0).message())
                .contains("s = 0", "goal = passive")
                .doesNotContain("leak");
    }

    @Test
    void aSetPointThatNoControlCanHoldIsImpossible() {
        Result result = solve(single(STABLE, "A = 0 1; -1 -1", "Bu = 0; 1", "Cr = 0 1"));
        assertThat(result.verdict()).isEqualTo(Verdict.IMPOSSIBLE);
        assertThat(result.findings().get(0).message()).startsWith("At rest, the actuators cannot hold");
    }

    @Test
    void aSetPointNeedsAnActuatorOfItsOwn() {
        Result result = solve(single(STABLE, "A = -1", "Cr = 1"));
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(result.findings().get(0).message()).startsWith("A set point needs an actuator");
    }

    @Test
    void aSetPointNeedsASensor() {
        Result result = solve(single(STABLE, "A = -1 1; 0 -1", "Bu = 0; 1", "Cm = 0 1", "Cr = 1 0"));
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void anAppendLeavesLockedControllersAsTheyRun() {
        Design design = PASSIVE.withFeedback(Feedback.LOCAL).withPeriod(0.1).withDelay(0.1);
        Result deployed = solve(grid(2, design));
        Result grown = solve(grid(3, design).toBuilder().lock(deployed.lock()).build());
        Textbook.confirm(grown);
        assertThat(grown.gains()).containsAll(deployed.gains());
        assertThat(grown.sampledGains()).containsAll(deployed.sampledGains());
        assertFollows(new PlantRun(grown, 1).sampled(400), 1);
    }

    @Test
    void whatANewTermInALockedControllerWouldDoIsNotImpossible() {
        Subsystem locked = subsystem("a", "A = 1", "Bu = 1");
        Network.Builder plant = Network.builder("Pair").design(STABLE).add(locked);
        Lock lock = solve(plant.build()).lock();
        Result result = solve(plant.add(subsystem("b", "A = 0.1", "Bv = 1", "Cm = 1"))
                .couple("b", "a", Matrix.of(1))
                .lock(lock)
                .build());
        assertThat(result.verdict()).isIn(Verdict.CERTIFIED, Verdict.UNDECIDED);
    }

    @Test
    void aDelayOfMorePeriodsThanAnIntHoldsIsNotCertified() {
        Network pair = Network.builder("Pair")
                .design(STABLE.withPeriod(1e-10).withLinkDelay(10))
                .add(subsystem("a", "A = -1", "Bv = 1", "Bu = 1"))
                .add(subsystem("b", "A = -1", "Bv = 1", "Bu = 1"))
                .couple("a", "b", Matrix.of(1e-9))
                .fixGain("a", "b", Matrix.of(1.5))
                .fixGain("b", "a", Matrix.of(-1.5))
                .build();
        assertThat(codes(solve(pair))).containsExactly("period-unknown");
    }

    @Test
    void aLockForAnotherPeriodIsRefusedByName() {
        Result deployed = solve(grid(1, STABLE.withPeriod(0.1)));
        Result result = solve(grid(1, STABLE.withPeriod(0.05)).toBuilder()
                .lock(deployed.lock())
                .build());
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(codes(result)).containsExactly("lock-mismatch");
    }

    @Test
    void aChainGrowsAcrossHandoffsThatHideTheControllers() {
        Chain chain = Chain.of(grid(1, STABLE));
        for (int unit = 2; unit <= 4; unit++) {
            List<Coupling> couplings = new ArrayList<>(links(unit));
            couplings.add(new Coupling("u" + unit, "u" + unit, Matrix.row(-1, 0)));
            chain = chain.append(subsystem("u" + unit, UNIT), couplings);
        }
        Result whole = chain.result();
        Textbook.confirm(whole);
        assertThat(whole.gains()).containsAll(chain.latest().gains());
        assertFollows(new PlantRun(whole, 1).continuous(300, 0.02), 1);
    }

    @Test
    void limitsAreSaidToLieOutsideTheCertificate() {
        Subsystem limited = subsystem("s", "A = 1", "Bu = 1").toBuilder()
                .limits(List.of(new Limit(-1, 1)))
                .build();
        assertThat(codes(solve(
                        Network.builder("Limited").design(STABLE).add(limited).build())))
                .contains("within-limits");
        assertThat(codes(solve(single(STABLE, "A = 1", "Bu = 1")))).doesNotContain("within-limits");
    }

    /** A random plant is controllable and observable, and has no zero at the origin. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomPlantIsRegulatedFromOneSensor(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        int states = random.nextInt(1, 5);
        Readout sensor = Readout.of(draw(random, 1, states));
        Subsystem plant = Subsystem.builder("s", draw(random, states, states))
                .actuator(draw(random, states, 1))
                .measure(sensor)
                .regulate(sensor)
                .build();
        Textbook.confirm(
                solve(Network.builder("Random").design(STABLE).add(plant).build()));
    }

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    private static Matrix draw(Random random, int rows, int columns) {
        return Matrix.rowMajor(
                rows, columns, random.doubles((long) rows * columns, -1, 1).toArray());
    }
}
