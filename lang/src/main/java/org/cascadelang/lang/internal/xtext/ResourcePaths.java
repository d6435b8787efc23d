package org.cascadelang.lang.internal.xtext;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Relates EMF's resources to files. */
final class ResourcePaths {
    private ResourcePaths() {}

    /** Returns a resource's file; for one that is not saved, a name in the working folder. */
    static Path pathOf(Resource resource) {
        URI uri = resource.getURI();
        return Path.of(uri.isFile() ? uri.toFileString() : "untitled.cascade");
    }
}
