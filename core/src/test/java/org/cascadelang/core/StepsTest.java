package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cascadelang.core.Sketch.codes;
import static org.cascadelang.core.Sketch.lags;
import static org.cascadelang.core.Sketch.paper;
import static org.cascadelang.core.Sketch.peak;
import static org.cascadelang.core.Sketch.single;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.steps;
import static org.cascadelang.core.Sketch.subsystem;
import static org.cascadelang.core.Sketch.with;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cascadelang.core.internal.analysis.KnownLoops;
import org.junit.jupiter.api.Test;

class StepsTest {
    /** The first step may scale its storage as it likes, but the second then finds it too small. */
    private static Network greedyTrap() {
        return Network.builder("Trap")
                .add(subsystem("a", "A = -1", "Bv = 1"))
                .add(subsystem("b", "A = -1", "Bv = 1", "Bw = 1", "C = 1"))
                .couple("a", "b", Matrix.of(0.01))
                .couple("b", "a", Matrix.of(90))
                .build();
    }

    @Test
    void thePapersExampleTakesThePapersSteps() {
        Result result = solve(paper());
        Textbook.confirm(result);
        assertThat(steps(result)).containsExactly(Step.P2, Step.P2, Step.P1, Step.P2);
        assertThat(peak(result)).isBetween(3.5, 15.0);
        assertThat(result.epsilon().orElseThrow()).isPositive();
    }

    @Test
    void messengersAreThePivotsOfTheDissipation() {
        List<Stage> stages = solve(lags(3, 0.5)).stages();
        // W = [2 -1 0; -1 2 -1; 0 -1 2]
        double[] pivots = {2, 3 / 2.0, 4 / 3.0};
        for (int i = 0; i < pivots.length; i++) {
            assertThat(stages.get(i).m().orElseThrow().get(0, 0)).isBetween(pivots[i] - 1e-12, pivots[i]);
            assertThat(stages.get(i).margin()).isCloseTo(pivots[i] / 2, within(1e-12));
        }
    }

    @Test
    void epsilonIsWithinAFactorOfFourOfTheBest() {
        double best = 1 - Math.cos(Math.PI / 21);
        assertThat(solve(lags(20, 0.5)).epsilon().orElseThrow()).isBetween(best / 4, best);
    }

    @Test
    void repairSolvesWhatTheStepsAloneCannot() {
        Result alone = solve(with(greedyTrap(), design -> design.withStrategy(Strategy.SEQUENTIAL)));
        assertThat(alone.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(alone.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.code()).isEqualTo("step-failed");
            assertThat(finding.subsystems()).containsExactly("b");
        });

        Result repaired = solve(greedyTrap());
        Textbook.confirm(repaired);
        assertThat(steps(repaired)).containsOnly(Step.REPAIR);
        assertThat(repaired.findings().get(0).message()).contains("a and b", "changed no earlier gain");
    }

    @Test
    void repairNamesTheGainsThatItChanged() {
        Network actuated = Sketch.replaced(greedyTrap(), subsystem("a", "A = 1", "Bv = 1", "Bu = 1"));
        Result result = solve(with(actuated, design -> design.withFeedback(Feedback.LOCAL)));
        Textbook.confirm(result);
        assertThat(result.findings().get(0).message()).contains("changed the earlier gain a <- a");
        assertThat(result.gains()).allMatch(gain -> gain.to().equals(gain.from()));
    }

    @Test
    void theJointStrategySolvesAllAtOnce() {
        Result result = solve(with(paper(), design -> design.withStrategy(Strategy.JOINT)));
        Textbook.confirm(result);
        assertThat(steps(result)).containsOnly(Step.JOINT);
    }

    @Test
    void decayIsProved() {
        Result result = solve(with(paper(), design -> design.withDecay(1)));
        Textbook.confirm(result);
        assertThat(result.decay()).isEqualTo(1);
    }

    @Test
    void gainsKeepToTheirBounds() {
        Result tight = solve(with(paper(), design -> design.withMaxGain(4)));
        Textbook.confirm(tight);
        assertThat(peak(tight)).isLessThanOrEqualTo(4);

        Subsystem weak = subsystem("s2", "A = 3", "Bv = 1", "Bw = 1", "Bu = 1", "C = 1", "maxGain = 3.7");
        Result own = solve(Sketch.replaced(paper(), weak));
        Textbook.confirm(own);
        assertThat(own.gains())
                .filteredOn(gain -> gain.to().equals("s2"))
                .isNotEmpty()
                .allMatch(gain -> gain.k().maxAbs() <= 3.7);
    }

    @Test
    void aBoundOutOfReachIsUndecidedAndSaysWhatWouldDo() {
        Result result = solve(single(Design.DEFAULT.withMaxGain(2), "A = 3", "Bw = 1", "Bu = 1", "C = 1"));
        assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(codes(result)).containsExactly("gain-bound");
        assertThat(result.findings().get(0).message()).containsPattern("entry of size 3(\\.0\\d)?\\.");
    }

    @Test
    void aLongerPeriodGetsGentlerGains() {
        String[] slots = {"A = 1", "Bw = 1", "Bu = 1", "C = 1"};
        Result ordinary = solve(single(Design.DEFAULT, slots));
        // The held loop is stable while |k| < (e^h + 1) / (e^h - 1), which is 1.313 at h = 2.
        Result slow = solve(single(Design.DEFAULT.withPeriod(2), slots));
        assertThat(peak(ordinary)).isGreaterThan(1.313);
        assertThat(peak(slow)).isStrictlyBetween(1.0, 1.313);
        assertThat(codes(solve(single(Design.DEFAULT.withPeriod(20), slots)))).containsExactly("period-too-long");
    }

    @Test
    void idleAndDependentColumnsDoNoHarm() {
        Result result = solve(
                single(Design.DEFAULT, "A = 1 2; 0 -1", "Bw = 1 0 2; 0 0 0", "C = 1 0; 0 0; 2 0", "Bu = 0 1 2; 0 0 0"));
        Textbook.confirm(result);
        assertThat(result.gains().get(0).k().toArray()[0]).containsOnly(0);
    }

    @Test
    void saysWhereNoFeedbackIsNeeded() {
        Result greedy =
                solve(Sketch.replaced(greedyTrap(), subsystem("b", "A = -1", "Bv = 1", "Bw = 1", "Bu = 1", "C = 1")));
        assertThat(greedy.gains()).isNotEmpty();
        assertThat(codes(greedy)).contains("no-feedback-needed");
        assertThat(codes(solve(paper()))).doesNotContain("no-feedback-needed");
    }

    @Test
    void aTinyMessengerDoesNotLeadToExtravagantGains() {
        assertThat(peak(solve(Sketch.masses(6)))).isLessThan(60);
    }

    @Test
    void aSelfCouplingThatCancelsTheDynamicsStillGetsAUsefulMargin() {
        Network cancelled = single(Design.DEFAULT, "A = 0.3", "Bv = 3", "Bw = 1", "Bu = 1", "C = 1").toBuilder()
                .couple("s", "s", Matrix.of(-0.1))
                .build();
        assertThat(solve(cancelled).stages().get(0).margin()).isBetween(0.1, 1.0);
    }

    @Test
    void storagesWithoutPortsDoNotDriftAlongALongChain() {
        Result result = solve(with(new Planted(1).chain(600), design -> design.withGoal(Goal.STABLE)));
        assertThat(result.stages())
                .hasSize(600)
                .allMatch(stage -> Math.abs(Math.log10(stage.q().maxAbs())) < 12);
    }

    @Test
    void canBeCancelledAndTimedOut() {
        assertThatThrownBy(() -> new Engine().solve(paper(), KnownLoops.CANCELLED))
                .isInstanceOf(CancellationException.class);
        Result late = new Engine().solve(paper(), new Monitor() {
            @Override
            public boolean isOutOfTime() {
                return true;
            }
        });
        assertThat(late.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(codes(late)).containsExactly("time-limit");
    }

    @Test
    void anEditRepeatsOnlyTheStepsFromItOn() {
        List<Integer> done = new ArrayList<>();
        Monitor counting = new Monitor() {
            @Override
            public void progress(int solved, int total) {
                done.add(solved);
            }
        };
        Engine engine = new Engine();
        engine.solve(Sketch.head(paper(), 3), counting);
        engine.solve(paper(), counting);
        engine.solve(paper(), counting);
        engine.solve(
                Sketch.replaced(paper(), subsystem("s2", "A = 2", "Bv = 1", "Bw = 1", "Bu = 1", "C = 1")), counting);
        assertThat(done).containsExactly(1, 2, 3, 4, 2, 3, 4);
    }
}
