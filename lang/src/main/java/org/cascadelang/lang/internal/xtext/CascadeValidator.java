package org.cascadelang.lang.internal.xtext;

import com.google.inject.Inject;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage;
import org.cascadelang.lang.frontend.Validation;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.checks.DeclarationValidator;
import org.cascadelang.lang.internal.checks.ElementChecks;
import org.cascadelang.lang.internal.checks.NameValidator;
import org.cascadelang.lang.internal.checks.ProblemValidator;
import org.cascadelang.lang.internal.checks.StatementValidator;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.ComposedChecks;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** The language's validator: the checks of single elements, then those that need values, and last the solver. */
@ComposedChecks(validators = {StatementValidator.class, NameValidator.class, DeclarationValidator.class})
public class CascadeValidator extends ProblemValidator {
    /** Evaluates the file, which checks shapes, weights, sensors and all else that depends on values. */
    @Check(CheckType.FAST)
    public void checkValues(CascadeFile file) {
        Set<Problem> ofElements = new HashSet<>();
        ElementChecks.run(file(), ofElements::add);
        ask(file, CascadeResource::evaluate).problems().stream()
                .filter(problem -> !ofElements.contains(problem))
                .forEach(this::report);
    }

    /** Solves the paper's problems P1 and P2, subsystem by subsystem, and marks those at which they fail. */
    @Check(CheckType.NORMAL)
    public void checkCertificate(CascadeFile file) {
        Validation validation = ask(file, CascadeResource::solve);
        validation.problems().stream()
                .skip(validation.evaluation().problems().size())
                .forEach(this::report);
    }

    private <T> T ask(CascadeFile file, BiFunction<CascadeResource, CancelIndicator, T> question) {
        try {
            return question.apply(
                    (CascadeResource) file.eResource(),
                    getContext().get(CancelableDiagnostician.CANCEL_INDICATOR) instanceof CancelIndicator cancel
                            ? cancel
                            : CancelIndicator.NullImpl);
        } catch (CancellationException cancelled) {
            throw new OperationCanceledError(cancelled);
        }
    }

    /** After a syntax error the model is the parser's guess, and checking it would only add errors that follow. */
    @Override
    protected boolean isResponsible(Map<Object, Object> context, EObject element) {
        return element.eResource() instanceof CascadeResource
                && LinkedFile.find(element)
                        .filter(file -> !file.tree().hasErrors())
                        .isPresent();
    }

    @Inject
    @Override
    public void register(EValidatorRegistrar registrar) {
        registrar.register(CascadePackage.eINSTANCE, this);
    }
}
