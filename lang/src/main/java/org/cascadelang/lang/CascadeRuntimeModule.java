package org.cascadelang.lang;

import org.cascadelang.lang.internal.xtext.CascadeFormatter;
import org.cascadelang.lang.internal.xtext.CascadeResourceValidator;
import org.cascadelang.lang.internal.xtext.CascadeScopeProvider;
import org.cascadelang.lang.internal.xtext.CascadeValueConverters;
import org.cascadelang.lang.internal.xtext.SpacingAwareParser;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.IResourceValidator;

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

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return CascadeResourceValidator.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return CascadeFormatter.class;
    }
}
