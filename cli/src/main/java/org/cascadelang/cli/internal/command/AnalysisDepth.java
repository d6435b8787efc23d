package org.cascadelang.cli.internal.command;

/** How much a command wants to know of a certified result. */
enum AnalysisDepth {
    /** Only the certificate. */
    CERTIFICATE,
    /** Also the longest safe period and delay and the slowest pole, where they are cheap. */
    PERIOD,
    /** These, the responses, the margins and the passivity indices, whatever they cost. */
    INDICES
}
