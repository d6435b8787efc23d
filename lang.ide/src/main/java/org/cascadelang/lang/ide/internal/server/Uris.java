package org.cascadelang.lang.ide.internal.server;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the editor's URIs into paths. */
final class Uris {
    private static final String SCHEME = "file:";

    /** RFC 8089, section 2: this host stands for the machine that reads the URI, as an empty one does. */
    private static final Pattern LOCALHOST = Pattern.compile("(?i)^file://localhost/");

    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[^\\w\\-.~:/%@!$&'()*+,;=]+");

    private Uris() {}

    /** Returns the file that a URI names: none for an untitled buffer, or anything else that is not on a disk. */
    static Optional<Path> file(String uri) {
        if (!uri.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
            return Optional.empty();
        }
        try {
            // Some editors leave spaces, brackets and letters outside ASCII as they are.
            String escaped = NEEDS_ESCAPE
                    .matcher(LOCALHOST.matcher(uri).replaceFirst("file:///"))
                    .replaceAll(raw -> URLEncoder.encode(raw.group(), StandardCharsets.UTF_8)
                            .replace("+", "%20"));
            return Optional.of(Path.of(URI.create(escaped)).normalize());
        } catch (IllegalArgumentException notAPath) {
            return Optional.empty();
        }
    }
}
