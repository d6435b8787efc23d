package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.view.DesignViewPart;

/** Shows in the design view what designing the gains anew would change in the lock. */
public final class UpdateLock extends FileCommand {
    @Override
    void run(SourceFile file) {
        Ui.attempt("Update Lock", () -> DesignViewPart.showFor(file.open()).previewLockUpdate());
    }
}
