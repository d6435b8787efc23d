package org.cascadelang.lang.internal.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.cascadelang.lang.cascade.CascadePackage;
import org.cascadelang.lang.services.CascadeGrammarAccess;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.service.GrammarProvider;

/** The compiled grammar, loaded without an injector. */
final class Grammar extends GrammarProvider {
    private static final String FILE = "/org/cascadelang/lang/Cascade.xtextbin";

    static final CascadeGrammarAccess ACCESS = new CascadeGrammarAccess(new Grammar());

    private Grammar() {
        super(null, null);
    }

    @Override
    public org.eclipse.xtext.Grammar getGrammar(Object requestor) {
        ResourceSet resources = new ResourceSetImpl();
        for (EPackage model : new EPackage[] {XtextPackage.eINSTANCE, CascadePackage.eINSTANCE}) {
            resources.getPackageRegistry().put(model.getNsURI(), model);
        }
        Resource resource = new BinaryResourceImpl(URI.createURI("classpath:" + FILE));
        resources.getResources().add(resource);
        try (InputStream bytes = Objects.requireNonNull(Grammar.class.getResourceAsStream(FILE), FILE)) {
            resource.load(bytes, null);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        // Resolving lazily would write to a model that all threads share.
        EcoreUtil.resolveAll(resource);
        return (org.eclipse.xtext.Grammar) resource.getContents().get(0);
    }
}
