package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;

/** Real input, sent through the X server. It has not been handled yet when a method returns. */
public final class Keyboard {
    private Keyboard() {}

    /** Presses keys such as {@code ctrl+shift+f}, one after the other. */
    public static void press(String... keys) {
        xdotool(Stream.concat(Stream.of("key"), Arrays.stream(keys)).toArray(String[]::new));
    }

    public static void type(String text) {
        type(text, Duration.ofMillis(10));
    }

    public static void type(String text, Duration perKey) {
        xdotool("type", "--delay", String.valueOf(perKey.toMillis()), "--", text.replace('\n', '\r'));
    }

    static void moveMouse(Point to) {
        xdotool("mousemove", String.valueOf(to.x), String.valueOf(to.y));
    }

    static void xdotool(String... arguments) {
        List<String> command =
                Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments)).toList();
        try {
            Process xdotool = new ProcessBuilder(command).inheritIO().start();
            assertThat(xdotool.onExit().join().exitValue()).as("%s", command).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
