package org.cascadelang.cli.internal.command;

/** How much a command wants to know of a certified result. */
enum AnalysisDepth {
    /** Only the certificate. */
    CERTIFICATE,
    /** Also the longest safe period, where that is cheap. */
    PERIOD,
    /** The longest safe period and the passivity indices, whatever they cost. */
    INDICES
}
