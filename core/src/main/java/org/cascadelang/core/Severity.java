package org.cascadelang.core;

/** How much a message matters. */
public enum Severity {
    /** There is no certificate. */
    ERROR("error"),
    /** The result holds, but deserves a look. */
    WARNING("warning"),
    /** Something useful to know. */
    INFO("info");

    private final String keyword;

    Severity(String keyword) {
        this.keyword = keyword;
    }

    /** Returns the spelling in files and output. */
    public String keyword() {
        return keyword;
    }
}
