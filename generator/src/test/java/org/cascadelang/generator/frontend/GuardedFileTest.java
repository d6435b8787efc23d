package org.cascadelang.generator.frontend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuardedFileTest {
    private static final Optional<byte[]> OLD = Optional.of("old".getBytes(UTF_8));

    @TempDir
    Path folder;

    @Test
    void ofTwoWritersAtOnceExactlyOneSucceeds() throws Exception {
        Path file = folder.resolve("a.lock");
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (int round = 0; round < 20; round++) {
                Files.writeString(file, "old");
                CyclicBarrier start = new CyclicBarrier(2);
                List<Future<String>> written =
                        threads.invokeAll(List.of(writer(file, "one", start), writer(file, "two", start)));
                assertThat(written.get(0).get() + written.get(1).get()).isEqualTo(Files.readString(file));
            }
        } finally {
            threads.shutdown();
        }
        assertThat(folder.toFile().list()).containsExactly("a.lock");
    }

    @Test
    void aFileThatHasAppearedIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lock"), "theirs");
        assertThatIOException().isThrownBy(() -> GuardedFile.replace(file, Optional.empty(), "ours"));
        assertThat(file).hasContent("theirs");
    }

    @Test
    void aKilledWriterBlocksNobody() throws IOException {
        Path file = Files.writeString(folder.resolve("a.lock"), "old");
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".a.lock.busy")), FileTime.fromMillis(0));
        GuardedFile.replace(file, OLD, "new");
        assertThat(file).hasContent("new");
        assertThat(folder.toFile().list()).containsExactly("a.lock");
    }

    private static Callable<String> writer(Path file, String text, CyclicBarrier start) {
        return () -> {
            start.await();
            try {
                GuardedFile.replace(file, OLD, text);
                return text;
            } catch (IOException second) {
                assertThat(second).hasMessageContaining("was changed while");
                return "";
            }
        };
    }
}
