package org.cascadelang.lang.internal.checks;

import com.google.common.base.Throwables;
import java.util.stream.Stream;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.EValidatorRegistrar;

/** The base of the language's validators, whose checks report a {@link Problem} with its place and its fixes. */
public abstract class ProblemValidator extends AbstractDeclarativeValidator {
    /** Returns whether it has a check for elements of this class. Most elements of a large file have none. */
    final boolean checks(EClass kind) {
        return Stream.of(getClass().getDeclaredMethods())
                .anyMatch(method -> method.isAnnotationPresent(Check.class)
                        && method.getParameterTypes()[0].isAssignableFrom(kind.getInstanceClass()));
    }

    protected final LinkedFile file() {
        return LinkedFile.of(getCurrentObject());
    }

    protected final SyntaxTree tree() {
        return file().tree();
    }

    protected final SymbolTables names() {
        return file().names();
    }

    protected final void report(Problem problem) {
        getChain().add(new ProblemDiagnostic(problem, getCurrentObject(), checkType()));
    }

    private CheckType checkType() {
        return getCurrentMethod().getAnnotation(Check.class).value();
    }

    /** Only the validator that composes the others is registered. */
    @Override
    @SuppressWarnings("OverridesGuiceInjectableMethod")
    public void register(EValidatorRegistrar registrar) {}

    @Override
    public boolean isLanguageSpecific() {
        return false;
    }

    /** Xtext would swallow a NullPointerException, and a file with a check left out would pass for valid. */
    @Override
    protected void handleExceptionDuringValidation(Throwable fault) {
        Throwables.throwIfUnchecked(fault);
        throw new IllegalStateException(fault);
    }
}
