package org.cascadelang.lang.ui.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The way to the UI thread, and to the user. */
public final class Ui {
    private Ui() {}

    /** Runs work on the UI thread soon, unless the workbench has closed. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    /** Runs something that the user asked for, and tells them if it is refused. */
    public static void attempt(String title, Runnable request) {
        try {
            request.run();
        } catch (RefusedException refusal) {
            explain(title, refusal);
        }
    }

    public static void inform(String title, String message) {
        MessageDialog.openInformation(shell(), title, LegacyActionTools.escapeMnemonics(message));
    }

    /** Asks the user to choose. Returns nothing on Cancel. */
    public static Optional<String> choose(String title, String question, String... choices) {
        String[] buttons =
                Stream.concat(Arrays.stream(choices), Stream.of("Cancel")).toArray(String[]::new);
        int pressed = MessageDialog.open(
                MessageDialog.QUESTION, shell(), title, LegacyActionTools.escapeMnemonics(question), SWT.NONE, buttons);
        return pressed >= 0 && pressed < choices.length ? Optional.of(choices[pressed]) : Optional.empty();
    }

    static void explain(String title, RefusedException refusal) {
        MessageDialog.openError(shell(), title, LegacyActionTools.escapeMnemonics(refusal.getMessage()));
    }

    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    }

    public static Stream<IEditorPart> editors() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .map(reference -> reference.getEditor(false))
                .filter(Objects::nonNull);
    }
}
