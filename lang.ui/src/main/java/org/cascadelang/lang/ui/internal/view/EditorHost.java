package org.cascadelang.lang.ui.internal.view;

import java.nio.file.Path;
import java.util.List;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.WorkspaceRefresh;
import org.cascadelang.lang.ui.internal.live.ViewerSession;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Does for the design view what only the editor can. */
record EditorHost(ITextEditor editor, ViewerSession session, PageBrowser page) implements DesignView.Host {
    @Override
    public void post(String message) {
        session.later(() -> page.post(message));
    }

    /** The keyboard stays in the view, so that the user can go on to the next subsystem. */
    @Override
    public void reveal(Snapshot version, Span span) {
        session.later(() -> {
            if (session.live().isCurrent(version)) {
                editor.selectAndReveal(span.offset(), span.length());
            }
        });
    }

    @Override
    public void edit(Snapshot version, Edit edit) {
        session.later(() -> {
            if (editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState()) {
                Ui.attempt("Design View", () -> session.live().apply(version, List.of(edit)));
            }
        });
    }

    @Override
    public void run(String command) {
        String id = command.equals("undo") ? IWorkbenchCommandConstants.EDIT_UNDO : CascadePlugin.ID + "." + command;
        session.later(() -> {
            editor.getSite().getPage().activate(editor);
            try {
                editor.getSite().getService(IHandlerService.class).executeCommand(id, null);
            } catch (NotEnabledException nothingToUndo) {
                editor.getSite().getShell().getDisplay().beep();
            } catch (CommandException e) {
                CascadePlugin.log(e);
            }
        });
    }

    @Override
    public void wrote(Path file) {
        WorkspaceRefresh.of(file);
    }
}
