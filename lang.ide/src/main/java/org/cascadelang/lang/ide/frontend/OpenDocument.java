package org.cascadelang.lang.ide.frontend;

/** One open text. Each version of it is parsed once and solved at most once, in the background. */
public interface OpenDocument extends AutoCloseable {
    /** Makes this the latest text and cancels the work on the one before. Returns at once. */
    void update(String text);

    /** Returns the latest version. Returns at once. */
    Snapshot snapshot();

    /** Gives up on the running solve. The latest version then has no verdict, and the next one is solved again. */
    void stopSolving();

    /** Starts a design view that follows this document, until it is closed. */
    DesignView openView(DesignView.Host host);

    /** Stops all work. Files that import this one go back to reading it from the disk. */
    @Override
    void close();

    /** Hears about the latest version of a document. */
    @FunctionalInterface
    interface Listener {
        /**
         * Says that the problems, status or hints are new: the text was checked, the solver answered, or a figure was
         * added when idle. Called on a background thread, in order, and never for a version that was already replaced.
         */
        void changed(Snapshot latest);
    }
}
