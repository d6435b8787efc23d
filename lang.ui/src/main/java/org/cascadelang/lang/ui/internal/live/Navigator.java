package org.cascadelang.lang.ui.internal.live;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.lang.ide.frontend.FileSpan;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.SourceFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.AbstractTextEditor;
import org.eclipse.ui.texteditor.ITextEditor;

/** Takes the user to places in Cascade files. */
public final class Navigator {
    private Navigator() {}

    /** Returns the file of a place that was found in a text. */
    public static Optional<SourceFile> fileOf(FileSpan place, LiveText asked) {
        return place.otherFile().map(SourceFile::of).or(asked::file);
    }

    public static void reveal(SourceFile file, Span span) {
        if (Adapters.adapt(file.open(), ITextEditor.class) instanceof AbstractTextEditor editor) {
            editor.selectAndReveal(span.offset(), span.length());
        }
    }

    /** Lets searches for a name look in every open project, and in what is linked into it. */
    public static void searchOpenProjects() {
        List<Path> folders = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .accept(
                            member -> {
                                if (member.isAccessible()
                                        && (member.getType() == IResource.PROJECT || member.isLinked())) {
                                    Optional.ofNullable(member.requestResource().getLocation())
                                            .ifPresent(location -> folders.add(
                                                    location.toFile().toPath()));
                                }
                                return member.isAccessible();
                            },
                            IResource.NONE);
        } catch (CoreException e) {
            CascadePlugin.log(e);
        }
        CascadePlugin.get().documents().setFolders(folders);
    }
}
