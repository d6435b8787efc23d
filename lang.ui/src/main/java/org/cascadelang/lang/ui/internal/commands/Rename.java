package org.cascadelang.lang.ui.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.FileSpan;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.cascadelang.lang.ui.internal.Tasks;
import org.cascadelang.lang.ui.internal.live.Edits;
import org.cascadelang.lang.ui.internal.live.LiveText;
import org.cascadelang.lang.ui.internal.live.Navigator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;

/** Renames what is at the cursor. Other files that use it are opened and left unsaved, for the user to look at. */
public final class Rename extends EditorCommand {
    public Rename() {
        super("Rename");
    }

    @Override
    void run(ITextEditor editor, LiveText live, Span selection) {
        Snapshot version = live.snapshot();
        Navigator.searchOpenProjects();
        Tasks.run(
                title(),
                monitor -> version.renameable(selection.offset())
                        .orElseThrow(() -> new RefusedException("There is no name at the cursor that can be renamed.")),
                name -> askForName(editor, version.text().substring(name.offset(), name.end()))
                        .ifPresent(newName -> Tasks.run(
                                title(),
                                monitor -> version.rename(name.offset(), newName),
                                places -> write(editor, places, newName))));
    }

    private Optional<String> askForName(IEditorPart editor, String name) {
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), title(), "New name:", name, null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /** Changes all of the files or none. */
    private static void write(IEditorPart origin, List<FileSpan> places, String newName) {
        Map<IDocument, List<Edit>> edits = new LinkedHashMap<>();
        Map<IDocument, String> names = new LinkedHashMap<>();
        places.stream().collect(Collectors.groupingBy(FileSpan::otherFile)).forEach((file, here) -> {
            IEditorPart editor = file.map(other -> SourceFile.of(other).open()).orElse(origin);
            IDocument text = LiveText.of(editor)
                    .map(LiveText::text)
                    .filter(shown -> shown.get().equals(here.get(0).text()) && mayChange(editor))
                    .orElseThrow(() -> new RefusedException(
                            "Nothing was renamed: " + editor.getTitle() + " has changed meanwhile, or is read-only."));
            names.put(text, editor.getTitle());
            edits.put(
                    text,
                    here.stream().map(place -> new Edit(place.span(), newName)).toList());
        });
        edits.forEach(Edits::apply);
        LinkedUndo.link(names);
        origin.getSite().getPage().activate(origin);
    }
}
