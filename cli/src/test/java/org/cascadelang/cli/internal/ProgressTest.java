package org.cascadelang.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.OptionalDouble;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Progress;
import org.cascadelang.cli.internal.terminal.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    @Test
    @Timeout(60)
    void drawsABarOnceWorkProvesLongAndThenWipesIt() throws InterruptedException {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Output nowhere = new Output(OutputStream.nullOutputStream(), false);
        Terminal terminal = new Terminal(InputStream.nullInputStream(), nowhere, new Output(err, false), true);
        try (Progress progress = new Progress(terminal, OptionalDouble.empty())) {
            progress.begin("solving");
            progress.progress(50, 100);
            while (!err.toString(UTF_8).contains("50/100")) {
                Thread.sleep(50);
            }
        }
        assertThat(err.toString(UTF_8)).containsPattern("\rsolving \\[#{15}-{15}] 50/100[^\n]*\r +\r$");
    }
}
