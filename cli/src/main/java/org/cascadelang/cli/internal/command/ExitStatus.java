package org.cascadelang.cli.internal.command;

import org.cascadelang.cli.internal.output.FileOutcome;

/** The exit statuses. With several files, the highest counts. */
final class ExitStatus {
    static final int DONE = 0;
    static final int NOT_CERTIFIED = 1;
    static final int INVALID = 2;
    static final int OUR_FAULT = 3;

    private ExitStatus() {}

    static int of(FileOutcome outcome) {
        return switch (outcome.validation().verdict()) {
            case CERTIFIED -> DONE;
            case IMPOSSIBLE, NO_LOCAL_CERTIFICATE, UNDECIDED -> NOT_CERTIFIED;
            case INVALID -> INVALID;
        };
    }
}
