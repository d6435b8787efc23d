package org.cascadelang.core.internal.analysis.frequency;

import static org.assertj.core.api.Assertions.assertThat;

import org.cascadelang.core.Design;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.internal.analysis.Plants;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StorageBoundsTest {
    /** The ring's worst mode is {@code 1 / (s + 2)}, with an input index of 0, an output index of 2 and a gain of 0.5. */
    @ParameterizedTest
    @EnumSource(
            value = Goal.class,
            names = {"STRICTLY_PASSIVE", "PASSIVE"})
    void aLargeRingGetsCloseBoundsOnTheSafeSide(Goal goal) {
        Network ring = Plants.ring(210, 1, -3, 0.5).toBuilder()
                .design(Design.DEFAULT.withGoal(goal))
                .build();
        Indices indices =
                Analysis.of(new Engine().solve(ring)).indices(Monitor.NONE).orElseThrow();
        assertThat(indices.exact()).isFalse();
        assertThat(indices.inputIndex().value()).hasValue(0);
        assertThat(indices.outputIndex().value().orElseThrow()).isBetween(1.95, 2.0);
        assertThat(indices.l2Gain().value().orElseThrow()).isBetween(0.5, 0.515);
    }
}
