package org.cascadelang.lang.ui.tests;

import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.cascadelang.lang.ui.tests.harness.Editor;
import org.cascadelang.lang.ui.tests.harness.FreshProject;
import org.cascadelang.lang.ui.tests.harness.Keyboard;
import org.cascadelang.lang.ui.tests.harness.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Prints how long work waits for the UI thread while someone types in a large file. Runs only when named. */
@ExtendWith(FreshProject.class)
class TypingBenchmark {
    private static final int SUBSYSTEMS = 1000;
    private static final Duration PER_KEY = Duration.ofMillis(200);
    private static final String TYPED = "\nsubsystem added%d {\nA = [-1 0.5; 0 -2]\nBw = [1; 0]\nC = [1 0]\n}";

    @Test
    void typeInAThousandSubsystems() throws Exception {
        // So that loading Eclipse's classes does not count.
        Editor.on("pair.cascade", SampleTexts.PAIR);
        Workbench.awaitText("Cascade: certified");

        Editor editor = measure("opening", () -> {
            Editor opened = Editor.on("chain.cascade", SampleTexts.chain(SUBSYSTEMS));
            await().until(() ->
                    opened.folds() == SUBSYSTEMS && !opened.linesWithMinings().isEmpty());
            return opened;
        });
        Workbench.awaitText("coupling s" + SUBSYSTEMS + " <- ");
        editor.select("coupling s499 <- s500 = [0.1 0]|");
        for (int round = 1; round <= 3; round++) {
            String name = "added" + round;
            String typed = TYPED.formatted(round);
            measure("typing " + typed.length() + " keys", () -> {
                // A pause after each line lets the parser and the solver finish, so that their results are drawn too.
                for (String line : typed.split("(?=\n)", -1)) {
                    Keyboard.type(line, PER_KEY);
                    Thread.sleep(1500);
                }
                return await().until(editor::linesWithMinings, lines -> lines.contains("subsystem " + name + " {"));
            });
        }
        Workbench.screenshot("large");
    }

    private static <T> T measure(String what, Callable<T> activity) throws Exception {
        List<Delay> delays = new CopyOnWriteArrayList<>();
        ScheduledExecutorService probe = Executors.newSingleThreadScheduledExecutor();
        Future<?> probing =
                probe.scheduleWithFixedDelay(() -> delays.add(Delay.measure()), 0, 10, TimeUnit.MILLISECONDS);
        T result = activity.call();
        probing.cancel(false);
        probe.shutdown();
        System.out.printf(
                "%s: delay %s; of that on the UI thread's CPU %s%n",
                what,
                summary(delays.stream().mapToLong(Delay::waited)),
                summary(delays.stream().mapToLong(Delay::computed)));
        return result;
    }

    private static String summary(LongStream nanos) {
        long[] sorted = nanos.sorted().toArray();
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 99th percentile %.0f ms, longest %.0f ms",
                sorted[sorted.length / 2] / 1e6,
                sorted[sorted.length * 99 / 100] / 1e6,
                sorted[sorted.length - 1] / 1e6);
    }

    /** How long the UI thread took to get round to some work. Unlike the wait, its CPU time ignores other programs. */
    private record Delay(long waited, long computed) {
        static Delay measure() {
            long thread = Workbench.display().getThread().getId();
            long cpu = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
            long start = System.nanoTime();
            return Workbench.onUi(() -> new Delay(
                    System.nanoTime() - start,
                    ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpu));
        }
    }
}
