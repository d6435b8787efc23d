package org.cascadelang.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The text files that are packed beside the commands. */
final class BundledText {
    private BundledText() {}

    static String text(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(BundledText.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
