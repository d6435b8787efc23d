package org.cascadelang.core;

/** How a subsystem got its storage and gains. */
public enum Step {
    /** Verified without new gains. */
    P1("P1"),
    /** Gains were designed for it. */
    P2("P2"),
    /** Solved together with its neighbours, after a step had failed. */
    REPAIR("repair"),
    /** Solved together with the whole network. */
    JOINT("joint"),
    /** Its gains come from a lock. */
    LOCKED("locked"),
    /** Its gains were tuned afterwards, to a cost or to keep a setting. */
    TUNED("tuned");

    private final String keyword;

    Step(String keyword) {
        this.keyword = keyword;
    }

    /** Returns the spelling in files and output. */
    public String keyword() {
        return keyword;
    }
}
