package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.FolderTakenException;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.build.SourceFolder;

/** Writes the controllers of a file, and says which changed. Those of another file are replaced only if the user agrees. */
public final class GenerateControllers extends FileCommand {
    private static final String TITLE = "Generate Controllers";

    @Override
    void run(SourceFile file) {
        generate(file, false);
    }

    private static void generate(SourceFile file, boolean replace) {
        Tasks.<Runnable>run(
                TITLE,
                monitor -> {
                    try {
                        GeneratedCode generated = file.withSaved(
                                saved -> SourceFolder.generate(file, saved, replace, monitor::isCanceled));
                        return () -> Ui.inform(TITLE, generated.summary());
                    } catch (FolderTakenException taken) {
                        return () -> Ui.choose(TITLE, String.valueOf(taken.getMessage()), "&Replace Them")
                                .ifPresent(agreed -> generate(file, true));
                    }
                },
                Runnable::run);
    }
}
