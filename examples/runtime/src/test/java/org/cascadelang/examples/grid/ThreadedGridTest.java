package org.cascadelang.examples.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.DoubleStream;
import org.cascadelang.runtime.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ThreadedGridTest {
    private static final Duration SETTLING = Duration.ofMillis(45);

    private final ThreadedGrid example = new ThreadedGrid();

    @Test
    void takesOverFollowsASetPointAndRejectsALoadStep() throws Exception {
        assertThat(example.run()).containsOnly(StopReason.REQUESTED);
        assertThat(largestMiss(47, Duration.ZERO, ThreadedGrid.SET_POINT_CHANGE))
                .isLessThan(1e-6);
        assertThat(largestMiss(48, ThreadedGrid.SET_POINT_CHANGE.plus(SETTLING), ThreadedGrid.LOAD_STEP))
                .isLessThan(1e-3);
        assertThat(largestMiss(48, ThreadedGrid.LOAD_STEP, ThreadedGrid.END)).isBetween(0.2, 2.0);
        assertThat(largestMiss(48, ThreadedGrid.LOAD_STEP.plus(SETTLING), ThreadedGrid.END))
                .isLessThan(1e-3);
    }

    private double largestMiss(double wanted, Duration from, Duration to) {
        return example.readings().stream()
                .filter(at -> at.time().compareTo(from) >= 0 && at.time().compareTo(to) <= 0)
                .flatMapToDouble(at -> DoubleStream.of(at.west(), at.centre(), at.east()))
                .map(voltage -> Math.abs(voltage - wanted))
                .max()
                .orElseThrow();
    }
}
