package org.cascadelang.lang.ui.internal.commands;

import java.io.IOException;
import java.net.MalformedURLException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.browser.IWorkbenchBrowserSupport;

/** Shows the report of a file in the browser that the user has chosen for Eclipse. */
public final class OpenReport extends FileCommand {
    @Override
    void run(SourceFile file) {
        Tasks.run("Open Report", monitor -> write(file, html(file, monitor)), page -> open(file, page));
    }

    private static String html(SourceFile file, IProgressMonitor monitor) {
        return file.withSaved(saved -> Tasks.await(() -> saved.snapshot().report(), monitor::isCanceled));
    }

    /** The page stays out of the project, where it would go out of date unnoticed. */
    private static Path write(SourceFile file, String html) {
        Path folder = CascadePlugin.get()
                .getStateLocation()
                .toFile()
                .toPath()
                .resolve("reports")
                .resolve(key(file));
        Path page = folder.resolve(file.name().replaceFirst("\\.cascade$", "") + ".html");
        try {
            Files.createDirectories(folder);
            return Files.writeString(page, html);
        } catch (IOException e) {
            throw new RefusedException("Cannot write " + page + ".", e);
        }
    }

    /** Tells apart files of the same name. */
    private static String key(SourceFile file) {
        return Integer.toHexString(file.path().hashCode());
    }

    private static void open(SourceFile file, Path page) {
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .createBrowser(
                            IWorkbenchBrowserSupport.AS_EDITOR | IWorkbenchBrowserSupport.LOCATION_BAR,
                            CascadePlugin.ID + ".report." + key(file),
                            "Report of " + file.name(),
                            page.toString())
                    .openURL(page.toUri().toURL());
        } catch (PartInitException | MalformedURLException e) {
            throw new RefusedException("No browser could be opened. The report is in " + page + ".", e);
        }
    }
}
