package org.cascadelang.lang.internal.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;

/** Runs the checks of single elements on a file that is in no resource, or is imported. */
public final class ElementChecks {
    /** A name that a faulty statement meant to declare is no further error, so the statements come first. */
    private static final List<ProblemValidator> VALIDATORS =
            List.of(new StatementValidator(), new NameValidator(), new DeclarationValidator());

    private ElementChecks() {}

    public static void run(LinkedFile file, Consumer<Problem> report) {
        Map<Object, Object> context = new HashMap<>();
        for (ProblemValidator validator : VALIDATORS) {
            BasicDiagnostic found = new BasicDiagnostic();
            for (EObject element : file.tree().all(validator::checks)) {
                validator.validate(element, found, context);
                if (found.getSeverity() != BasicDiagnostic.OK) {
                    found.getChildren()
                            .forEach(diagnostic -> report.accept(((ProblemDiagnostic) diagnostic).problem()));
                    found = new BasicDiagnostic();
                }
            }
        }
    }
}
