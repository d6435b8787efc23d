package org.cascadelang.core;

/** The answer about a network. */
public enum Verdict {
    /** The storage and the gains passed the independent check. */
    CERTIFIED("certified"),
    /** Proved: no feedback that the design allows reaches the goal, with any storage. */
    IMPOSSIBLE("impossible"),
    /** No block-diagonal storage exists. The plant may still meet the goal. */
    NO_LOCAL_CERTIFICATE("noLocalCertificate"),
    /** Neither a certificate nor evidence against one was found. */
    UNDECIDED("undecided"),
    /** The input has errors. The engine answers this only for a hand-off or reply that does not fit the design. */
    INVALID("invalid");

    private final String keyword;

    Verdict(String keyword) {
        this.keyword = keyword;
    }

    /** Returns the spelling in files and output. */
    public String keyword() {
        return keyword;
    }
}
