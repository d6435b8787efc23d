package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.ide.frontend.CodeSettings;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.cascadelang.lang.ide.internal.session.LiveWorkspace;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Opens texts in a workspace, as an editor does. A {@code ‸} in a text or a fragment of it marks the cursor. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class EditorTest {
    static final String CURSOR = "‸";

    final WatchedEngines engines = new WatchedEngines();
    final Workspace workspace = new LiveWorkspace(engines);

    @TempDir
    Path folder;

    private final BlockingQueue<Snapshot> announced = new LinkedBlockingQueue<>();

    @AfterEach
    void closeWorkspace() {
        workspace.close();
    }

    OpenDocument open(String text) {
        return open("plant.cascade", text);
    }

    OpenDocument open(String name, String text) {
        return workspace.open(Optional.of(folder.resolve(name)), text, announced::add);
    }

    Path save(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        // In one step, or the workspace might poll a half-written file and check it twice.
        return Files.move(Files.writeString(folder.resolve("draft"), text), file, StandardCopyOption.ATOMIC_MOVE);
    }

    Snapshot solved(String text) {
        return solved(open(text));
    }

    static Snapshot solved(OpenDocument document) {
        Snapshot snapshot = document.snapshot();
        snapshot.hints().join();
        return snapshot;
    }

    /** Waits until the listener hears of a snapshot like this. */
    Snapshot announced(Predicate<Snapshot> awaited) throws InterruptedException {
        Snapshot snapshot = announced.take();
        return awaited.test(snapshot) ? snapshot : announced(awaited);
    }

    Snapshot announced(Verdict verdict) throws InterruptedException {
        return announced(snapshot -> snapshot.status().verdict().equals(Optional.of(verdict)));
    }

    static Snapshot edited(OpenDocument document, String old, String text) {
        assertThat(document.snapshot().text()).contains(old);
        document.update(document.snapshot().text().replace(old, text));
        return document.snapshot();
    }

    static CodeSettings javaIn(Path folder) {
        return new CodeSettings(folder, "java", "", false);
    }

    static List<EditorProblem> errors(Snapshot snapshot) {
        return snapshot.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
    }

    static String hover(Snapshot snapshot, String fragment) {
        return snapshot.hover(at(snapshot, fragment))
                .join()
                .map(Hover::plainText)
                .orElse("");
    }

    /** Returns the cursor's offset where a fragment first stands. */
    static int at(Snapshot snapshot, String fragment) {
        int start = snapshot.text().indexOf(fragment.replace(CURSOR, ""));
        assertThat(start).as("the place of %s", fragment).isNotNegative();
        return start + fragment.indexOf(CURSOR);
    }

    static String textOf(String text, Span span) {
        return text.substring(span.offset(), span.end());
    }

    static String applied(String text, List<Edit> edits) {
        StringBuilder changed = new StringBuilder(text);
        edits.stream()
                .sorted(Comparator.comparingInt(edit -> -edit.span().offset()))
                .forEach(edit ->
                        changed.replace(edit.span().offset(), edit.span().end(), edit.text()));
        return changed.toString();
    }
}
