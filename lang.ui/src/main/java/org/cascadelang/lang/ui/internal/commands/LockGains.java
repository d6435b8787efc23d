package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.WorkspaceRefresh;

/** Pins the certified gains of a file in its lock. */
public final class LockGains extends FileCommand {
    private static final String TITLE = "Lock Gains";

    @Override
    void run(SourceFile file) {
        Tasks.run(
                TITLE,
                monitor -> {
                    String summary = file.withSaved(
                            saved -> Tasks.await(() -> saved.snapshot().lock(), monitor::isCanceled));
                    WorkspaceRefresh.of(file.path().resolveSibling(file.name() + ".lock"));
                    return summary;
                },
                summary -> Ui.inform(TITLE, summary));
    }
}
