package org.cascadelang.lang.ide.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.lang.cascade.Block;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.cascade.CascadePackage;
import org.cascadelang.lang.cascade.Container;
import org.cascadelang.lang.cascade.Design;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Subsystem;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.FileAccess;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;

/**
 * A file's linked syntax tree, of half-typed text too. EMF links and caches as it is read, so only one thread at a time
 * may use a tree or its elements.
 */
public final class ParsedDocument {
    private final SourceText source;
    private final RepairedResourceSet resources;
    private final CascadeFile root;
    private final SymbolTables names;
    private final NameOccurrences collector;
    private @Nullable List<NameOccurrence> mentions;

    /** Parses a text. Its imports are read through {@code files}. */
    public ParsedDocument(SourceText source, FileAccess files) {
        this.source = source;
        resources = new RepairedResourceSet(files);
        root = resources.parse(source);
        names = SymbolTables.of(root);
        collector = new NameOccurrences(resources, names);
    }

    public SourceText source() {
        return source;
    }

    public CascadeFile root() {
        return root;
    }

    public SymbolTables names() {
        return names;
    }

    public Location place(EObject element) {
        return resources.place(element);
    }

    /** Returns where the name of a declaration stands, which may be in an imported file. */
    public Location namePlace(Symbol symbol) {
        return resources.place(symbol, CascadePackage.Literals.SYMBOL__NAME).orElseGet(() -> place(symbol));
    }

    /** Returns the names in the statements that parse, in the order of the text. */
    public List<NameOccurrence> mentions() {
        if (mentions == null) {
            mentions = collector.in(root);
        }
        return mentions;
    }

    /** Returns the name that a cursor touches. In a broken statement, its meaning is taken from what is in scope. */
    public Optional<NameOccurrence> mentionAt(int offset) {
        return mentions().stream()
                .filter(mention -> mention.place().touches(offset))
                .findFirst()
                .or(() -> unparsedNames().stream()
                        .filter(name -> name.touches(offset))
                        .findFirst()
                        .flatMap(this::guess));
    }

    /** Returns the names that are not among the mentions, because they are unknown or their statement is broken. */
    public List<Location> unparsedNames() {
        Set<Integer> parsed =
                mentions().stream().map(mention -> mention.place().start()).collect(Collectors.toSet());
        Tokens tokens = Syntax.parserTokens(source.text());
        return IntStream.range(0, tokens.size())
                .filter(i -> tokens.kind(i) == TokenKind.NAME && !parsed.contains(tokens.start(i)))
                .mapToObj(i -> source.at(tokens.start(i), tokens.end(i)))
                .toList();
    }

    private Optional<NameOccurrence> guess(Location name) {
        List<Map<String, Symbol>> tables = new ArrayList<>(valuesAt(name.start()));
        tables.add(names.subsystems());
        tables.addAll(names.models());
        return Optional.ofNullable(SymbolTables.find(tables, Syntax.normalName(name.text())))
                .map(symbol -> new NameOccurrence(name, kindOf(symbol), collector.declarations(List.of(symbol))));
    }

    /** Returns the params, arguments, loop variables and signals that are visible at an offset, innermost first. */
    public List<Map<String, Symbol>> valuesAt(int offset) {
        Container block = blockAt(offset);
        return names.values(
                block.getStatements().isEmpty() ? block : block.getStatements().get(0), true);
    }

    /** Returns the innermost block whose braces are around an offset, or else the file. */
    public Container blockAt(int offset) {
        ICompositeNode whole = NodeModelUtils.getNode(root);
        // The character before the cursor is in the block from its opening brace up to its closing one.
        INode leaf = whole == null || offset == 0
                ? null
                : NodeModelUtils.findLeafNodeAtOffset(whole.getRootNode(), offset - 1);
        for (EObject inner = NodeModelUtils.findActualSemanticObjectFor(leaf);
                inner != null;
                inner = inner.eContainer()) {
            if (inner instanceof Block block) {
                INode node = NodeModelUtils.getNode(block);
                if (node.getOffset() < offset && offset < node.getEndOffset()) {
                    return block;
                }
            }
        }
        return root;
    }

    /** Returns the design, subsystem or model that an element is part of, or else the file. */
    public static EObject ownerOf(EObject element) {
        EObject owner = element;
        while (owner.eContainer() != null
                && !(owner instanceof Design || owner instanceof Subsystem || owner instanceof Model)) {
            owner = owner.eContainer();
        }
        return owner;
    }

    public static boolean isInDesign(EObject element) {
        return ownerOf(element) instanceof Design;
    }

    public static ElementKind kindOf(Symbol symbol) {
        return NameOccurrences.kindOf(symbol);
    }
}
