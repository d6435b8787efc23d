package org.cascadelang.examples.reactors;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.locks.ReentrantLock;
import org.cascadelang.runtime.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ReactorsTest {
    private final Plant plant = new Plant();

    @Test
    void thePlantRunsAwayByItself() {
        plant.advance(5);
        assertThat(plant.error()).isGreaterThan(1000);
    }

    @Test
    void itSettlesUnderTheGeneratedControllers() {
        assertThat(new OneLoop(plant, Duration.ofSeconds(10)).run()).isEqualTo(StopReason.REQUESTED);
        assertThat(plant.error()).isLessThan(1e-3);
    }

    @Test
    void theNeighboursOfAStalledControllerMakeTheirReactorsSafe() throws Exception {
        ReentrantLock middleThermometer = new ReentrantLock();
        ThreadEach controllers = new ThreadEach(
                plant,
                reactor -> reactor == 1 ? readThrough(middleThermometer) : plant.temperature(reactor),
                Duration.ofSeconds(3));
        List<Future<StopReason>> ends = controllers.start();
        // The plant keeps pace with the slowest loop, so a busy machine cannot upset it.
        for (int step = 1; step <= 150; step++) {
            int due = step;
            while (controllers.loops().stream().anyMatch(loop -> loop.steps() < due)) {
                Thread.sleep(1);
            }
            plant.advance(OneLoop.PERIOD.toNanos() / 1e9);
        }
        assertThat(plant.error()).isLessThan(2.5);
        assertThat(ends).noneMatch(Future::isDone);

        middleThermometer.lock();
        try {
            assertThat(List.of(ends.get(0).get(), ends.get(2).get())).containsOnly(StopReason.STALE_NEIGHBOUR);
            assertThat(List.of(plant.isQuenched(0), plant.isQuenched(1), plant.isQuenched(2)))
                    .containsExactly(true, false, true);
        } finally {
            middleThermometer.unlock();
        }
        assertThat(ends.get(1).get()).isEqualTo(StopReason.STALE_NEIGHBOUR);
        assertThat(plant.isQuenched(1)).isTrue();
    }

    private double readThrough(ReentrantLock thermometer) {
        thermometer.lock();
        try {
            return plant.temperature(1);
        } finally {
            thermometer.unlock();
        }
    }
}
