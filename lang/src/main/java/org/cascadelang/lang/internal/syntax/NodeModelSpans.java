package org.cascadelang.lang.internal.syntax;

import java.util.List;
import org.cascadelang.lang.cascade.CascadePackage.Literals;
import org.cascadelang.lang.internal.syntax.SyntaxTree.Span;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Reads the span of an element from Xtext's node model. */
final class NodeModelSpans {
    private static final List<EStructuralFeature> NAMES = List.of(
            Literals.REFERENCE__TARGET,
            Literals.SYMBOL__NAME,
            Literals.ASSIGNMENT__KEY,
            Literals.CALL__FUNCTION,
            Literals.INSTANCE__MODEL,
            Literals.ARGUMENT__PARAMETER,
            Literals.CASCADE_FILE__NAME);

    private NodeModelSpans() {}

    static Span of(EObject element) {
        INode node = NodeModelUtils.getNode(element);
        for (EStructuralFeature feature : NAMES) {
            if (feature.getEContainingClass().isInstance(element)) {
                for (INode name : NodeModelUtils.findNodesForFeature(element, feature)) {
                    return span(node, name, SyntaxTree.normalName(NodeModelUtils.getTokenText(name)));
                }
            }
        }
        for (ILeafNode leaf : node.getLeafNodes()) {
            if (!leaf.isHidden()) {
                return span(node, leaf, "");
            }
        }
        return new Span(0, 0, 0, 0, "");
    }

    private static Span span(INode whole, INode name, String text) {
        return new Span(whole.getOffset(), whole.getEndOffset(), name.getOffset(), name.getEndOffset(), text);
    }
}
