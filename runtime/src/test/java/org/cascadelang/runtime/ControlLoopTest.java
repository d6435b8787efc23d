package org.cascadelang.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ControlLoopTest {
    private static final Duration PERIOD = Duration.ofNanos(100);

    /** Starts just before the clock overflows, which must make no difference. */
    private static final long START = Long.MAX_VALUE - 150;

    private final TestClock clock = new TestClock();
    private final RecordingActuators actuators = new RecordingActuators();
    private final List<Long> sampledAt = new ArrayList<>();
    private ControlLoop loop;

    @Test
    void keepsToItsGridHoweverLongTheWorkTakes() {
        assertThat(runWithWork(30, 99, 0, 100, 7)).isEqualTo(StopReason.REQUESTED);
        assertThat(sampledAt).containsExactly(0L, 100L, 200L, 300L, 400L);
        assertThat(actuators.written).containsExactly(-2.0, -4.0, -6.0, -8.0, -10.0);
        assertThat(loop.overruns()).isZero();
        assertThat(actuators.madeSafe).isOne();
    }

    @Test
    void countsOverrunsAndSkipsWhatItMissed() {
        runWithWork(10, 250, 10, 200, 101, 10);
        assertThat(sampledAt).containsExactly(0L, 100L, 400L, 500L, 700L, 900L);
        assertThat(loop.overruns()).isEqualTo(3);
        assertThat(loop.steps()).isEqualTo(6);
    }

    @Test
    void stopsAfterTooManyOverrunsInARowButNotAfterScatteredOnes() {
        Sensors slow = x -> {
            x[0] = 0;
            // Every third cycle is on time, until the tenth.
            clock.now += loop.steps() % 3 == 2 && loop.steps() < 9 ? 10 : 150;
        };
        loop = builder().maxConsecutiveOverruns(2).build(slow, (x, u) -> u[0] = 0, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.OVERRUNS);
        assertThat(loop.steps()).isEqualTo(12);
        assertThat(actuators.madeSafe).isOne();

        loop = builder().build(x -> x[0] = clock.now += 150, (x, u) -> u[0] = 0, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.OVERRUNS);
        assertThat(loop.overruns()).isEqualTo(11);
    }

    @Test
    void takesOverOnceAndThenFollowsSetPointsAndSharesTheStateBeforeEachStep() {
        double[] integral = {0};
        SetPoints wanted = new SetPoints(1);
        Link link = new InMemoryLink(2);
        ControlStep takeOver = (m, r, u) -> {
            integral[0] = u[0];
            return true;
        };
        ControlStep step = (m, r, u) -> {
            u[0] = integral[0];
            integral[0] += r[0] - m[0];
            wanted.set(10);
            return u[0] < 60;
        };
        loop = builder()
                .setPoints(wanted)
                .takeOver(takeOver, u -> u[0] = 40, () -> false)
                .share(2, (m, r, message) -> {
                    message[0] = integral[0];
                    message[1] = r[0];
                })
                .sendTo(link)
                .build(m -> m[0] = 0, step, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.NON_FINITE_CONTROL);
        assertThat(actuators.written).containsExactly(40.0, 41.0, 51.0);
        double[] last = new double[2];
        assertThat(link.receive(last)).isTrue();
        assertThat(last).containsExactly(61, 10);
        assertThatIllegalArgumentException().isThrownBy(() -> wanted.set(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> wanted.set(1, 2));
    }

    @Test
    void tracksButDoesNotWriteWhileControlIsManual() {
        List<Double> tracked = new ArrayList<>();
        ControlStep step = (m, r, u) -> {
            u[0] = clock.elapsed();
            return u[0] < 600;
        };
        loop = builder()
                .takeOver(
                        (m, r, u) -> tracked.add(u[0]),
                        u -> u[0] = clock.elapsed(),
                        () -> clock.elapsed() == 200 || clock.elapsed() == 300)
                .build(m -> m[0] = 0, step, actuators);
        loop.run();
        assertThat(tracked).containsExactly(0.0, 200.0, 300.0, 400.0);
        assertThat(actuators.written).containsExactly(0.0, 100.0, 400.0, 500.0);
    }

    @Test
    void doesNotTakeOverFromControlsThatWereNotRead() {
        loop = builder()
                .takeOver((m, r, u) -> true, u -> {}, () -> false)
                .build(m -> m[0] = 0, (x, u) -> u[0] = 0, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.NON_FINITE_STATE);
        assertThat(actuators.written).isEmpty();
    }

    @Test
    void stopsOnAStateThatIsNotFiniteOrNotMeasured() {
        Sensors once = x -> {
            if (actuators.written.isEmpty()) {
                x[0] = 1;
            }
        };
        assertThat(builder().build(once, (x, u) -> u[0] = 5, actuators).run()).isEqualTo(StopReason.NON_FINITE_STATE);
        assertThat(actuators.written).containsExactly(5.0);
        assertThat(actuators.madeSafe).isOne();
    }

    @Test
    void neverWritesAControlThatIsNotFinite() {
        loop = builder().build(x -> x[0] = 1e300, (x, u) -> u[0] = x[0] * x[0], actuators);
        assertThat(loop.run()).isEqualTo(StopReason.NON_FINITE_CONTROL);
        assertThat(actuators.written).isEmpty();
        assertThat(actuators.madeSafe).isOne();
    }

    @Test
    void isSafeAfterAnException() {
        Sensors broken = x -> {
            throw new IllegalStateException("bus error");
        };
        loop = builder().build(broken, (x, u) -> {}, actuators);
        assertThatIllegalStateException().isThrownBy(loop::run).withMessage("bus error");
        assertThatIllegalStateException().isThrownBy(loop::run).withMessageContaining("only once");
        assertThat(actuators.madeSafe).isOne();
    }

    @Test
    void anInterruptEndsARealSleep() {
        Controller interrupting = (x, u) -> {
            u[0] = 0;
            Thread.currentThread().interrupt();
        };
        loop = ControlLoop.builder(Duration.ofHours(1), 1, 1).build(x -> x[0] = 0, interrupting, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(actuators.madeSafe).isOne();
    }

    @Test
    void waitsForANeighbourAndStopsWhenItFallsSilent() {
        Link link = new InMemoryLink(1);
        link.send(new double[] {-1});
        Watchdog neighbour = new Watchdog(link, 1, Duration.ofNanos(300), Duration.ofNanos(1000));
        Sensors sensors = x -> {
            x[0] = 0;
            if (clock.elapsed() == 500 || clock.elapsed() == 600) {
                link.send(new double[] {clock.elapsed()});
            }
        };
        loop = builder()
                .watch(neighbour)
                .build(sensors, (x, u) -> u[0] = neighbour.state()[0], actuators);
        assertThat(loop.run()).isEqualTo(StopReason.STALE_NEIGHBOUR);
        assertThat(actuators.written).containsExactly(500.0, 600.0, 600.0, 600.0);
        assertThat(clock.elapsed()).isEqualTo(900);
    }

    @Test
    void givesUpOnANeighbourThatNeverSpeaks() {
        Watchdog neighbour = new Watchdog(new InMemoryLink(1), 1, Duration.ofNanos(300));
        loop = builder().watch(neighbour).build(x -> x[0] = 0, (x, u) -> u[0] = 0, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.STALE_NEIGHBOUR);
        assertThat(actuators.written).isEmpty();
    }

    @Test
    void stopsOnANeighboursNaNEvenIfTheControllerIgnoresIt() {
        Link link = new InMemoryLink(1);
        Sensors sensors = x -> {
            x[0] = 0;
            link.send(new double[] {Double.NaN});
        };
        loop = builder()
                .watch(new Watchdog(link, 1, Duration.ofNanos(200)))
                .build(sensors, (x, u) -> u[0] = 0, actuators);
        assertThat(loop.run()).isEqualTo(StopReason.NON_FINITE_STATE);
    }

    @Test
    void refusesSettingsThatCannotWork() {
        assertThatIllegalArgumentException().isThrownBy(() -> ControlLoop.builder(Duration.ZERO, 1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder().watch(new Watchdog(new InMemoryLink(1), 1, Duration.ofNanos(199))));
    }

    @Test
    void allocatesNothingInACycle() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[2];
        Link link = new InMemoryLink(1);
        Actuators measuring = new RecordingActuators() {
            @Override
            public void write(double[] u) {
                allocated[loop.steps() <= 100 ? 0 : 1] = threads.getCurrentThreadAllocatedBytes();
                if (loop.steps() == 10_000) {
                    loop.stop();
                }
            }
        };
        loop = builder()
                .sendTo(link)
                .watch(new Watchdog(link, 1, Duration.ofNanos(200)))
                .build(x -> x[0] = 1, (x, u) -> u[0] = -x[0], measuring);
        assertThat(loop.run()).isEqualTo(StopReason.REQUESTED);
        // The smallest object, once a cycle, would come to 160 kB.
        assertThat(allocated[1] - allocated[0]).isLessThan(5_000);
    }

    private StopReason runWithWork(long... nanos) {
        Sensors sensors = x -> {
            sampledAt.add(clock.elapsed());
            clock.now += nanos[sampledAt.size() - 1];
            x[0] = sampledAt.size();
            if (sampledAt.size() == nanos.length) {
                loop.stop();
            }
        };
        loop = builder().build(sensors, (x, u) -> u[0] = -2 * x[0], actuators);
        return loop.run();
    }

    private ControlLoop.Builder builder() {
        return ControlLoop.builder(PERIOD, 1, 1).clock(clock);
    }

    private static final class TestClock implements Clock {
        long now = START;

        long elapsed() {
            return now - START;
        }

        @Override
        public long nanoTime() {
            return now;
        }

        @Override
        public void sleepUntil(long deadlineNanos) {
            now += Math.max(0, deadlineNanos - now);
        }
    }

    private static class RecordingActuators implements Actuators {
        final List<Double> written = new ArrayList<>();
        int madeSafe;

        @Override
        public void write(double[] u) {
            written.add(u[0]);
        }

        @Override
        public void makeSafe() {
            madeSafe++;
        }
    }
}
