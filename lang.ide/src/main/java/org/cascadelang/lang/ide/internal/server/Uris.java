package org.cascadelang.lang.ide.internal.server;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the editor's URIs into paths. */
final class Uris {
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^\\w\\-.~:/%@!$&'()*+,;=]+");

    private Uris() {}

    /** Returns the file that a URI names: none for an untitled buffer, or anything else that is not on a disk. */
    static Optional<Path> file(String uri) {
        if (!uri.startsWith("file:")) {
            return Optional.empty();
        }
        try {
            // Some editors leave spaces, brackets and letters outside ASCII as they are.
            String escaped = NEEDS_ESCAPE
                    .matcher(uri)
                    .replaceAll(raw -> URLEncoder.encode(raw.group(), StandardCharsets.UTF_8)
                            .replace("+", "%20"));
            return Optional.of(Path.of(URI.create(escaped)).normalize());
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }
}
