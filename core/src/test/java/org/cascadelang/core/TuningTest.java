package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cascadelang.core.Sketch.codes;
import static org.cascadelang.core.Sketch.head;
import static org.cascadelang.core.Sketch.peak;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.steps;
import static org.cascadelang.core.Sketch.subsystem;
import static org.cascadelang.core.Sketch.with;

import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TuningTest {
    private static final Design STABLE = Design.DEFAULT.withGoal(Goal.STABLE);
    private static final String[] LAG = {"A = 2", "Bu = 1", "Qx = 1", "Ru = 1"};

    /** The best cost-to-go of that lag, from {@code 4 p - p^2 + 1 = 0}. */
    private static final double BEST = 2 + Math.sqrt(5);

    private static Network priced(Network network) {
        return NetworkEdits.withSubsystems(
                network,
                own -> own.toBuilder()
                        .cost(Cost.of(Blocks.identity(own.states()), Blocks.identity(own.controls())))
                        .build());
    }

    private static Network converters(int size, Design design) {
        Network.Builder grid = Network.builder("Grid").design(design);
        for (int i = 1; i <= size; i++) {
            grid.add(subsystem(
                    "u" + i,
                    "A = -1.2 1; -1 -0.3",
                    "Bv = 1; 0",
                    "Bu = 0; 1",
                    "Cm = 1 0",
                    "Cr = 1 0",
                    "Qx = 4 0; 0 1",
                    "Qz = 2",
                    "Ru = 0.5"));
            if (i > 1) {
                grid.couple("u" + i, "u" + (i - 1), Matrix.row(0.5, 0))
                        .couple("u" + (i - 1), "u" + i, Matrix.row(0.5, 0));
            }
        }
        return grid.build();
    }

    private static double ratio(Result result) {
        Textbook.confirm(result);
        return result.costRatio().orElseThrow();
    }

    private static double gain(Result result) {
        return -result.gains().get(0).k().get(0, 0);
    }

    private static String remark(Result result) {
        return result.findings().stream()
                .filter(each -> each.code().equals("cost-ratio"))
                .findFirst()
                .orElseThrow()
                .message();
    }

    @Test
    void aLoneSubsystemGetsItsRegulator() {
        Result result = solve(single(STABLE, LAG));
        assertThat(gain(result)).isCloseTo(BEST, within(1e-9));
        assertThat(ratio(result)).isCloseTo(1, within(1e-9));
        assertThat(remark(result)).isEqualTo("The cost is within 0.5 % of that of the best central controller.");
    }

    @Test
    void aBoundThatBindsIsUsedAndNamed() {
        Result result = solve(single(STABLE.withMaxGain(3), LAG));
        double k = gain(result);
        assertThat(k).isBetween(2.98, 3.0);
        assertThat(ratio(result)).isCloseTo((1 + k * k) / (2 * (k - 2)) / BEST, within(1e-9));
        assertThat(remark(result)).contains("most is maxGain: it would be 1 without maxGain");
    }

    @Test
    void aDecayThatBindsIsJustMetAndNamed() {
        Result result = solve(single(STABLE.withDecay(8), LAG));
        assertThat(gain(result)).isBetween(10.0, 10.1);
        assertThat(remark(result)).contains("most is decay");
    }

    @ParameterizedTest
    @EnumSource(Goal.class)
    void everyGoalIsKept(Goal goal) {
        Network network =
                with(priced(Sketch.paper()), design -> design.withGoal(goal).withGamma(3));
        assertThat(ratio(solve(network))).isBetween(1 - 1e-9, 1.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chain", "ring", "tree", "star", "mesh"})
    void windowsTuneANetworkThatIsTooLargeForOne(String shape) {
        Planted planted = new Planted(3).actuated(0.8);
        Network network = priced(
                switch (shape) {
                    case "chain" -> planted.chain(30);
                    case "ring" -> planted.ring(30);
                    case "tree" -> planted.tree(30);
                    case "star" -> planted.star(30);
                    default -> planted.mesh(6);
                });
        assertThat(network.states()).isGreaterThan(64);
        assertThat(ratio(solve(with(network, design -> design.withGoal(Goal.STABLE)))))
                .isBetween(1.0, 1.15);
    }

    @Test
    void localFeedbackReadsNoNeighbourAndIsNamed() {
        Result result = solve(with(priced(Sketch.paper()), design -> design.withFeedback(Feedback.LOCAL)));
        assertThat(result.gains()).allMatch(gain -> gain.to().equals(gain.from()));
        assertThat(ratio(result)).isBetween(1.1, 1.28);
        assertThat(remark(result)).contains("most is the kind of feedback");
    }

    @Test
    void settingsThatBindOnlyTogetherAreNamedTogether() {
        // The decay asks for a gain of 10, and so does the gain line.
        Network network = single(STABLE.withDecay(8), LAG).toBuilder()
                .fixGain("s", "s", Matrix.of(-10.05))
                .build();
        assertThat(remark(solve(network)))
                .contains("No one setting", "would be 1 if all were lifted", "decay", "the gain lines");
    }

    @Test
    void aStiffLinkToAnUnactuatedMassIsBlamedOnTheCut() {
        Network network = priced(Network.builder("Masses")
                .design(STABLE)
                .add(subsystem("a", "A = 0 1; -55 -0.025", "Bv = 0; 1", "Bu = 0; 1"))
                .add(subsystem("b", "A = 0 1; -55 -0.025", "Bv = 0; 1"))
                .couple("a", "b", Matrix.row(15, 0))
                .couple("b", "a", Matrix.row(15, 0))
                .build());
        assertThat(remark(solve(network))).contains("No setting holds it back", "as one subsystem");
    }

    @Test
    void gainsAreDesignedForTheirDelay() {
        // The regulator's 4.24 x leaves this loop unstable.
        Design late = STABLE.withPeriod(0.05).withDelay(0.3);
        assertThat(solve(single(late, LAG).toBuilder()
                                .fixGain("s", "s", Matrix.of(-BEST))
                                .build())
                        .isCertified())
                .isFalse();
        Result result = solve(single(late, LAG));
        assertThat(gain(result)).isBetween(2.2, 3.5);
        assertThat(remark(result)).contains("most is the sampling");
    }

    @Test
    void aDelayIsMetWithoutACostToo() {
        Result result = solve(single(STABLE.withPeriod(0.05).withDelay(0.4), "A = 2", "Bu = 1"));
        Textbook.confirm(result);
        assertThat(result.costRatio()).isEmpty();
    }

    @Test
    void aGainLineStaysAndTheOthersAreTuned() {
        Gain fixed = new Gain("s2", "s2", Matrix.of(-40));
        Result result = solve(priced(Sketch.paper()).toBuilder()
                .fixGain("s2", "s2", fixed.k())
                .build());
        assertThat(result.gains()).filteredOn(gain -> gain.to().equals("s2")).containsExactly(fixed);
        assertThat(steps(result).get(0)).isEqualTo(Step.TUNED);
        assertThat(remark(result)).contains("most is the gain lines");
    }

    @Test
    void aControllerThatIsGivenNeedsNoPrice() {
        Network network = Network.builder("Pair")
                .design(STABLE)
                .add(subsystem("kept", "A = 1", "Bu = 1"))
                .add(subsystem("s", "A = 2", "Bv = 1", "Bu = 1", "Qx = 1", "Ru = 1"))
                .couple("s", "kept", Matrix.of(1))
                .fixGain("kept", "kept", Matrix.of(-3))
                .build();
        Result result = solve(network);
        Textbook.confirm(result);
        // With kept at -2, the Riccati equation gives p12 = p22 / (2 + sqrt 5).
        assertThat(result.gains().stream().map(gain -> gain.k().get(0, 0)))
                .usingElementComparator((a, b) -> Math.abs(a - b) < 0.05 ? 0 : 1)
                .containsExactly(-3.0, -1.0, -BEST);
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCAL", "NEIGHBOURS"})
    void appendsUnderALockTuneTheNewSubsystemAlone(Feedback feedback) {
        Network all = with(priced(new Planted(5).actuated(1).chain(7)), design -> design.withFeedback(feedback));
        Result deployed = solve(head(all, 2));
        for (int size = 3; size <= 7; size++) {
            Result grown =
                    solve(head(all, size).toBuilder().lock(deployed.lock()).build());
            assertThat(ratio(grown)).isLessThan(1.2 * ratio(solve(head(all, size))));
            assertThat(grown.gains()).containsAll(deployed.gains());
            assertThat(steps(grown).subList(0, size - 1)).containsOnly(Step.LOCKED);
            deployed = grown;
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LOCAL", "NEIGHBOURS"})
    void aChainIsTunedAcrossHandoffs(Feedback feedback) {
        Network all = with(priced(new Planted(5).actuated(1).chain(7)), design -> design.withFeedback(feedback));
        Chain chain = Chain.of(head(all, 1));
        for (Subsystem next : all.subsystems().subList(1, 7)) {
            int index = chain.size();
            chain = chain.append(
                    next,
                    all.couplings().stream()
                            .filter(term -> Sketch.last(all, term) == index)
                            .toList());
            assertThat(chain.latest().costRatio()).isEmpty();
        }
        assertThat(ratio(chain.result())).isLessThan(1.5);
    }

    @Test
    void aLockKeepsTheRatioOfControllersWithEstimates() {
        Network grid = converters(3, STABLE.withFeedback(Feedback.LOCAL));
        Result deployed = solve(grid);
        assertThat(deployed.controllerStates("u1").estimates()).isPositive();
        assertThat(ratio(deployed)).isBetween(1.0, 1.5);
        assertThat(ratio(solve(grid.toBuilder().lock(deployed.lock()).build())))
                .isCloseTo(ratio(deployed), within(1e-6));
        Result grown = solve(
                converters(4, grid.design()).toBuilder().lock(deployed.lock()).build());
        assertThat(grown.gains()).containsAll(deployed.gains());
        assertThat(ratio(grown)).isLessThan(1.1 * ratio(deployed));
    }

    @Test
    void exactEstimatesCostNothing() {
        assertThat(ratio(solve(converters(1, STABLE)))).isCloseTo(1, within(1e-6));
    }

    @Test
    void theUnitsOfTheStatesDoNotMoveTheRatio() {
        Design bounded = STABLE.withDecay(2);
        double plain = ratio(solve(single(bounded, "A = 0 1; 0 0", "Bu = 0; 1", "Qx = 1 0; 0 1", "Ru = 1")));
        Result other = solve(single(bounded, "A = 0 1e6; 0 0", "Bu = 0; 1e-3", "Qx = 1e-6 0; 0 1e6", "Ru = 1"));
        assertThat(other.costRatio().orElseThrow()).isCloseTo(plain, withinPercentage(0.5));
    }

    @Test
    void theFirstCertificateComesUntunedAndLeavesTheFinalOneAlone() {
        Network network = priced(Sketch.paper());
        Engine engine = new Engine();
        Result first = engine.solveUntuned(network, Monitor.NONE);
        assertThat(first.gains()).isEqualTo(solve(Sketch.paper()).gains());
        assertThat(first.costRatio()).isEmpty();
        assertThat(engine.solve(network).gains())
                .isEqualTo(solve(network).gains())
                .isNotEqualTo(first.gains());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Qx = 1 0; 100 1|Ru = 1",
                "Qx = 1 1.5; 1.5 1|Ru = 1",
                "Qx = -1 0; 0 1|Ru = 1",
                "Qx = 1 0; 0 1|Ru = 0"
            })
    void weightsThatMakeNoCostAreRefused(String weights) {
        String[] slots = weights.split("\\|", 2);
        Result result = solve(single(STABLE, "A = 0 1; 0 0", "Bu = 0; 1", slots[0], slots[1]));
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        assertThat(codes(result)).containsExactly("invalid-design");
    }

    @Test
    void aSingularWeightIsACost() {
        assertThat(ratio(solve(single(STABLE, "A = 1 0; 0 -1", "Bu = 1; 1", "Qx = 1 0; 0 0", "Ru = 1"))))
                .isCloseTo(1, within(1e-3));
        assertThat(ratio(solve(single(STABLE, "A = -1 0; 0 1", "Bu = 1; 1", "Qx = 1 0; 0 0", "Ru = 1"))))
                .isCloseTo(1, within(1e-3));
        // The second state costs nothing, so the ratio is that of the lag alone.
        Result bounded = solve(single(STABLE.withMaxGain(3), "A = 2 0; 1 -1", "Bu = 1; 0", "Qx = 1 0; 0 0", "Ru = 1"));
        assertThat(ratio(bounded)).isBetween(1.0, 1.01 * 5 / BEST);
    }

    @Test
    void aSlowPlantBehindAFastActuatorGetsNoHugeGainsWithoutACost() {
        Result result = solve(single(STABLE, "A = 0 1 0 0; 0 0 1 0; 0 -1e5 -2e5 1e5; 0 0 0 -3e5", "Bu = 0; 0; 0; 3e5"));
        assertThat(steps(result)).containsExactly(Step.TUNED);
        assertThat(peak(result)).isLessThan(10);
    }
}
