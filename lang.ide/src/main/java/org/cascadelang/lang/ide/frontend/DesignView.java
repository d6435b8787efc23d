package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;

/**
 * The Java side of the design view of one document. The editor shows {@link EditorServices#designViewPage()} in a
 * browser, and carries messages both ways without reading them.
 */
public interface DesignView extends AutoCloseable {
    /** Takes a message from the page. Returns at once. */
    void receive(String message);

    /** Selects the subsystem at the cursor, if there is one. Returns at once. */
    void cursorMoved(int offset);

    /** Shows what designing the gains anew would change in the lock. It is written when the user agrees there. */
    void previewLockUpdate();

    /** Stops all work for the view. */
    @Override
    void close();

    /** What the view needs of the editor. It is called on background threads. */
    interface Host {
        /** Hands a message to the page, in order. One that comes before the page has loaded may be dropped. */
        void post(String message);

        /** Selects a place in the text. */
        void reveal(Snapshot version, Span span);

        /** Makes an edit as one step to undo, unless the text has changed since this version. */
        void edit(Snapshot version, Edit edit);

        /** Runs the editor's own command {@code generate}, {@code lock}, {@code updateLock}, {@code simulate}, {@code handoff}, {@code export} or {@code undo}. */
        void run(String command);

        /** Hears that the view has written a file. */
        void wrote(Path file);
    }
}
