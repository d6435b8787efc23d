package org.cascadelang.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Objects;
import java.util.Optional;

/** Standard output or error: UTF-8 with Unix line ends everywhere. Unlike a PrintStream, it does not hide failure. */
public final class Output {
    private final OutputStream stream;
    private final boolean coloured;
    private Optional<IOException> failure = Optional.empty();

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

    /**
     * Writes at once, so that the two streams interleave as they were written. A failure waits in {@link #failure()},
     * since it must not keep a command from writing its files.
     */
    public void print(String text) {
        try {
            if (failure.isEmpty()) {
                stream.write(text.getBytes(UTF_8));
                stream.flush();
            }
        } catch (IOException first) {
            failure = Optional.of(first);
        }
    }

    /** Returns why printed text was lost, unless the reader had seen enough, as head does. */
    public Optional<IOException> failure() {
        return failure.filter(cause -> !isReaderGone(cause));
    }

    /** Java gives no error number, and words this one in the user's language. So it is compared with a specimen. */
    public static boolean isReaderGone(IOException failure) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException brokenPipe) {
            return Objects.equals(brokenPipe.getMessage(), failure.getMessage());
        }
    }
}
