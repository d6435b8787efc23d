package org.cascadelang.lang.internal.xtext;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Relates EMF's resources to files. */
final class ResourcePaths {
    private ResourcePaths() {}

    /** Returns the local file of a resource, which may have a URI in Eclipse's workspace. */
    static Optional<Path> fileOf(Resource resource) {
        URI uri = resource.getURI() == null ? null : CommonPlugin.resolve(resource.getURI());
        return uri != null && uri.isFile() ? Optional.of(Path.of(uri.toFileString())) : Optional.empty();
    }

    /** Returns a resource's file; for one that is not saved, a name in the working folder. */
    static Path pathOf(Resource resource) {
        return fileOf(resource).orElse(Path.of("untitled.cascade"));
    }

    /** Returns the URI under which an imported file is loaded. */
    static URI uriOf(Path file) {
        return URI.createFileURI(file.toString());
    }
}
