package org.cascadelang.lang.internal.source;

/** What a file may ask for. */
public final class InputLimits {
    public static final int SUBSYSTEMS = 200_000;

    public static final int RANGES = 100_000;

    public static final int STATES = 300;

    /** So that a matrix with a row and a column for each is within the next limit. */
    public static final int CONTROLS = 3000;

    public static final int MATRIX_ENTRIES = 10_000_000;
    /** The entries of all matrices that the plant and the file's params hold. Refusing more beats filling the memory. */
    public static final int KEPT_ENTRIES = 100_000_000;

    /** Ordered pairs of subsystems. */
    public static final int COUPLINGS = 2_000_000;

    public static final int ITERATIONS = 10_000_000;
    public static final int NESTING = 100;

    /** The multiplications and additions of one evaluation, so that no file computes for long. */
    public static final long OPERATIONS = 10_000_000_000L;

    /** More problems than this help nobody. */
    public static final int PROBLEMS = 100;

    private InputLimits() {}

    /** Returns the message for a file that Java's memory cannot hold. */
    public static String outOfMemory() {
        return "the plant passes the limit of " + Runtime.getRuntime().maxMemory() / (1024 * 1024)
                + " MB of memory; make it smaller, or give Java more with -Xmx";
    }
}
