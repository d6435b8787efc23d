package org.cascadelang.lang.ui.internal.commands;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Ui;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** A command about the file of the active editor, or about the files selected in a view. */
abstract class FileCommand extends AbstractHandler {
    abstract void run(SourceFile file);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        List<SourceFile> files = files(event);
        if (!files.isEmpty() && offerToSave()) {
            files.forEach(this::run);
        }
        return null;
    }

    private static List<SourceFile> files(ExecutionEvent event) {
        if (HandlerUtil.getActivePart(event) instanceof IEditorPart editor) {
            return LiveText.of(editor).flatMap(LiveText::file).stream().toList();
        }
        return Arrays.stream(HandlerUtil.getCurrentStructuredSelection(event).toArray())
                .map(selected -> Adapters.adapt(selected, IFile.class))
                .filter(Objects::nonNull)
                .flatMap(file -> SourceFile.of(file).stream())
                .toList();
    }

    /** What leaves the editor is made from saved files, so that it can be made again. Returns false on Cancel. */
    private static boolean offerToSave() {
        Set<LiveText> offered = new HashSet<>();
        return Ui.editors()
                .filter(editor -> editor.isDirty()
                        && LiveText.of(editor).filter(offered::add).isPresent())
                .toList()
                .stream()
                .allMatch(editor -> editor.getSite().getPage().saveEditor(editor, true));
    }
}
