package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.head;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.steps;
import static org.cascadelang.core.Sketch.with;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cascadelang.core.internal.analysis.Poles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PropertiesTest {
    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlantedChainIsCertified(long seed) {
        for (double actuated : new double[] {0, 0.4, 1}) {
            Network chain = new Planted(seed)
                    .actuated(actuated)
                    .margin(seed % 2 == 0 ? 0.5 : 1e-4)
                    .channels(seed % 3 == 0 ? 2 : 1)
                    .chain(10);
            Textbook.confirm(solve(chain));
            Textbook.confirm(solve(with(chain, design -> design.withStrategy(Strategy.JOINT))));
            Textbook.confirm(solve(with(chain, design -> design.withFeedback(Feedback.LOCAL))));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPlantedGraphIsCertified(long seed) {
        Planted planted = new Planted(seed).margin(0.01).actuated(0.3);
        for (Network graph : List.of(planted.ring(9), planted.tree(14), planted.star(20), planted.mesh(4))) {
            Textbook.confirm(solve(graph));
        }
    }

    @Test
    void aMeshTooWideForTheExactProblemIsSolvedLinkByLink() {
        Network mesh = new Planted(3).margin(0.01).actuated(0).mesh(13);
        Result result = solve(with(mesh, design -> design.withStrategy(Strategy.JOINT)));
        assertThat(result.isCertified()).isTrue();
        assertThat(steps(result)).containsOnly(Step.JOINT);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void weakerGoalsHoldToo(long seed) {
        Network chain = new Planted(seed).chain(5);
        for (Goal goal : Goal.values()) {
            Textbook.confirm(solve(with(chain, design -> design.withGoal(goal))));
        }
        Result shortage =
                solve(with(chain, design -> design.withInputIndex(-0.1).withOutputIndex(-0.4)));
        Textbook.confirm(shortage);
        assertThat(Poles.grow(Poles.ofNetworkOrEach(chain, shortage.gains()))).isFalse();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChangeOfUnitsKeepsTheVerdictAndTheSteps(long seed) {
        Planted planted = new Planted(seed).margin(seed % 2 == 0 ? 0.01 : -0.3);
        Network chain = planted.chain(8);
        Result plain = solve(chain);
        Result scaled = solve(planted.inOtherUnits(chain, 12));
        assertThat(scaled.verdict()).isEqualTo(plain.verdict());
        assertThat(steps(scaled)).isEqualTo(steps(plain));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void appendingKeepsEarlierGainsUnlessARepairIsReported(long seed) {
        Network chain = new Planted(seed).margin(0.05).actuated(0.7).chain(10);
        Result before = solve(head(chain, 1));
        for (int count = 2; count <= 10; count++) {
            Result after = solve(head(chain, count));
            String newcomer = "s" + (count - 1);
            if (after.stage(newcomer).orElseThrow().step() == Step.REPAIR) {
                assertThat(Sketch.codes(after)).contains("repaired");
            } else {
                assertThat(after.gains())
                        .filteredOn(gain ->
                                !gain.to().equals(newcomer) && !gain.from().equals(newcomer))
                        .isEqualTo(before.gains());
            }
            before = after;
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anUnstablePlantWithoutActuatorsIsNeverCertified(long seed) {
        Network plant = IntStream.range(0, 60)
                .mapToObj(step -> new Planted(seed)
                        .actuated(0)
                        .margin(-0.01 * Math.pow(1.2, step))
                        .chain(5))
                .filter(chain -> Poles.grow(Poles.ofNetworkOrEach(chain, List.of())))
                .findFirst()
                .orElseThrow();
        for (Goal goal : Goal.values()) {
            assertThat(solve(with(plant, design -> design.withGoal(goal))).verdict())
                    .isEqualTo(Verdict.IMPOSSIBLE);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChainWithTooLittleDampingIsDecided(long seed) {
        Network chain =
                new Planted(seed).actuated(0.3).margin(-0.15).channels(3).chain(9);
        for (Goal goal : List.of(Goal.STRICTLY_PASSIVE, Goal.STABLE)) {
            assertThat(solve(with(chain, design -> design.withGoal(goal))).verdict())
                    .isNotEqualTo(Verdict.UNDECIDED);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChainDeclaredOutOfOrderIsCertified(long seed) {
        Network chain = new Planted(seed).margin(0.01).chain(10);
        List<Subsystem> shuffled = new ArrayList<>(chain.subsystems());
        Collections.shuffle(shuffled, new Random(seed));
        Network.Builder network = Network.builder("Shuffled");
        shuffled.forEach(network::add);
        chain.couplings().forEach(term -> network.couple(term.to(), term.from(), term.h()));
        Textbook.confirm(solve(network.build()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rememberedStepsNeverChangeAResult(long seed) {
        Planted planted = new Planted(seed).margin(0.02);
        Network network = seed % 3 == 0 ? planted.mesh(3) : seed % 3 == 1 ? planted.ring(9) : planted.chain(9);
        Engine engine = new Engine();
        for (int count : new int[] {4, 7, 9, 8, 9, 3, 9}) {
            Result remembered = engine.solve(head(network, count));
            Result fresh = solve(head(network, count));
            assertThat(remembered.stages()).isEqualTo(fresh.stages());
            assertThat(remembered.gains()).isEqualTo(fresh.gains());
            assertThat(remembered.findings()).isEqualTo(fresh.findings());
        }
    }

    @Test
    void gainsAreOfTheSizeOfThePlantedOnes() {
        double[] ratios = LongStream.range(0, 21)
                .mapToDouble(seed -> {
                    Planted planted = new Planted(seed).actuated(0.8);
                    return Sketch.peak(solve(planted.chain(12))) / planted.peakGain();
                })
                .sorted()
                .toArray();
        assertThat(ratios[ratios.length / 2]).isBetween(0.1, 2.5);
    }
}
