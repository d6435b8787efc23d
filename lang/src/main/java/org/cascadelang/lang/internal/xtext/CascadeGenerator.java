package org.cascadelang.lang.internal.xtext;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.cascadelang.core.Result;
import org.cascadelang.generator.CodeOptions;
import org.cascadelang.generator.Controllers;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.service.OperationCanceledError;
import org.eclipse.xtext.util.CancelIndicator;

/** Generates the Java controllers of a certified file. For any other it generates nothing, and the validator says why. */
public class CascadeGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        if (!(resource instanceof CascadeResource file)
                || CascadeLinker.rootOf(file).isEmpty()) {
            return;
        }
        CancelIndicator cancel = Objects.requireNonNullElse(context.getCancelIndicator(), CancelIndicator.NullImpl);
        try {
            file.solve(cancel).result().filter(Result::isCertified).ifPresent(result -> {
                Controllers controllers =
                        Controllers.generate(result, CodeOptions.DEFAULT, CascadeResource.monitor(cancel));
                String folder = controllers.packageName().replace('.', '/');
                controllers.files().forEach((name, text) -> files.generateFile(folder + "/" + name, text));
            });
        } catch (CancellationException cancelled) {
            throw new OperationCanceledError(cancelled);
        }
    }
}
