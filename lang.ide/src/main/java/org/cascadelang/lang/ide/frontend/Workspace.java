package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The open documents of one editor. An import reads an open document's text rather than the disk. */
public interface Workspace extends AutoCloseable {
    /**
     * Opens a document and starts to check it.
     *
     * @param file where it is stored; empty for a text that was never saved
     */
    OpenDocument open(Optional<Path> file, String text, OpenDocument.Listener listener);

    /** Checks again each document that imports, loads or is locked by a file that was made, changed or deleted. */
    void fileChanged(Path file);

    /**
     * Says that a data file has been edited and not saved, or with no text, that it is to be read from the disk again.
     * The text is asked for, on any thread, only if a document reads the file.
     */
    void setUnsaved(Path file, Optional<Supplier<String>> text);

    /** Sets the folders whose {@code .cascade} files are searched for references, besides the open documents. */
    void setFolders(List<Path> folders);

    /** Returns the bundled examples that need no other file. */
    List<Example> examples();

    /** Closes all documents and ends the background threads. */
    @Override
    void close();
}
