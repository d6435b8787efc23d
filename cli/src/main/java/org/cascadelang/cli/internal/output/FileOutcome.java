package org.cascadelang.cli.internal.output;

import java.util.Optional;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.Validation;

/**
 * All that a command found out about one file.
 *
 * @param file its name as the user gave it
 * @param study what was computed about its loop
 */
public record FileOutcome(String file, Validation validation, LoopStudy study) {
    public static FileOutcome of(String file, Validation validation) {
        return new FileOutcome(file, validation, LoopStudy.NONE);
    }

    public Optional<Result> certified() {
        return validation.result().filter(Result::isCertified);
    }
}
