package org.cascadelang.generator.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cascadelang.generator.frontend.StagedFile;

/**
 * Replaces generated files so that old and new controllers, which no certificate covers together, never mix.
 *
 * <p>Everything that can run out of space or permission happens before the first file changes, and a signal waits for
 * the last. A kill in between leaves a main file that does not compile, beside either old files only or new ones only.
 */
final class FileSwap {
    private final Path folder;
    private final GeneratedFiles files;
    private final List<StagedFile> staged = new ArrayList<>();

    FileSwap(Path folder, GeneratedFiles files) {
        this.folder = folder;
        this.files = files;
    }

    void apply(Map<String, String> toWrite, List<String> stale, Map<String, String> notes) throws IOException {
        try {
            List<StagedFile.Commits> steps = steps(toWrite, stale, notes);
            StagedFile.commitTogether(() -> {
                for (StagedFile.Commits step : steps) {
                    step.run();
                }
            });
        } finally {
            for (StagedFile file : staged) {
                file.close();
            }
        }
    }

    /** Stages all content, and returns the steps of the swap in their order. */
    List<StagedFile.Commits> steps(Map<String, String> toWrite, List<String> stale, Map<String, String> notes)
            throws IOException {
        String main = files.mainFile();
        boolean guarded = toWrite.size() + stale.size() > 1;
        List<StagedFile.Commits> removals = new ArrayList<>();
        List<StagedFile.Commits> commits = new ArrayList<>();
        if (guarded) {
            removals.add(stage(main, files.placeholder())::commit);
        }
        // On a disk that ignores case, a stale name may be that of a new file.
        stale.forEach(file -> removals.add(() -> Files.delete(folder.resolve(file))));
        for (Map.Entry<String, String> note : notes.entrySet()) {
            commits.add(stage(note.getKey(), note.getValue())::commit);
        }
        for (Map.Entry<String, String> file : files.texts().entrySet()) {
            boolean isMain = file.getKey().equals(main);
            if (toWrite.containsKey(file.getKey()) || (guarded && isMain)) {
                StagedFile content = stage(file.getKey(), file.getValue());
                if (guarded && !isMain) {
                    removals.add(content::removeOld);
                }
                commits.add(content::commit);
            }
        }
        removals.addAll(commits);
        return removals;
    }

    private StagedFile stage(String file, String text) throws IOException {
        StagedFile content = StagedFile.stage(folder.resolve(file), out -> out.write(text.getBytes(UTF_8)));
        staged.add(content);
        return content;
    }
}
