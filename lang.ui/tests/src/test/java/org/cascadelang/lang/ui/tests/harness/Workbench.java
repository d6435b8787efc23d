package org.cascadelang.lang.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.part.ISetSelectionTarget;

/** The window, its views and its pop-ups. The tests run on a thread of their own, as a user does. */
public final class Workbench {
    private static final String EXPLORER = "org.eclipse.ui.navigator.ProjectExplorer";
    public static final String PROBLEMS = "org.eclipse.ui.views.ProblemView";

    private Workbench() {}

    static void prepare() {
        EditorsUI.getPreferenceStore().setValue("lineNumberRuler", true);
        InstanceScope.INSTANCE.getNode("org.eclipse.ui.ide").putBoolean("EXIT_PROMPT_ON_CLOSE_LAST_WINDOW", false);
        await().until(() -> onUi(() -> {
            window().getShell().forceActive();
            return window().getShell().equals(display().getActiveShell());
        }));
        onUi(() -> {
            window().getShell().setMaximized(true);
            return page().showView(PROBLEMS);
        });
    }

    public static <T> T onUi(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        display().syncExec(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    public static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    public static IWorkbenchPage page() {
        return window().getActivePage();
    }

    /** Returns all text that dialogs, hovers and lists of proposals show. */
    public static List<String> popUpTexts() {
        return onUi(() -> popUps().flatMap(Widgets::texts).toList());
    }

    public static void awaitPopUp(String text) {
        await().untilAsserted(() -> assertThat(String.join("\n", popUpTexts())).contains(text));
    }

    /** Waits until a dialog has the keyboard. */
    public static Shell awaitDialog(String title) {
        return await("the dialog " + title)
                .until(
                        () -> Optional.ofNullable(onUi(display()::getActiveShell)),
                        shell -> onUi(() -> shell.filter(active ->
                                        !active.isDisposed() && active.getText().equals(title))
                                .isPresent()))
                .orElseThrow();
    }

    /** Picks an entry of a dialog's drop-down list. */
    public static void choose(Shell dialog, String entry) {
        display()
                .syncExec(() -> Widgets.all(dialog)
                        .filter(Combo.class::isInstance)
                        .map(Combo.class::cast)
                        .forEach(list -> {
                            list.select(list.indexOf(entry));
                            list.notifyListeners(SWT.Selection, new Event());
                        }));
    }

    /** Waits until the keyboard is back in the main window. */
    public static void awaitNoPopUp() {
        await("no pop-up")
                .until(() -> onUi(() -> popUps().findAny().isEmpty()
                        && window().getShell().equals(display().getActiveShell())));
    }

    static int closeDialogs() {
        return onUi(() -> {
            List<Shell> dialogs =
                    popUps().filter(shell -> shell.getData() instanceof Window).toList();
            dialogs.forEach(Shell::close);
            return dialogs.size();
        });
    }

    private static Stream<Shell> popUps() {
        return Arrays.stream(display().getShells())
                .filter(shell -> shell.isVisible() && !shell.equals(window().getShell()))
                .filter(shell -> !shell.getText().contains("limbo"));
    }

    /** Returns the size of each dialog, hover and list of proposals. */
    public static List<Point> popUpSizes() {
        return onUi(() -> popUps().map(Shell::getSize).toList());
    }

    /** Waits for a message in a dialog, and closes that with Enter. */
    public static void acknowledge(String title, String message) {
        awaitPopUp(message);
        awaitDialog(title);
        Keyboard.press("Return");
        awaitNoPopUp();
    }

    /** Returns all text that the main window shows, outside its text editors. */
    public static List<String> texts() {
        return onUi(() -> Widgets.all(window().getShell())
                .filter(control -> !(control instanceof StyledText))
                .flatMap(Widgets::ownTexts)
                .toList());
    }

    public static void awaitText(String text) {
        await().untilAsserted(() -> assertThat(texts()).anyMatch(shown -> shown.contains(text)));
    }

    /** Clicks the row of a tree or table in the main window whose text starts like this. */
    public static void clickRow(String start, int times) {
        Keyboard.moveMouse(await("the row " + start)
                .until(() -> onUi(() -> Widgets.row(window().getShell(), start)), Optional::isPresent)
                .orElseThrow());
        Keyboard.xdotool("click", "--repeat", String.valueOf(times), "--delay", "20", "1");
    }

    /** In an empty workspace the explorer shows links, and its tree comes back only a moment after a project. */
    public static void selectInExplorer(IResource resource) {
        await().until(() -> onUi(() -> {
            IViewPart explorer = page().showView(EXPLORER);
            explorer.setFocus();
            ((ISetSelectionTarget) explorer).selectReveal(new StructuredSelection(resource));
            return display().getFocusControl() instanceof Tree tree
                    && tree.getSelectionCount() == 1
                    && resource.equals(tree.getSelection()[0].getData());
        }));
    }

    public static void expandProblems() {
        clickRow("Errors", 1);
        Keyboard.press("plus");
    }

    public static void useTheme(String name) {
        display()
                .syncExec(() -> window().getService(IThemeEngine.class)
                        .setTheme("org.eclipse.e4.ui.css.theme.e4_" + name, false));
    }

    public static void screenshot(String name) {
        // Nothing says when GTK has drawn what the widgets already know.
        await().pollDelay(Duration.ofMillis(400)).until(() -> true);
        ImageLoader png = new ImageLoader();
        png.data = new ImageData[] {onUi(() -> capture(display().getBounds()))};
        onUi(() -> {
            Path folder = Files.createDirectories(Runner.OUTPUT.resolve("screenshots"));
            png.save(folder.resolve(name + ".png").toString(), SWT.IMAGE_PNG);
            return png;
        });
    }

    static ImageData capture(Rectangle area) {
        Image image = new Image(display(), area.width, area.height);
        GC screen = new GC(display());
        screen.copyArea(image, area.x, area.y);
        ImageData pixels = image.getImageData();
        screen.dispose();
        image.dispose();
        return pixels;
    }
}
