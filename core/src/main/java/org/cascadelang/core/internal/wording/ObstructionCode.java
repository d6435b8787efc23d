package org.cascadelang.core.internal.wording;

import java.util.Locale;

/** The reasons for which a goal can be proved impossible. The names are stable, and docs/diagnostics.md explains each. */
public enum ObstructionCode {
    PORT_WRONG_SIGN,
    PORT_NOT_DIRECT,
    PORTS_NOT_RECIPROCAL,
    PORT_UNPAIRED,
    FEEDTHROUGH_TOO_SMALL,
    FEEDTHROUGH_ABOVE_GAMMA,
    NO_DAMPING,
    COUPLING_TOO_STRONG,
    UNREACHABLE_MODE,
    FIXED_ZERO;

    /** Returns the spelling in messages, such as {@code no-damping}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
