package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.build.SourceFolder;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;

/** Writes the controllers of a file, and says which classes changed. */
public final class GenerateControllers extends FileCommand {
    private static final String TITLE = "Generate Controllers";

    @Override
    void run(SourceFile file) {
        Tasks.run(
                TITLE,
                monitor -> file.withSaved(saved -> SourceFolder.generate(file, saved, monitor::isCanceled)),
                generated -> MessageDialog.openInformation(
                        Ui.shell(), TITLE, LegacyActionTools.escapeMnemonics(generated.summary())));
    }
}
