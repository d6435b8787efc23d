package org.cascadelang.generator.internal.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cascadelang.generator.frontend.StagedFile;

/** A folder of generated files, which may also hold the user's own and those of other networks. */
public final class OutputFolder {
    private static final String GENERATED_NAMES =
            "*{Controller.java,Controllers.java,SelfTest.java,_controller.[ch],_controllers.[ch],_self_test.c}";

    /** The names of the files, by what an update did to them. */
    public record Difference(List<String> added, List<String> changed, List<String> removed, List<String> unchanged) {}

    /** A file that, by its name, may have been generated. */
    private record NamedText(String name, String text) {
        Optional<String> owner() {
            return Stamp.owner(name, text.lines().findFirst().orElse(""));
        }
    }

    private final Path folder;

    /** Refers to a folder, which need not exist yet. */
    public OutputFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Writes the files that differ, and removes those of the same owner that are no longer wanted.
     *
     * @param notes further files by their names, which are not code and are not reported
     */
    public Difference update(GeneratedFiles files, Map<String, String> notes) throws IOException {
        Map<String, String> present = ownFiles(files);
        List<String> added = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        List<String> unchanged = new ArrayList<>();
        Map<String, String> toWrite = new LinkedHashMap<>();
        files.texts().forEach((file, text) -> {
            String old = present.get(file);
            if (text.equals(old)) {
                unchanged.add(file);
            } else {
                (old == null ? added : changed).add(file);
                toWrite.put(file, text);
            }
        });
        List<String> stale = present.keySet().stream()
                .filter(file -> !files.texts().containsKey(file))
                .toList();
        if (Files.isDirectory(folder)) {
            StagedFile.removeAbandoned(folder);
        }
        new FileSwap(folder, files).apply(toWrite, stale, outdated(notes));
        return new Difference(added, changed, stale, unchanged);
    }

    /** Removes the generated files of all other owners. */
    public void removeAllBut(List<GeneratedFiles> kept) throws IOException {
        List<String> owners = kept.stream().map(GeneratedFiles::owner).toList();
        for (NamedText file : candidates()) {
            if (file.owner().filter(owner -> !owners.contains(owner)).isPresent()) {
                Files.delete(folder.resolve(file.name()));
                Files.deleteIfExists(folder.resolve(SourceRecord.fileName(file.name())));
            }
        }
    }

    private Map<String, String> outdated(Map<String, String> notes) throws IOException {
        Map<String, String> outdated = new TreeMap<>();
        for (Map.Entry<String, String> note : notes.entrySet()) {
            Path file = folder.resolve(note.getKey());
            if (!Files.isRegularFile(file) || !new String(Files.readAllBytes(file), UTF_8).equals(note.getValue())) {
                outdated.put(note.getKey(), note.getValue());
            }
        }
        return outdated;
    }

    /** Returns the text of each file that has the same owner, and refuses if another is in the way. */
    private Map<String, String> ownFiles(GeneratedFiles files) throws IOException {
        Map<String, String> own = new TreeMap<>();
        Set<String> wantedInAnyCase = files.texts().keySet().stream()
                .map(file -> file.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        for (NamedText file : candidates()) {
            if (file.owner().equals(Optional.of(files.owner()))) {
                own.put(file.name(), file.text());
            } else if (wantedInAnyCase.contains(file.name().toLowerCase(Locale.ROOT))) {
                throw new IOException(inTheWay(file));
            }
        }
        return own;
    }

    private List<NamedText> candidates() throws IOException {
        List<NamedText> found = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, GENERATED_NAMES)) {
                for (Path entry : entries) {
                    String text = Files.isRegularFile(entry) ? Files.readString(entry, ISO_8859_1) : "";
                    // Git may have given the file Windows line ends.
                    found.add(new NamedText(entry.getFileName().toString(), text.replace("\r\n", "\n")));
                }
            }
        }
        return found;
    }

    private static String inTheWay(NamedText file) {
        return file.owner()
                .map(other -> file.name() + " belongs to the network " + other + ". Choose another package, or, if"
                        + " that network was renamed, delete its old files.")
                .orElse(file.name() + " was not generated by Cascade, and would be overwritten. Move it, or choose"
                        + " another package.");
    }
}
