package org.cascadelang.lang.internal.data;

/** A data file cannot be read as a matrix. The message names the file and is meant for the user. */
public final class DataFileException extends Exception {
    private static final long serialVersionUID = 1;

    DataFileException(String message) {
        super(message);
    }

    DataFileException(String message, Throwable cause) {
        super(message, cause);
    }
}
