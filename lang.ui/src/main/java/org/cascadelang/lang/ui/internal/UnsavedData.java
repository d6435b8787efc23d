package org.cascadelang.lang.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;

/** Tells the checker what the editors of data files hold while it is not saved. */
final class UnsavedData implements IFileBufferListener {
    private final Workspace documents;
    private final Map<IFileBuffer, Runnable> stops = new ConcurrentHashMap<>();

    UnsavedData(Workspace documents) {
        this.documents = documents;
    }

    void start() {
        FileBuffers.getTextFileBufferManager().addFileBufferListener(this);
        Arrays.stream(FileBuffers.getTextFileBufferManager().getFileBuffers())
                .forEach(buffer -> dirtyStateChanged(buffer, buffer.isDirty()));
    }

    void stop() {
        FileBuffers.getTextFileBufferManager().removeFileBufferListener(this);
        stops.keySet().forEach(this::bufferDisposed);
    }

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean dirty) {
        bufferDisposed(buffer);
        if (dirty && buffer instanceof ITextFileBuffer open && open.getDocument() != null) {
            SourceFile.of(open.getDocument())
                    .filter(file -> !file.name().endsWith(".cascade"))
                    .ifPresent(file -> follow(open, file.path()));
        }
    }

    /** Every text editor's edits come here, so the text is copied only if a checked file reads it. */
    private void follow(ITextFileBuffer buffer, Path file) {
        IDocument text = buffer.getDocument();
        IDocumentListener edits =
                DocumentListeners.afterEdit(event -> documents.setUnsaved(file, Optional.of(text::get)));
        text.addDocumentListener(edits);
        documents.setUnsaved(file, Optional.of(text::get));
        stops.put(buffer, () -> {
            text.removeDocumentListener(edits);
            documents.setUnsaved(file, Optional.empty());
        });
    }

    @Override
    public void bufferDisposed(IFileBuffer buffer) {
        Optional.ofNullable(stops.remove(buffer)).ifPresent(Runnable::run);
    }

    @Override
    public void bufferCreated(IFileBuffer buffer) {}

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean validated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
}
