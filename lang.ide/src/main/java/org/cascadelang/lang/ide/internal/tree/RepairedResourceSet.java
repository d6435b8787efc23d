package org.cascadelang.lang.ide.internal.tree;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cascadelang.lang.cascade.CascadeFactory;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.frontend.source.Encoding;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.internal.text.SyntaxRepair;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.jspecify.annotations.Nullable;

/** A file and its imports as Xtext resources. They are read as the editor has them, and mended before parsing. */
final class RepairedResourceSet extends XtextResourceSet {
    private final FileAccess files;
    private final Map<Resource, SourceText> sources = new HashMap<>();

    RepairedResourceSet(FileAccess files) {
        this.files = files;
    }

    CascadeFile parse(SourceText source) {
        Resource resource = createResource(URI.createFileURI(source.path().toString()), null);
        try {
            load(resource, source);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (resource.getContents().isEmpty()) {
            resource.getContents().add(CascadeFactory.eINSTANCE.createCascadeFile());
        }
        return (CascadeFile) resource.getContents().get(0);
    }

    /** An import is Cascade whatever its extension. */
    @Override
    public Resource createResource(URI uri, @Nullable String contentType) {
        Resource resource = XtextServices.get(IResourceFactory.class).createResource(uri);
        getResources().add(resource);
        return resource;
    }

    @Override
    protected void demandLoad(Resource resource) throws IOException {
        Path path = Path.of(resource.getURI().toFileString()).normalize();
        load(resource, new SourceText(path, Encoding.decode(files.read(path))));
    }

    private void load(Resource resource, SourceText source) throws IOException {
        sources.put(resource, source);
        resource.load(
                new ByteArrayInputStream(SyntaxRepair.of(source).getBytes(StandardCharsets.UTF_8)),
                Map.of(XtextResource.OPTION_ENCODING, StandardCharsets.UTF_8.name()));
    }

    /** Returns where an element stands in the real text, which may end before the mended one. */
    Location place(EObject element) {
        return place(element, NodeModelUtils.getNode(element));
    }

    /** Returns where the first value of an element's feature stands. */
    Optional<Location> place(EObject element, EStructuralFeature feature) {
        return NodeModelUtils.findNodesForFeature(element, feature).stream()
                .findFirst()
                .map(node -> place(element, node));
    }

    private Location place(EObject element, INode node) {
        SourceText source = Objects.requireNonNull(sources.get(element.eResource()));
        int length = source.text().length();
        return source.at(Math.min(node.getOffset(), length), Math.min(node.getEndOffset(), length));
    }
}
