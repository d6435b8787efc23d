package org.cascadelang.lang.ui.internal.commands;

import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.jspecify.annotations.Nullable;

/** A command about the text of the active Cascade editor. */
abstract class EditorCommand extends AbstractHandler {
    private final String title;

    EditorCommand(String title) {
        this.title = title;
    }

    final String title() {
        return title;
    }

    abstract void run(ITextEditor editor, LiveText live, Span selection);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ITextEditor editor
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection selected) {
            Span selection = new Span(selected.getOffset(), selected.getLength());
            LiveText.of(editor).ifPresent(live -> Ui.attempt(title, () -> run(editor, live, selection)));
        }
        return null;
    }

    /** Eclipse asks the user what to do about a file that is read-only. */
    static boolean mayChange(IEditorPart editor) {
        return editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState();
    }
}
