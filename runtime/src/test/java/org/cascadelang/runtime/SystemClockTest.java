package org.cascadelang.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SystemClockTest {
    private static final long TICK = 15_625_000;
    private static final long READING = 1000;

    private long now;
    private long parked;

    @Test
    void endsAWaitOnTimeWithTheTimerOfWindows() throws InterruptedException {
        for (long deadline : new long[] {1_000_000, 20_000_000, 500_000_000}) {
            onCoarseTimer("Windows 11").sleepUntil(deadline);
            assertThat(now).isBetween(deadline, deadline + READING);
        }
        assertThat(parked).as("a long wait leaves the processor free").isGreaterThan(450_000_000);
    }

    @Test
    void onlyParksElsewhere() throws InterruptedException {
        onCoarseTimer("Linux").sleepUntil(1_000_000);
        assertThat(now).isGreaterThanOrEqualTo(TICK);
    }

    private Clock onCoarseTimer(String system) {
        return new SystemClock(SystemClock.spinNanosOn(system), () -> now += READING, nanos -> {
            long woken = (now + nanos + TICK - 1) / TICK * TICK;
            parked += woken - now;
            now = woken;
        });
    }
}
