package org.cascadelang.generator.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A hidden file beside generated controllers that names the file which they came from. It is not part of the code, so
 * that moving the source changes nothing that is deployed. The path is relative, so that a project can move as a whole.
 */
public final class SourceRecord {
    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern HEADER =
            Pattern.compile("[\\s\\x{FEFF}]*cascade\\s+\\^?([\\p{L}\\p{M}\\p{N}_]++)(?!\\x{FFFD})");

    private final Path folder;
    private final String mainFile;

    /** Refers to the record of the controllers that have this main file. */
    public SourceRecord(Path folder, String mainFile) {
        this.folder = folder;
        this.mainFile = mainFile;
    }

    static String fileName(String mainFile) {
        return "." + mainFile + ".source";
    }

    /** Returns the recorded file, if it is not this one, and still describes a network of this name. */
    public Optional<Path> otherSource(Path source, String network) throws IOException {
        Path file = folder.resolve(fileName(mainFile));
        if (!Files.isRegularFile(file) || !Files.exists(folder.resolve(mainFile))) {
            return Optional.empty();
        }
        Path recorded;
        try {
            recorded = resolved(folder).resolve(text(file).strip()).normalize();
        } catch (InvalidPathException damaged) {
            return Optional.empty();
        }
        boolean isOther =
                Files.isRegularFile(recorded) && !(Files.exists(source) && Files.isSameFile(recorded, source));
        return isOther && !isRenamed(recorded, network) ? Optional.of(recorded) : Optional.empty();
    }

    /** Returns the name and the text of the record for a source. */
    public Map<String, String> naming(Path source) throws IOException {
        Path from = resolved(folder);
        Path to = resolved(source);
        // There is no relative path to another drive.
        Path path = to.startsWith(from.getRoot()) ? from.relativize(to) : to;
        return Map.of(fileName(mainFile), path.toString().replace(File.separatorChar, '/') + "\n");
    }

    /** In doubt, such as in another encoding, the file counts as having kept its name. */
    private static boolean isRenamed(Path source, String network) throws IOException {
        if (!Files.isReadable(source)) {
            return false;
        }
        Matcher header = HEADER.matcher(COMMENT.matcher(text(source)).replaceAll(" "));
        return header.lookingAt() && !header.group(1).equals(network);
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    /** Follows the links in as much of a path as exists. */
    private static Path resolved(Path path) throws IOException {
        Path absolute = path.toAbsolutePath();
        Path parent = absolute.getParent();
        return Files.exists(absolute) || parent == null
                ? absolute.toRealPath()
                : resolved(parent).resolve(absolute.getFileName()).normalize();
    }
}
