package org.cascadelang.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Standard output or error: UTF-8 with Unix line ends everywhere. Unlike a PrintStream, it does not hide failure. */
public final class Output {
    private final OutputStream stream;
    private final boolean coloured;

    public Output(OutputStream stream, boolean coloured) {
        this.stream = new BufferedOutputStream(stream, 1 << 16);
        this.coloured = coloured;
    }

    public OutputStream stream() {
        return stream;
    }

    public boolean isColoured() {
        return coloured;
    }

    public String styled(Style style, String text) {
        return coloured ? style.apply(text) : text;
    }

    public void line(String text) {
        print(text + "\n");
    }

    /** Writes at once, so that the two streams interleave as they were written. */
    public void print(String text) {
        try {
            stream.write(text.getBytes(UTF_8));
            stream.flush();
        } catch (IOException failure) {
            // A reader that has seen enough, as head does, must not keep a command from writing its files.
            if (!isReaderGone(failure)) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    public static boolean isReaderGone(IOException failure) {
        return "Broken pipe".equals(failure.getMessage());
    }
}
