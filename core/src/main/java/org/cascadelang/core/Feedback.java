package org.cascadelang.core;

/** Which states a designed controller may read. */
public enum Feedback {
    /** Its own, and those of the subsystems that it is coupled with in either direction. */
    NEIGHBOURS("neighbours"),
    /** Only its own. */
    LOCAL("local"),
    /** None: the plant is verified as it stands, with any fixed gains. */
    NONE("none");

    private final String keyword;

    Feedback(String keyword) {
        this.keyword = keyword;
    }

    /** Returns the spelling in files and output. */
    public String keyword() {
        return keyword;
    }
}
