package org.cascadelang.lang.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.cascade.CascadeFactory;
import org.cascadelang.lang.cascade.CascadeFile;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.syntax.SyntaxTree.Span;
import org.cascadelang.lang.parser.antlr.internal.InternalCascadeParser;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/**
 * Runs the generated parser without Xtext's node model and injector, which cost several times the parse itself. The
 * hooks through which it would build nodes here note one span for each element.
 */
final class TreeParser extends InternalCascadeParser {
    /** A rule that is being parsed. Each creates at most one element, and reads at most one name itself. */
    private static final class Rule {
        int firstToken;
        int nameToken;

        @Nullable
        EObject element;
    }

    private final SourceText source;
    private final TokenList tokens;
    private final ParserTokenStream stream;
    private final Monitor monitor;
    private final SpanTable spans = new SpanTable();
    private final List<Rule> rules = new ArrayList<>();
    /** One string for each name, since a large file repeats a few of them millions of times. */
    private final Map<String, String> names = new HashMap<>();

    private int depth;

    TreeParser(SourceText source, TokenList tokens, Monitor monitor) {
        super(new ParserTokenStream(tokens), Grammar.ACCESS);
        this.source = source;
        this.tokens = tokens;
        this.stream = (ParserTokenStream) input;
        this.monitor = monitor;
    }

    SyntaxTree parseFile() {
        List<Problem> problems = new ArrayList<>(TokenWarnings.in(source, tokens));
        try {
            CascadeFile root = (CascadeFile) entryRuleCascadeFile();
            return new SyntaxTree(source, root, spans.elements(), spans::spanOf, () -> problems, false);
        } catch (SyntaxException stuck) {
            collectErrors(stuck, problems);
            return SyntaxTree.broken(source, problems);
        } catch (RecognitionException escaped) {
            throw new IllegalStateException(escaped);
        }
    }

    /** After an error the parser resumes only at a keyword that begins a line, so that no error follows from another. */
    private void collectErrors(SyntaxException first, List<Problem> problems) {
        SyntaxErrors errors = new SyntaxErrors(source, tokens);
        problems.add(errors.explain(first));
        int next = resumePoint(first.token());
        while (next < tokens.size() && problems.size() < InputLimits.PROBLEMS) {
            depth = 0;
            state._fsp = -1;
            stream.seek(next);
            try {
                ruleStatement();
                next = resumePoint(stream.index());
            } catch (SyntaxException stuck) {
                problems.add(errors.explain(stuck));
                next = resumePoint(Math.max(stuck.token(), next + 1));
            } catch (RecognitionException escaped) {
                throw new IllegalStateException(escaped);
            }
        }
    }

    private int resumePoint(int from) {
        for (int token = from; token < tokens.size(); token++) {
            boolean keyword = switch (tokens.kind(token)) {
                case SUBSYSTEM, MODEL, COUPLING, DESIGN, PARAM, IMPORT, FOR, DER, GAIN -> true;
                default -> false;
            };
            if (keyword && Characters.beginsLine(source.text(), tokens.start(token))) {
                return token;
            }
        }
        return tokens.size();
    }

    @Override
    public void recover(IntStream from, RecognitionException error) {
        throw new SyntaxException(stream.furthestSeen(), null);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream from, int type, BitSet follow) {
        throw new SyntaxException(stream.index(), type == Token.EOF ? null : tokenNames[type]);
    }

    @Override
    protected void enterRule() {
        if (depth == rules.size()) {
            rules.add(new Rule());
        }
        Rule rule = rules.get(depth++);
        rule.firstToken = stream.index();
        rule.nameToken = -1;
        rule.element = null;
    }

    @Override
    protected void leaveRule() {
        Rule rule = rules.get(--depth);
        if (rule.element != null) {
            spans.add(rule.element, spanOf(rule));
            if (spans.size() % 1024 == 0 && monitor.isCancelled()) {
                throw new CancellationException();
            }
        }
    }

    private Span spanOf(Rule rule) {
        if (stream.consumed() < rule.firstToken) {
            return new Span(0, 0, 0, 0, "");
        }
        boolean named = rule.nameToken >= 0;
        int name = named ? rule.nameToken : rule.firstToken;
        return new Span(
                tokens.start(rule.firstToken),
                tokens.end(stream.consumed()),
                tokens.start(name),
                tokens.end(name),
                named ? valueOf(name) : "");
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        if (token.getType() == RULE_ID) {
            rules.get(depth - 1).nameToken = token.getTokenIndex();
        }
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {}

    @Override
    protected void afterParserOrEnumRuleCall() {}

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return create((EClass) rule.getType().getClassifier());
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return createModelElement(rule);
    }

    @Override
    protected EObject forceCreateModelElement(Action action, @Nullable EObject current) {
        return create((EClass) action.getType().getClassifier());
    }

    @Override
    protected EObject forceCreateModelElementAndSet(Action action, EObject current) {
        EObject element = forceCreateModelElement(action, current);
        set(element, action.getFeature(), current, null, null);
        return element;
    }

    @Override
    protected EObject forceCreateModelElementAndAdd(Action action, EObject current) {
        EObject element = forceCreateModelElement(action, current);
        add(element, action.getFeature(), current, null, null);
        return element;
    }

    private EObject create(EClass type) {
        EObject element = CascadeFactory.eINSTANCE.create(type);
        rules.get(depth - 1).element = element;
        return element;
    }

    @Override
    protected void set(EObject element, String feature, Object value, @Nullable String rule, @Nullable INode node) {
        element.eSet(element.eClass().getEStructuralFeature(feature), converted(value));
    }

    @Override
    @SuppressWarnings("unchecked")
    protected void add(EObject element, String feature, Object value, @Nullable String rule, @Nullable INode node) {
        Object list = element.eGet(element.eClass().getEStructuralFeature(feature));
        ((InternalEList<Object>) Objects.requireNonNull(list)).addUnique(converted(value));
    }

    private Object converted(Object value) {
        return value instanceof Token token ? valueOf(token.getTokenIndex()) : value;
    }

    private String valueOf(int token) {
        TokenKind kind = tokens.kind(token);
        return switch (kind) {
            case NAME -> names.computeIfAbsent(tokens.text(token), SyntaxTree::normalName);
            case NUMBER, NUMBER_GRID -> tokens.text(token);
            case STRING -> source.text().substring(tokens.start(token) + 1, tokens.end(token) - 1);
            default -> kind.spelling();
        };
    }
}
