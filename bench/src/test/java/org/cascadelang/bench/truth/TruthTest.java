package org.cascadelang.bench.truth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.cascadelang.core.Design;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.Verdict;
import org.junit.jupiter.api.Test;

/** The short form of {@link TruthRun}. */
class TruthTest {
    private static final Set<Family> WELL_CONDITIONED =
            EnumSet.of(Family.CONTROLLABLE, Family.PLANTED, Family.RESIDUE, Family.UNREACHABLE);

    @Test
    void everyVerdictIsThePlantedOneAndEveryFigureHolds() {
        List<Trial> trials = LongStream.range(0, 400).mapToObj(Trial::of).toList();
        assertThat(trials).filteredOn(trial -> trial.fault().isPresent()).isEmpty();
        assertThat(trials)
                .filteredOn(trial -> WELL_CONDITIONED.contains(trial.family()) && trial.verdict() == Verdict.UNDECIDED)
                .isEmpty();
    }

    @Test
    void theOracleFindsWhereASampledLoopTurnsUnstable() {
        // An integrator under a gain of -4 is stable up to a period of 0.5.
        Network loop = Network.builder("Loop")
                .design(Design.DEFAULT.withGoal(Goal.STABLE))
                .add(Subsystem.builder("s", Matrix.of(0)).actuator(Matrix.of(1)).build())
                .fixGain("s", "s", Matrix.of(-4))
                .build();
        Oracle oracle = new Oracle(new Engine().solve(loop));
        assertThat(oracle.isStableAt(0.4999)).isTrue();
        assertThat(oracle.isStableAt(0.5001)).isFalse();
    }

    @Test
    void theOracleRefutesADecayThatTheLoopLacks() {
        Oracle oracle = new Oracle(new Engine()
                .solve(Network.builder("Lag")
                        .add(Subsystem.builder("s", Matrix.of(-2))
                                .port(Matrix.of(1), Matrix.of(1))
                                .build())
                        .build()));
        assertThat(oracle.dissipates(1.999, 0)).isTrue();
        assertThat(oracle.dissipates(2.001, 0)).isFalse();
    }
}
