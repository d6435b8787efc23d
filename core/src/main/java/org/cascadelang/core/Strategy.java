package org.cascadelang.core;

/** How the inequality of the whole network is split up. */
public enum Strategy {
    /** One subsystem at a time; where a step fails, the last few are solved again together. */
    AUTO("auto"),
    /** One subsystem at a time, and nothing else. */
    SEQUENTIAL("sequential"),
    /** All subsystems at once. */
    JOINT("joint");

    private final String keyword;

    Strategy(String keyword) {
        this.keyword = keyword;
    }

    /** Returns the spelling in files and output. */
    public String keyword() {
        return keyword;
    }
}
