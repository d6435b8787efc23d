package org.cascadelang.lang.ide.internal.tree;

import com.google.inject.Injector;
import org.cascadelang.lang.CascadeStandaloneSetup;
import org.eclipse.xtext.resource.IResourceServiceProvider;

/** Xtext's services for the language. They take a while to set up, which happens when they are first needed. */
public final class XtextServices {
    private static final Injector INJECTOR = new CascadeStandaloneSetup().createInjectorAndDoEMFRegistration();

    private XtextServices() {}

    /** Returns the registry in which the language is found by its file extension. */
    public static IResourceServiceProvider.Registry registry() {
        return get(IResourceServiceProvider.Registry.class);
    }

    static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }
}
