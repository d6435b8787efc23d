package org.cascadelang.lang.ui.internal.wizard;

import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a Cascade file from one of the examples, and opens it. */
public final class NewFileWizard extends BasicNewResourceWizard {
    @Override
    public void addPages() {
        setWindowTitle("New Cascade File");
        addPage(new NewFilePage(getSelection(), CascadePlugin.get().documents().examples()));
    }

    @Override
    public boolean performFinish() {
        IFile file = ((NewFilePage) getStartingPage()).createNewFile();
        if (file == null) {
            return false;
        }
        selectAndReveal(file);
        Ui.attempt(getWindowTitle(), () -> SourceFile.of(file).ifPresent(SourceFile::open));
        return true;
    }
}
