package org.cascadelang.lang;

import com.google.inject.Binder;
import org.cascadelang.lang.internal.scoping.CascadeScopeProvider;
import org.cascadelang.lang.internal.xtext.CascadeFormatter;
import org.cascadelang.lang.internal.xtext.CascadeGenerator;
import org.cascadelang.lang.internal.xtext.CascadeLinker;
import org.cascadelang.lang.internal.xtext.CascadeResource;
import org.cascadelang.lang.internal.xtext.CascadeValidator;
import org.cascadelang.lang.internal.xtext.CascadeValueConverters;
import org.cascadelang.lang.internal.xtext.SpacingAwareParser;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.DispatchingProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** Binds the language's services for Xtext. */
public class CascadeRuntimeModule extends AbstractCascadeRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return SpacingAwareParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return CascadeValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return CascadeScopeProvider.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return CascadeLinker.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return CascadeResource.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends CascadeValidator> bindCascadeValidator() {
        return CascadeValidator.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return ResourceValidatorImpl.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return CascadeGenerator.class;
    }

    @Override
    public void configureRuntimeEncodingProvider(Binder binder) {
        binder.bind(IEncodingProvider.class)
                .annotatedWith(DispatchingProvider.Runtime.class)
                .toInstance(uri -> "UTF-8");
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return CascadeFormatter.class;
    }
}
