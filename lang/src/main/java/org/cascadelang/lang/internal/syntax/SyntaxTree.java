package org.cascadelang.lang.internal.syntax;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.CascadeFactory;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.parser.IParseResult;
import org.jspecify.annotations.Nullable;

/** A parsed file: the grammar's EMF model with the place of each element. Its references are not yet linked. */
public final class SyntaxTree {
    /** The range of an element, and the name that it declares or refers to; without one, its first token. */
    record Span(int start, int end, int nameStart, int nameEnd, String name) {}

    /** A low estimate of what the tree and its evaluation take. */
    private static final int BYTES_PER_TOKEN = 72;

    private final SourceText source;
    private final CascadeFile root;
    private final List<EObject> elements;
    private final Function<EObject, @Nullable Span> spans;
    private final Supplier<List<Problem>> problems;
    private final boolean hasErrors;
    private final Map<EClass, List<EObject>> byClass = new LinkedHashMap<>();

    SyntaxTree(
            SourceText source,
            CascadeFile root,
            List<EObject> elements,
            Function<EObject, @Nullable Span> spans,
            Supplier<List<Problem>> problems,
            boolean hasErrors) {
        this.hasErrors = hasErrors;
        this.source = source;
        this.root = root;
        this.elements = elements;
        this.spans = spans;
        this.problems = problems;
        for (EObject element : elements) {
            byClass.computeIfAbsent(element.eClass(), kind -> new ArrayList<>()).add(element);
        }
    }

    /** Returns an empty tree for a file with syntax errors. */
    static SyntaxTree broken(SourceText source, List<Problem> problems) {
        return new SyntaxTree(
                source, CascadeFactory.eINSTANCE.createCascadeFile(), List.of(), element -> null, () -> problems, true);
    }

    /** Loads the grammar, or waits for the thread that is loading it. */
    public static void loadGrammar() {
        Objects.requireNonNull(Grammar.ACCESS);
    }

    /** Parses a text without building Xtext's node model. */
    public static SyntaxTree parse(SourceText source, Monitor monitor) {
        return parse(source, monitor, Runtime.getRuntime().maxMemory());
    }

    static SyntaxTree parse(SourceText source, Monitor monitor, long memoryBytes) {
        long mostTokens = memoryBytes / BYTES_PER_TOKEN;
        TokenList tokens = Lexer.parserTokens(source.text(), mostTokens);
        // EMF's packages initialise each other, and would deadlock if two threads began with different ones.
        loadGrammar();
        if (tokens.size() > mostTokens) {
            // Filling the memory first would take half a minute.
            return broken(source, List.of(ProblemCode.LIMIT.error(source.at(0, 0), InputLimits.outOfMemory())));
        }
        return new TreeParser(source, tokens, monitor).parseFile();
    }

    /** Takes what the same parser has read into a resource. The places then come from the node model. */
    public static SyntaxTree of(Path path, IParseResult parsed) {
        SourceText source = new SourceText(path, parsed.getRootNode().getText());
        CascadeFile root = (CascadeFile) parsed.getRootASTElement();
        List<EObject> elements = new ArrayList<>();
        addChildrenFirst(root, elements);
        return new SyntaxTree(
                source,
                root,
                elements,
                NodeModelSpans::of,
                () -> parse(source, Monitor.NONE).problems(),
                parsed.hasSyntaxErrors());
    }

    private static void addChildrenFirst(EObject element, List<EObject> elements) {
        element.eContents().forEach(child -> addChildrenFirst(child, elements));
        elements.add(element);
    }

    /** Returns a name with its accents composed, since editors differ in that. */
    public static String normalName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) >= 0x300) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    public SourceText source() {
        return source;
    }

    public CascadeFile root() {
        return root;
    }

    /** Returns every element, each after its children. */
    public List<EObject> elements() {
        return elements;
    }

    /** Returns the elements of exactly this class, in the same order. */
    public <T extends EObject> List<T> all(EClass kind, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (EObject element : byClass.getOrDefault(kind, List.of())) {
            found.add(type.cast(element));
        }
        return found;
    }

    /** Returns the elements of some classes, one class after the other. */
    public List<EObject> all(Predicate<EClass> wanted) {
        List<EObject> found = new ArrayList<>();
        byClass.forEach((kind, members) -> {
            if (wanted.test(kind)) {
                found.addAll(members);
            }
        });
        return found;
    }

    /** Returns the syntax errors, and warnings about text that may not mean what it seems to. */
    public List<Problem> problems() {
        return problems.get();
    }

    public boolean hasErrors() {
        return hasErrors;
    }

    public boolean contains(EObject element) {
        return EcoreUtil.isAncestor(root, element);
    }

    public Location place(EObject element) {
        Span span = span(element);
        return source.at(span.start(), span.end());
    }

    /** Returns the place of the name that an element declares or refers to; without one, of its first token. */
    public Location namePlace(EObject element) {
        Span span = span(element);
        return source.at(span.nameStart(), span.nameEnd());
    }

    /** Returns the place of the word that a statement begins with. */
    public Location keywordPlace(EObject statement) {
        int start = span(statement).start();
        int end = start;
        while (Characters.continuesName(Characters.at(source.text(), end))) {
            end++;
        }
        return source.at(start, end);
    }

    /** Returns the name that an element declares or refers to, or an empty string. */
    public String name(EObject element) {
        return span(element).name();
    }

    private Span span(EObject element) {
        return Objects.requireNonNull(spans.apply(element), "the element is from another file");
    }
}
