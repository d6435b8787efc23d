package org.cascadelang.generator.frontend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class StagedFileTest {
    @TempDir
    Path folder;

    @Test
    void theOldContentOutlivesAWriteThatBreaksOff() throws IOException {
        Path file = Files.writeString(folder.resolve("plant.lock"), "old");
        assertThatIOException()
                .isThrownBy(() -> StagedFile.replace(file, out -> {
                    out.write(new byte[100_000]);
                    assertThat(file).as("what a kill would leave").hasContent("old");
                    throw new IOException("disk full");
                }));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plant.lock");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        StagedFile.replace(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }
}
