package org.cascadelang.lang.ui.tests;

import static org.awaitility.Awaitility.await;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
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
    private static final Duration PER_KEY = Duration.ofMillis(100);
    private static final String TYPED = "\nsubsystem added%d {\nA = [-1 0.5; 0 -2]\nBw = [1; 0]\nC = [1 0]\n}";

    @Test
    void typeInAThousandSubsystems() throws Exception {
        Editor editor = measure("opening", () -> {
            Editor opened = Editor.on("chain.cascade", Plants.chain(SUBSYSTEMS));
            await().until(() ->
                    opened.folds() == SUBSYSTEMS && !opened.linesWithMinings().isEmpty());
            return opened;
        });
        editor.select("coupling s499 <- s500 = [0.1 0]|");
        for (int round = 1; round <= 3; round++) {
            String name = "added" + round;
            String typed = TYPED.formatted(round);
            measure("typing " + typed.length() + " keys", () -> {
                // A pause after each line lets the parser and the solver finish, so that their results are drawn too.
                for (String line : typed.split("(?=\n)", -1)) {
                    Keyboard.type(line, PER_KEY.multipliedBy(2));
                    Thread.sleep(1500);
                }
                return await().until(editor::linesWithMinings, lines -> lines.contains("subsystem " + name + " {"));
            });
        }
        Workbench.screenshot("large");
    }

    private static <T> T measure(String what, Callable<T> activity) throws Exception {
        List<Long> delays = Collections.synchronizedList(new ArrayList<>());
        ScheduledExecutorService probe = Executors.newSingleThreadScheduledExecutor();
        Future<?> probing = probe.scheduleAtFixedRate(
                () -> {
                    long posted = System.nanoTime();
                    Workbench.display().asyncExec(() -> delays.add(System.nanoTime() - posted));
                },
                0,
                10,
                TimeUnit.MILLISECONDS);
        long before = uiThreadNanos();
        T result = activity.call();
        probing.cancel(false);
        probe.shutdown();
        long busy = uiThreadNanos() - before;
        long[] sorted = Workbench.onUi(
                () -> delays.stream().mapToLong(Long::longValue).sorted().toArray());
        System.out.printf(
                Locale.ROOT,
                "%s: delay median %.1f ms, 99th percentile %.0f ms, longest %.0f ms; UI thread's CPU %.0f ms in %.1f s%n",
                what,
                sorted[sorted.length / 2] / 1e6,
                sorted[sorted.length * 99 / 100] / 1e6,
                sorted[sorted.length - 1] / 1e6,
                busy / 1e6,
                sorted.length / 100.0);
        return result;
    }

    private static long uiThreadNanos() {
        return Workbench.onUi(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
    }
}
