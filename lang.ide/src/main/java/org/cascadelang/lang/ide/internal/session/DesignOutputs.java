package org.cascadelang.lang.ide.internal.session;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.generator.Changes;
import org.cascadelang.generator.CodeOptions;
import org.cascadelang.generator.Controllers;
import org.cascadelang.generator.internal.report.Report;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;

/** What the user can have made from a solved file. */
final class DesignOutputs {
    private DesignOutputs() {}

    static GeneratedCode controllers(CheckedVersion outcome, Path sourceFolder, Optional<String> packageName) {
        Result result = outcome.result()
                .filter(Result::isCertified)
                .orElseThrow(() -> refusal("Nothing was generated", outcome));
        try {
            Controllers controllers = Controllers.generate(
                    result,
                    packageName.map(CodeOptions.DEFAULT::withPackage).orElse(CodeOptions.DEFAULT),
                    Monitor.NONE);
            Changes changes = controllers.writeTo(sourceFolder);
            return new GeneratedCode(changes.folder().resolve(controllers.mainFile()), changes.summary());
        } catch (IOException | IllegalArgumentException e) {
            throw new RefusedException("Nothing was generated: " + e.getMessage(), e);
        }
    }

    static String report(CheckedVersion outcome, Monitor monitor) {
        return Report.html(outcome.result().orElseThrow(() -> refusal("There is no report", outcome)), monitor);
    }

    private static RefusedException refusal(String what, CheckedVersion outcome) {
        return new RefusedException(what + " (" + outcome.status().label() + "). "
                + outcome.status().detail());
    }
}
