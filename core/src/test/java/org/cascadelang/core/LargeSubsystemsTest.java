package org.cascadelang.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cascadelang.core.Sketch.solve;
import static org.cascadelang.core.Sketch.with;

import java.util.List;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Subsystems whose steps are Riccati equations. */
class LargeSubsystemsTest {
    private static final int STATES = 50;

    @ParameterizedTest
    @EnumSource(names = {"STABLE", "STRICTLY_PASSIVE"})
    void aPlantedSubsystemIsCertifiedInAnyUnits(Goal goal) {
        Planted planted = new Planted(1).actuated(1).channels(3).states(STATES);
        Network plant = with(planted.chain(1), design -> design.withGoal(goal));
        Result result = solve(plant);
        Textbook.confirm(result);
        assertThat(Sketch.peak(result)).isLessThan(10 * planted.peakGain());
        assertThat(solve(planted.inOtherUnits(plant, 6)).verdict()).isEqualTo(Verdict.CERTIFIED);
    }

    @Test
    void theGainOfAHeatedRodIsSharp() {
        // At rest, heat that enters at one end leaves at both: the gain there is n / (n + 1).
        double gain = STATES / (STATES + 1.0);
        Textbook.confirm(solve(rod(Sketch.VERIFY.withGoal(Goal.L2_GAIN).withGamma(1.001 * gain))));
        assertThat(solve(rod(Sketch.VERIFY.withGoal(Goal.L2_GAIN).withGamma(0.999 * gain)))
                        .verdict())
                .isEqualTo(Verdict.IMPOSSIBLE);
    }

    @Test
    void aStepUsesTheGainsOfItsLink() {
        Network.Builder pair = Network.builder("Rods");
        for (String name : List.of("a", "b")) {
            pair.add(rod(name));
        }
        Matrix strong = Blocks.placed(Matrix.of(30), 0, 0, 1, STATES);
        Result result =
                solve(pair.couple("a", "b", strong).couple("b", "a", strong).build());
        Textbook.confirm(result);
        assertThat(Sketch.steps(result)).containsExactly(Step.P1, Step.P2);
        assertThat(result.gains()).anyMatch(gain -> !gain.to().equals(gain.from()));
    }

    private static Network rod(Design design) {
        return Network.builder("Rod").design(design).add(rod("rod")).build();
    }

    private static Subsystem rod(String name) {
        Matrix beside = Blocks.identity(STATES - 1);
        Matrix a = NetworkEdits.scaled(-2, Blocks.identity(STATES))
                .plus(Blocks.placed(beside, 0, 1, STATES, STATES))
                .plus(Blocks.placed(beside, 1, 0, STATES, STATES));
        Matrix end = Blocks.placed(Matrix.of(1), 0, 0, STATES, 1);
        return Subsystem.builder(name, a)
                .couplingInput(end)
                .actuator(end)
                .port(end, Blocks.placed(Matrix.of(1), 0, 0, 1, STATES))
                .build();
    }
}
