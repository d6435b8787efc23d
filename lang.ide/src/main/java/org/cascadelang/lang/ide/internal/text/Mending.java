package org.cascadelang.lang.ide.internal.text;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.internal.source.SourceText;
import org.cascadelang.lang.internal.syntax.Lexer;
import org.cascadelang.lang.internal.syntax.SyntaxTree;
import org.cascadelang.lang.internal.syntax.TokenKind;
import org.cascadelang.lang.internal.syntax.Tokens;

/**
 * Makes a half-typed text parse, without moving anything: what is broken is blanked out, and open blocks are closed.
 * The parser's own recovery often drops the rest of the file, and with it the names that completion should offer.
 */
public final class Mending {
    /** Enough to keep what a statement declares, such as {@code subsystem cell[i] = Cell}. */
    private static final int MOST_KEPT_TOKENS = 8;

    private static final Set<TokenKind> DEFINITIONS =
            EnumSet.of(TokenKind.SUBSYSTEM, TokenKind.MODEL, TokenKind.DESIGN);
    private static final Set<TokenKind> NEVER_IN_DEFINITIONS =
            EnumSet.of(TokenKind.SUBSYSTEM, TokenKind.MODEL, TokenKind.DESIGN, TokenKind.COUPLING);

    /** An open block, the first word of its statement, and whether that statement is kept. */
    private record Open(TokenKind owner, boolean kept) {}

    private final SourceText source;
    private final StringBuilder mended;
    private final Tokens tokens;
    private final List<Clause> clauses;
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean afterCondition;

    private Mending(SourceText source) {
        this.source = source;
        this.mended = new StringBuilder(source.text());
        this.tokens = Lexer.forParser(source.text());
        this.clauses = Clause.split(source, tokens);
    }

    /** Returns a text in which all that is kept has its old offset. One without syntax errors is not changed. */
    public static String of(SourceText source) {
        return parses(source.text()) ? source.text() : new Mending(source).mend();
    }

    private static boolean parses(String text) {
        return !SyntaxTree.parse(new SourceText(Path.of(""), text), Monitor.NONE)
                .hasErrors();
    }

    private String mend() {
        // Comments make room for the values and braces that are added.
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.kind(i).group() == TokenKind.Group.COMMENT) {
                blank(tokens.start(i), tokens.end(i));
            }
        }
        for (int i = 0; i < clauses.size(); i++) {
            switch (clauses.get(i).kind(0)) {
                case CLOSE_BRACE -> close(clauses.get(i));
                case OPEN_BRACE -> openWithoutHead(i);
                default -> statement(i);
            }
        }
        // Past the end of the text, so that a cursor there is still inside.
        mended.append('\n');
        open.forEach(block -> mended.append(block.kept() ? "}" : ""));
        return mended.toString();
    }

    private void close(Clause brace) {
        Open block = open.poll();
        afterCondition = block != null && block.kept() && block.owner() == TokenKind.IF;
        if (block == null || !block.kept()) {
            blank(brace.start(), brace.end());
        }
    }

    private void openWithoutHead(int index) {
        TokenKind previous =
                index == 0 ? TokenKind.OPEN_BRACE : clauses.get(index - 1).kind(0);
        if (previous == TokenKind.OPEN_BRACE || previous == TokenKind.CLOSE_BRACE) {
            open.push(new Open(TokenKind.OPEN_BRACE, false));
        }
        if (!open.getFirst().kept()) {
            blank(clauses.get(index).start(), clauses.get(index).end());
        }
    }

    private void statement(int index) {
        Clause clause = clauses.get(index);
        boolean hasNext = index + 1 < clauses.size();
        boolean hasBlock = hasNext && clauses.get(index + 1).kind(0) == TokenKind.OPEN_BRACE;
        closeForgottenBlock(clause);
        boolean misplaced = (clause.kind(0) == TokenKind.CASCADE && index > 0)
                || (clause.kind(0) == TokenKind.ELSE && !afterCondition);
        int room = hasNext ? clauses.get(index + 1).start() : Integer.MAX_VALUE;
        Optional<String> kept = misplaced ? Optional.empty() : longestSound(clause, hasBlock, room - clause.start());
        blank(clause.start(), clause.end());
        kept.ifPresent(text -> mended.replace(clause.start(), clause.start() + text.length(), text));
        if (hasBlock) {
            open.push(new Open(clause.has(TokenKind.IF) ? TokenKind.IF : clause.kind(0), kept.isPresent()));
        }
        afterCondition = false;
    }

    private void closeForgottenBlock(Clause clause) {
        Open block = open.peek();
        int before = clause.start() - 1;
        if (block != null
                && block.kept()
                && DEFINITIONS.contains(block.owner())
                && NEVER_IN_DEFINITIONS.contains(clause.kind(0))
                && Character.isWhitespace(mended.charAt(before))) {
            mended.setCharAt(before, '}');
            open.pop();
        }
    }

    /** Returns the clause if it parses, or else the most of its beginning that does, with a value if it lacks one. */
    private Optional<String> longestSound(Clause clause, boolean hasBlock, int room) {
        String before = clause.kind(0) == TokenKind.ELSE ? "if 1 {} " : "";
        String after = hasBlock ? " {}" : "";
        for (int count = clause.size(); count > 0; count = Math.min(count - 1, MOST_KEPT_TOKENS)) {
            String text =
                    source.text().substring(clause.start(), clause.first(count).end());
            if (parses(before + text + after)) {
                return Optional.of(text);
            }
            String withValue = text.endsWith(" =") ? text.substring(0, text.length() - 2) + "=0" : text + " 0";
            if (withValue.length() < room && parses(before + withValue + after)) {
                return Optional.of(withValue);
            }
        }
        return Optional.empty();
    }

    private void blank(int start, int end) {
        for (int i = start; i < end; i++) {
            mended.setCharAt(i, ' ');
        }
    }
}
