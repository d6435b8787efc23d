package org.cascadelang.lang.internal.xtext;

import java.nio.file.Path;
import java.util.Optional;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.Validation;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.eval.FileEvaluation;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;

/** A file in an Xtext tool. Its syntax errors are worded as on the command line, and it can be evaluated and solved. */
public class CascadeResource extends XtextResource {
    /** Kept so that generating after validating solves only once. */
    private volatile @Nullable Result solved;

    @Override
    protected void addSyntaxErrors() {
        if (getParseResult().hasSyntaxErrors() && !isValidationDisabled()) {
            SourceText source = new SourceText(
                    ResourcePaths.pathOf(this), getParseResult().getRootNode().getText());
            SyntaxTree.parse(source, Monitor.NONE).problems().stream()
                    .filter(Problem::isError)
                    .forEach(problem -> getErrors().add(new SyntaxDiagnostic(problem)));
        }
    }

    /** Evaluates this resource's own model, and those of its imports. Data and locks are read from the disk. */
    Evaluation evaluate(CancelIndicator cancel) {
        SourceText source = CascadeLinker.rootOf(this)
                .map(LinkedFile::of)
                .orElseThrow()
                .tree()
                .source();
        EvaluationRequest request =
                EvaluationRequest.of(source.path(), source.text()).allowingLibrary();
        return new FileEvaluation(
                        ResourcePaths.fileOf(this).isPresent() ? request : request.ignoringLock(),
                        source,
                        monitor(cancel),
                        this::treeOf)
                .evaluate();
    }

    Validation solve(CancelIndicator cancel) {
        Evaluation evaluation = evaluate(cancel);
        Result known = solved;
        if (known != null && evaluation.network().equals(Optional.of(known.network()))) {
            return Validator.place(evaluation, known);
        }
        Validation validation = Validator.validate(evaluation, new Engine(), monitor(cancel));
        solved = validation.result().orElse(null);
        return validation;
    }

    static Monitor monitor(CancelIndicator cancel) {
        return new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancel.isCanceled();
            }
        };
    }

    private Optional<SyntaxTree> treeOf(Path file) {
        Resource holder = file.equals(ResourcePaths.pathOf(this))
                ? this
                : getResourceSet() == null ? null : getResourceSet().getResource(ResourcePaths.uriOf(file), false);
        return CascadeLinker.rootOf(holder).flatMap(LinkedFile::find).map(LinkedFile::tree);
    }

    private static final class SyntaxDiagnostic extends AbstractDiagnostic {
        private final Problem problem;

        SyntaxDiagnostic(Problem problem) {
            this.problem = problem;
        }

        @Override
        protected @Nullable INode getNode() {
            return null;
        }

        @Override
        public String getCode() {
            return problem.code();
        }

        @Override
        public String[] getData() {
            return new String[0];
        }

        @Override
        public String getMessage() {
            return problem.message();
        }

        @Override
        public int getOffset() {
            return problem.location().start();
        }

        @Override
        public int getLength() {
            return problem.location().length();
        }

        @Override
        public int getLine() {
            return problem.location().line();
        }

        @Override
        public int getColumn() {
            return problem.location().column();
        }

        @Override
        public int getLineEnd() {
            return problem.location().after().line();
        }

        @Override
        public int getColumnEnd() {
            return problem.location().after().column();
        }
    }
}
