package org.cascadelang.lang.ide.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Reads the text files that come with the editor services. */
public final class BundledResources {
    private BundledResources() {}

    /** Takes a path from the root of the class path. */
    public static String text(String path) {
        try (InputStream in = Objects.requireNonNull(BundledResources.class.getResourceAsStream(path), path)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
