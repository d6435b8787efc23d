package org.cascadelang.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cascadelang.cli.internal.command.Cascade;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever becomes of standard output, a command writes its files. */
class LostOutputTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    @Test
    void aReaderThatLeavesIsNoError() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertThat(generate(closed)).isZero();
        }
        assertThat(err.toString(UTF_8)).doesNotContain("error");
    }

    @Test
    void anyOtherFailureIsReportedAfterwards() throws IOException {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Kein Platz");
            }
        };
        assertThat(generate(full)).isEqualTo(2);
        assertThat(err.toString(UTF_8)).containsOnlyOnce("cannot write the output");
    }

    private int generate(OutputStream out) throws IOException {
        Path source = Files.writeString(folder.resolve("lag.cascade"), PlantTexts.LAG);
        Terminal terminal =
                new Terminal(InputStream.nullInputStream(), new Output(out, false), new Output(err, false), false);
        int status = Cascade.run(terminal, "generate", source.toString(), "--out", folder.toString());
        assertThat(folder.resolve("lag/LagControllers.java")).exists();
        return status;
    }
}
