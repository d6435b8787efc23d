package org.cascadelang.lang.ui.tests.harness;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** Runs the tests once the workbench is up, leaves the file {@code passed} if they all do, and closes the workbench. */
public final class Runner implements IStartup {
    static final Path OUTPUT = Path.of(System.getProperty("cascade.output"));

    @Override
    public void earlyStartup() {
        Thread tests = new Thread(Runner::runAndClose, "tests");
        tests.setContextClassLoader(Runner.class.getClassLoader());
        tests.start();
    }

    private static void runAndClose() {
        try {
            Awaitility.setDefaultTimeout(Duration.ofSeconds(Long.getLong("cascade.patience", 60)));
            Awaitility.setDefaultPollInterval(Duration.ofMillis(50));
            Awaitility.pollInSameThread();
            Workbench.prepare();
            TestExecutionSummary summary =
                    run(System.getProperty("cascade.tests").split(",", -1));
            System.out.printf(
                    "%d passed, %d failed%n", summary.getTestsSucceededCount(), summary.getTotalFailureCount());
            if (summary.getTestsSucceededCount() > 0 && summary.getTotalFailureCount() == 0) {
                Files.createFile(OUTPUT.resolve("passed"));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            close();
        }
    }

    /** Eclipse deadlocks if the workspace closes while its job on changed encodings is still due. */
    private static void close() {
        try {
            Awaitility.await()
                    .until(() -> Arrays.stream(Job.getJobManager().find(null))
                            .noneMatch(job -> job.getClass().getSimpleName().equals("CharsetDeltaJob")));
        } finally {
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
            CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(() -> {
                System.out.println("Eclipse did not shut down within a minute, and is stopped.");
                Runtime.getRuntime().halt(0);
            });
        }
    }

    private static TestExecutionSummary run(String[] classes) {
        SummaryGeneratingListener summary = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(Arrays.stream(classes)
                                        .map(name -> name.contains("#")
                                                ? DiscoverySelectors.selectMethod(name)
                                                : DiscoverySelectors.selectClass(name))
                                        .toList())
                                .build(),
                        summary,
                        new Progress());
        summary.getSummary().printFailuresTo(new PrintWriter(System.out, true, StandardCharsets.UTF_8), 15);
        return summary.getSummary();
    }

    private static final class Progress implements TestExecutionListener {
        @Override
        public void executionFinished(TestIdentifier test, TestExecutionResult result) {
            if (test.isTest()) {
                System.out.println(result.getStatus() + " " + test.getDisplayName());
            }
        }
    }
}
