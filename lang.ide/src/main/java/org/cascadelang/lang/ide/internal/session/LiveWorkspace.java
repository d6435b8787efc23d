package org.cascadelang.lang.ide.internal.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.cascadelang.lang.ide.frontend.Example;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Workspace;

/** Checks and solves the open documents on background threads, and again when a file that they read changes. */
public final class LiveWorkspace implements Workspace {
    /** Editors do not report changes outside their own folders, and some report none. */
    private static final Duration POLL_INTERVAL = Duration.ofMillis(500);

    private final BackgroundThreads background = new BackgroundThreads();
    private final List<LiveDocument> documents = new CopyOnWriteArrayList<>();
    private final WorkspaceFiles files = new WorkspaceFiles(documents);
    private final Supplier<NetworkSolver> engines;

    /** Starts without documents. */
    public LiveWorkspace() {
        this(NetworkSolver::create);
    }

    /** Takes the maker of an engine for each document. */
    public LiveWorkspace(Supplier<NetworkSolver> engines) {
        this.engines = engines;
        background.after(POLL_INTERVAL, this::poll);
    }

    @Override
    public OpenDocument open(Optional<Path> file, String text, OpenDocument.Listener listener) {
        LiveDocument document =
                new LiveDocument(this, file.map(WorkspaceFiles::canonical), text, engines.get(), listener);
        documents.add(document);
        document.start();
        return document;
    }

    @Override
    public void fileChanged(Path file) {
        Path changed = WorkspaceFiles.canonical(file);
        documents.forEach(document -> document.refreshIf(reads -> reads.includes(changed)));
    }

    @Override
    public void setUnsaved(Path file, Optional<Supplier<String>> text) {
        files.setUnsaved(file, text);
        fileChanged(file);
    }

    @Override
    public void setFolders(List<Path> folders) {
        files.setFolders(folders);
    }

    @Override
    public List<Example> examples() {
        return Examples.bundled();
    }

    @Override
    public void close() {
        documents.forEach(LiveDocument::close);
        background.close();
    }

    BackgroundThreads background() {
        return background;
    }

    NetworkSolver newEngine() {
        return engines.get();
    }

    WorkspaceFiles files() {
        return files;
    }

    /** Hears that a document was opened, edited or closed, which changes what its importers read. */
    void bufferChanged(LiveDocument changed) {
        changed.file()
                .ifPresent(file -> documents.stream()
                        .filter(document -> !document.equals(changed))
                        .forEach(document -> document.refreshIf(reads -> reads.includes(file))));
    }

    void closed(LiveDocument document) {
        if (documents.remove(document)) {
            bufferChanged(document);
        }
    }

    private void poll() {
        documents.forEach(document -> document.refreshIf(TrackedFileAccess::changedOnDisk));
        background.after(POLL_INTERVAL, this::poll);
    }
}
