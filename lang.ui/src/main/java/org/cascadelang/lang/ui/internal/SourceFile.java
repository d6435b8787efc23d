package org.cascadelang.lang.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.URIUtil;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;

/**
 * A {@code .cascade} file on the disk.
 *
 * @param resource absent if the file is outside the workspace
 */
public record SourceFile(Path path, Optional<IFile> resource) {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    public static Optional<SourceFile> of(IFile file) {
        return Optional.ofNullable(file.getLocation())
                .map(location -> new SourceFile(location.toFile().toPath(), Optional.of(file)));
    }

    public static SourceFile of(Path path) {
        Optional<IFile> resource = Arrays.stream(
                        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .findFirst();
        return new SourceFile(path, resource);
    }

    /** Returns the file behind an editor's document. A revision from a history has none. */
    public static Optional<SourceFile> of(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null) {
            return Optional.empty();
        }
        if (buffer.getAnnotationModel() instanceof ResourceMarkerAnnotationModel) {
            return of(ResourcesPlugin.getWorkspace().getRoot().getFile(buffer.getLocation()));
        }
        return Optional.ofNullable(buffer.getFileStore())
                .map(store -> URIUtil.toPath(store.toURI()))
                .map(location -> new SourceFile(location.toFile().toPath(), Optional.empty()));
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Asks about the file and its imports as they are saved, whatever the editors hold. */
    public <T> T withSaved(Function<OpenDocument, T> question) {
        try (Workspace saved = EditorServices.newWorkspace()) {
            String text = Encoding.decode(Files.readAllBytes(path));
            return question.apply(saved.open(Optional.of(path), text, latest -> {}));
        } catch (IOException e) {
            throw new RefusedException("Cannot read " + path + ".", e);
        }
    }

    /** Opens a Cascade file in our editor, and a data file in whichever suits it. */
    public IEditorPart open() {
        try {
            IWorkbenchPage page = Ui.page();
            if (!name().endsWith(".cascade")) {
                return IDE.openEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(path.toUri()));
            }
            return resource.isPresent()
                    ? IDE.openEditor(page, resource.get(), GENERIC_EDITOR)
                    : IDE.openEditor(page, path.toUri(), GENERIC_EDITOR, true);
        } catch (PartInitException e) {
            throw new RefusedException("Cannot open " + path + ": " + e.getMessage(), e);
        }
    }
}
