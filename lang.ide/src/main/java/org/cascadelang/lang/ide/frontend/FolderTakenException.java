package org.cascadelang.lang.ide.frontend;

/** The folder holds the controllers of another file. The user may choose to {@link CodeSettings#replace} them. */
public final class FolderTakenException extends RefusedException {
    private static final long serialVersionUID = 1L;

    /** Refuses with this reason. */
    public FolderTakenException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
