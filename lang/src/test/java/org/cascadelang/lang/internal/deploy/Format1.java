package org.cascadelang.lang.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files of format 1, as users have them. Every later release must read them, so they are never edited. */
final class Format1 {
    static final String LOCK = read("pair.cascade.lock");
    static final String HANDOFF = read("a.handoff.json");
    static final String REPLY = read("b.reply.json");

    private Format1() {}

    private static String read(String name) {
        try (InputStream in = Format1.class.getResourceAsStream("format1/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
