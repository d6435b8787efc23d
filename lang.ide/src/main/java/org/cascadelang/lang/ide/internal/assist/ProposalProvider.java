package org.cascadelang.lang.ide.internal.assist;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.lang.cascade.Branch;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.internal.text.CursorContext;
import org.cascadelang.lang.ide.internal.text.Spans;
import org.cascadelang.lang.ide.internal.tree.ParsedDocument;

/** Works out from the tokens before the cursor what can follow. */
public final class ProposalProvider {
    private static final Set<TokenKind> BEFORE_NEW_NAME = EnumSet.of(
            TokenKind.CASCADE,
            TokenKind.SUBSYSTEM,
            TokenKind.MODEL,
            TokenKind.PARAM,
            TokenKind.FOR,
            TokenKind.UPSTREAM,
            TokenKind.DOWNSTREAM);
    private static final Pattern OPEN_STRING = Pattern.compile("\"([^\"]*[/\\\\])?([^\"]*)");

    private final ParsedDocument tree;
    private final NameSnippets names;
    private final int offset;

    private ProposalProvider(ParsedDocument tree, int offset) {
        this.tree = tree;
        this.names = new NameSnippets(tree);
        this.offset = offset;
    }

    /** Returns what fits at an offset, best first. */
    public static List<Proposal> at(ParsedDocument tree, int offset) {
        return new ProposalProvider(tree, offset).proposals();
    }

    private List<Proposal> proposals() {
        String text = tree.source().text();
        Tokens whole = Syntax.parserTokens(text);
        int touched = Spans.tokenAt(whole, offset - 1);
        if (offset == 0 || touched == whole.size()) {
            return fitting(after(offset), offset);
        }
        int start = whole.start(touched);
        Matcher string = OPEN_STRING.matcher(text).region(start, offset);
        if (string.matches()) {
            return fitting(files(before(start), Objects.requireNonNullElse(string.group(1), "")), string.start(2));
        }
        return switch (whole.kind(touched).group()) {
            case COMMENT, STRING, INVALID -> List.of();
            case NUMBER ->
                Character.isDigit(text.charAt(offset - 1)) || text.charAt(offset - 1) == '.'
                        ? List.of()
                        : fitting(after(offset), offset);
            case NAME, RESERVED_WORD, STATEMENT_WORD -> fitting(after(start), start);
            default -> fitting(after(offset), offset);
        };
    }

    /** Returns the statement that is under way at an offset: an empty one after a semicolon. */
    private CursorContext before(int end) {
        String text = tree.source().text().substring(0, end);
        Tokens tokens = Syntax.parserTokens(text);
        List<CursorContext> clauses = CursorContext.split(tree.source(), tokens);
        int last = tokens.solidBefore(tokens.size());
        return clauses.isEmpty() || clauses.get(clauses.size() - 1).end() != tokens.end(last)
                ? new CursorContext(tokens, List.of())
                : clauses.get(clauses.size() - 1);
    }

    private List<Snippet> files(CursorContext clause, String folder) {
        boolean imports = clause.fromEnd(0) == TokenKind.IMPORT;
        return imports || clause.fromEnd(0) == TokenKind.OPEN_PAREN
                ? FileSnippets.in(tree.source().path(), folder, imports)
                : List.of();
    }

    private List<Snippet> after(int end) {
        CursorContext clause = before(end);
        TokenKind last = clause.fromEnd(0);
        if (last == TokenKind.DOT) {
            return members(clause);
        }
        if (clause.openBracket() >= 0) {
            return inBrackets(clause);
        }
        if (last == TokenKind.COUPLING || last == TokenKind.GAIN || last == TokenKind.ARROW) {
            return names.subsystems();
        }
        if (last == TokenKind.ELSE) {
            return statements().stream()
                    .filter(snippet -> snippet.label().equals("if"))
                    .toList();
        }
        if (awaitsNewName(clause) || last == TokenKind.IMPORT || last == TokenKind.DESIGN) {
            return List.of();
        }
        if (clause.listsSignals() && (clause.size() == 1 || last == TokenKind.COMMA)) {
            return names.termsAt(offset, clause.kind(0) == TokenKind.COST);
        }
        if ((last.group() == TokenKind.Group.OPERATOR && !last.endsOperand())
                || last == TokenKind.IN
                || last == TokenKind.IF) {
            return operand(clause);
        }
        return nextStatement(clause, end);
    }

    private static boolean awaitsNewName(CursorContext clause) {
        boolean signals =
                clause.size() > 0 && SignalKind.named(clause.text(0)).isPresent() && clause.kind(0) != TokenKind.NAME;
        return BEFORE_NEW_NAME.contains(clause.fromEnd(0))
                || (signals && (clause.size() == 1 || clause.fromEnd(0) == TokenKind.COMMA));
    }

    private List<Snippet> nextStatement(CursorContext clause, int end) {
        if (clause.kind(0) == TokenKind.FOR && clause.size() == 2) {
            return List.of(new Snippet("in", ElementKind.KEYWORD, "", "", "in «1»..«n»"));
        }
        if (clause.kind(0) == TokenKind.CLOSE_BRACE
                && tree.blockAt(clause.start()).eContainer() instanceof Branch) {
            return Stream.concat(Stream.of(StatementSnippets.ELSE), statements().stream())
                    .toList();
        }
        boolean onSameLine = clause.size() > 0
                && tree.source().line(clause.end()) == tree.source().line(end);
        if (onSameLine
                && clause.kind(0) == TokenKind.CONTROL
                && clause.fromEnd(0) != TokenKind.NUMBER_GRID
                && clause.fromEnd(0) != TokenKind.CLOSE_BRACKET) {
            return Stream.concat(Stream.of(StatementSnippets.LIMITS), statements().stream())
                    .toList();
        }
        boolean inHead = clause.kind(0).group() == TokenKind.Group.RESERVED_WORD
                && !clause.has(TokenKind.ASSIGN)
                && !clause.has(TokenKind.ADD_ASSIGN)
                && onSameLine;
        return inHead ? List.of() : statements();
    }

    private List<Snippet> statements() {
        return StatementSnippets.in(tree.blockAt(offset));
    }

    /** On the left of a coupling stands an input, and on its right, states. */
    private List<Snippet> members(CursorContext clause) {
        CursorContext owner = clause.first(clause.size() - 1);
        int name = owner.fromEnd(0) == TokenKind.CLOSE_BRACKET
                ? owner.first(owner.size() - 1).openBracket() - 1
                : owner.size() - 1;
        return owner.kind(name) == TokenKind.NAME
                ? names.signalsOf(owner.text(name), name == 1 ? SignalKind.INPUT : SignalKind.STATE)
                : List.of();
    }

    private List<Snippet> inBrackets(CursorContext clause) {
        int bracket = clause.openBracket();
        boolean beginsArgument = clause.kind(bracket) == TokenKind.OPEN_PAREN
                && (bracket == clause.size() - 1 || clause.fromEnd(0) == TokenKind.COMMA);
        if (beginsArgument && clause.kind(0) == TokenKind.MODEL) {
            return List.of();
        }
        if (beginsArgument && clause.kind(bracket - 1) == TokenKind.DER) {
            return names.statesAt(offset);
        }
        if (beginsArgument && clause.listsSignals() && clause.text(bracket - 1).equals(Builtin.INTEGRAL.word())) {
            return names.termsAt(offset, false);
        }
        if (beginsArgument && clause.kind(0) == TokenKind.SUBSYSTEM && clause.kind(bracket - 2) == TokenKind.ASSIGN) {
            return Stream.concat(names.argumentsOf(clause.text(bracket - 1)).stream(), values(clause).stream())
                    .toList();
        }
        return values(clause);
    }

    private List<Snippet> operand(CursorContext clause) {
        if (clause.kind(0) == TokenKind.SUBSYSTEM) {
            return names.models();
        }
        List<Snippet> choices = Setting.named(clause.text(0)).stream()
                .flatMap(setting -> setting.choices().stream())
                .map(choice -> Snippet.of(choice, ElementKind.CONSTANT, clause.text(0), choice.word()))
                .toList();
        return choices.isEmpty() ? values(clause) : choices;
    }

    private List<Snippet> values(CursorContext clause) {
        boolean ofSignals = clause.kind(0) == TokenKind.COUPLING
                && clause.has(TokenKind.ADD_ASSIGN)
                && !clause.has(TokenKind.ARROW);
        return ofSignals
                ? Stream.concat(names.subsystems().stream(), names.valuesAt(offset).stream())
                        .toList()
                : names.valuesAt(offset);
    }

    /** Keeps what has the begun word's letters in their order, and puts first what starts with it. */
    private List<Proposal> fitting(List<Snippet> snippets, int start) {
        String begun = tree.source().text().substring(start, offset).toLowerCase(Locale.ROOT);
        return snippets.stream()
                .filter(snippet -> hasInOrder(snippet.label().toLowerCase(Locale.ROOT), begun))
                .sorted(Comparator.comparing(
                        snippet -> !snippet.label().toLowerCase(Locale.ROOT).startsWith(begun)))
                .map(snippet -> snippet.replacing(Span.between(start, offset)))
                .toList();
    }

    private static boolean hasInOrder(String label, String letters) {
        int position = -1;
        for (int i = 0; i < letters.length(); i++) {
            position = label.indexOf(letters.charAt(i), position + 1);
            if (position < 0) {
                return false;
            }
        }
        return true;
    }
}
