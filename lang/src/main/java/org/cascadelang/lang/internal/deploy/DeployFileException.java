package org.cascadelang.lang.internal.deploy;

/** A lock, hand-off or reply that cannot be read. The message is a predicate: put the file's name before it. */
public final class DeployFileException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String code;

    DeployFileException(String code, String message) {
        super(message);
        this.code = code;
    }

    /** Returns the diagnostic's code. */
    public String code() {
        return code;
    }
}
