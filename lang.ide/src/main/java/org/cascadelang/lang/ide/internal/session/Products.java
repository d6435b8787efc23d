package org.cascadelang.lang.ide.internal.session;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.generator.internal.controllers.Changes;
import org.cascadelang.generator.internal.controllers.Controllers;
import org.cascadelang.generator.internal.report.Report;
import org.cascadelang.lang.ide.internal.api.Generated;
import org.cascadelang.lang.ide.internal.api.Refusal;
import org.cascadelang.lang.ide.internal.explain.Outcome;

/** What the user can have made from a solved file. */
final class Products {
    private Products() {}

    static Generated controllers(Outcome outcome, Path sourceFolder, Optional<String> packageName) {
        Result result = outcome.result()
                .filter(Result::isCertified)
                .orElseThrow(() -> refusal("Nothing was generated", outcome));
        try {
            Controllers controllers = Controllers.generate(
                    result, packageName.orElseGet(() -> Controllers.defaultPackage(result.network())));
            Changes changes = controllers.writeTo(sourceFolder);
            String main = Iterables.getLast(controllers.files().keySet());
            return new Generated(changes.folder().resolve(main), changes.summary());
        } catch (IOException | IllegalArgumentException e) {
            throw new Refusal("Nothing was generated: " + e.getMessage(), e);
        }
    }

    static String report(Outcome outcome, Monitor monitor) {
        return Report.html(outcome.result().orElseThrow(() -> refusal("There is no report", outcome)), monitor);
    }

    private static Refusal refusal(String what, Outcome outcome) {
        return new Refusal(what + " (" + outcome.status().label() + "). "
                + outcome.status().detail());
    }
}
