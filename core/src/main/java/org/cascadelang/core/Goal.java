package org.cascadelang.core;

/** What a certificate shows, as a bound {@code dV/dt <= supply(w, y)} on the growth of the stored energy. */
public enum Goal {
    /** The supply is {@code w'y - inputIndex w'w - outputIndex y'y}, and every motion dissipates. */
    STRICTLY_PASSIVE("strictlyPassive"),
    /** The same supply, but lossless motions are allowed, to a tolerance that the result states. */
    PASSIVE("passive"),
    /** Without disturbances, every motion dies out. */
    STABLE("stable"),
    /** The supply is {@code (gamma^2 w'w - y'y) / 2}. */
    L2_GAIN("l2Gain");

    private final String keyword;

    Goal(String keyword) {
        this.keyword = keyword;
    }

    /** Returns the spelling in {@code .cascade} files and JSON. */
    public String keyword() {
        return keyword;
    }
}
