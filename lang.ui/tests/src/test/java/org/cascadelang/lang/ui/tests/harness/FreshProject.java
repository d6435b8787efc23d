package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cascadelang.lang.ui.tests.harness.Workbench.onUi;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test an empty project and no open editor, and fails it if Eclipse logs an error or a warning. */
public final class FreshProject implements BeforeEachCallback, AfterEachCallback {
    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    @Override
    public void beforeEach(ExtensionContext test) throws CoreException {
        logged.clear();
        Platform.addLogListener(log);
        Project.get().create(null);
        Project.get().open(null);
    }

    @Override
    public void afterEach(ExtensionContext test) throws CoreException {
        if (test.getExecutionException().isPresent()) {
            Workbench.screenshot("failed-" + test.getRequiredTestMethod().getName());
            Keyboard.press("Escape", "Escape");
        }
        Keyboard.moveMouse(new Point(0, 0));
        await().until(() -> Workbench.closeDialogs() == 0);
        DesignPage.close();
        onUi(() -> Workbench.page().closeAllEditors(false));
        Project.get().delete(true, true, null);
        Platform.removeLogListener(log);
        assertThat(logged).as("the Eclipse log").noneMatch(status -> status.matches(IStatus.ERROR | IStatus.WARNING));
    }
}
