package org.cascadelang.cli.internal.output;

import java.util.Optional;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.Indices;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.lang.frontend.Validation;

/**
 * All that a command found out about one file.
 *
 * @param file its name as the user gave it
 * @param limit on the sampling period, if it was computed
 * @param indices of the closed loop, if they were asked for and it has any
 */
public record FileOutcome(String file, Validation validation, Optional<PeriodLimit> limit, Optional<Indices> indices) {
    public static FileOutcome of(String file, Validation validation) {
        return new FileOutcome(file, validation, Optional.empty(), Optional.empty());
    }

    public Optional<Result> certified() {
        return validation.result().filter(Result::isCertified);
    }
}
