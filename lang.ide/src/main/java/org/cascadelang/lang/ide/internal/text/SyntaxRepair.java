package org.cascadelang.lang.ide.internal.text;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.lang.frontend.Syntax;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.source.Tokens;

/**
 * Makes a half-typed text parse, without moving anything: what is broken is blanked out, and open blocks are closed.
 * The parser's own recovery often drops the rest of the file, and with it the names that completion should offer.
 */
public final class SyntaxRepair {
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
    private final List<CursorContext> clauses;
    private final Deque<Open> open = new ArrayDeque<>();
    private final BitSet sound = new BitSet();
    private boolean afterCondition;

    private SyntaxRepair(SourceText source) {
        this.source = source;
        this.mended = new StringBuilder(source.text());
        this.tokens = Syntax.parserTokens(source.text());
        this.clauses = CursorContext.split(source, tokens);
    }

    /** Returns a text in which all that is kept has its old offset. One without syntax errors is not changed. */
    public static String of(SourceText source) {
        return parses(source.text()) ? source.text() : new SyntaxRepair(source).mend();
    }

    private static boolean parses(String text) {
        return Syntax.parses(text);
    }

    private String mend() {
        // Comments make room for the values and braces that are added.
        for (int i = 0; i < tokens.size(); i++) {
            if (tokens.kind(i).group() == TokenKind.Group.COMMENT) {
                blank(tokens.start(i), tokens.end(i));
            }
        }
        findSound(0, clauses.size());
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

    /** Halves the clauses until they parse together, since setting up a parser costs more than parsing a clause. */
    private void findSound(int from, int to) {
        String together = IntStream.range(from, to)
                .filter(i -> !CursorContext.isBrace(clauses.get(i).kind(0)))
                .mapToObj(i -> alone(i, textOf(clauses.get(i))))
                .collect(Collectors.joining(";"));
        if (parses(together)) {
            sound.set(from, to);
        } else if (to - from > 1) {
            findSound(from, (from + to) / 2);
            findSound((from + to) / 2, to);
        }
    }

    /** Returns a text for a clause with what it needs around it to be a statement. */
    private String alone(int index, String text) {
        return (clauses.get(index).kind(0) == TokenKind.ELSE ? "if 1 {} " : "") + text + (hasBlock(index) ? " {}" : "");
    }

    private boolean hasBlock(int index) {
        return index + 1 < clauses.size() && clauses.get(index + 1).kind(0) == TokenKind.OPEN_BRACE;
    }

    private String textOf(CursorContext clause) {
        return source.text().substring(clause.start(), clause.end());
    }

    private void close(CursorContext brace) {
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
        CursorContext clause = clauses.get(index);
        closeForgottenBlock(clause);
        boolean misplaced = (clause.kind(0) == TokenKind.CASCADE && index > 0)
                || (clause.kind(0) == TokenKind.ELSE && !afterCondition);
        int room = index + 1 < clauses.size() ? clauses.get(index + 1).start() : Integer.MAX_VALUE;
        Optional<String> kept = misplaced ? Optional.empty() : longestSound(index, room - clause.start());
        blank(clause.start(), clause.end());
        kept.ifPresent(text -> mended.replace(clause.start(), clause.start() + text.length(), text));
        if (hasBlock(index)) {
            open.push(new Open(clause.has(TokenKind.IF) ? TokenKind.IF : clause.kind(0), kept.isPresent()));
        }
        afterCondition = false;
    }

    private void closeForgottenBlock(CursorContext clause) {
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
    private Optional<String> longestSound(int index, int room) {
        CursorContext clause = clauses.get(index);
        for (int count = clause.size(); count > 0; count = Math.min(count - 1, MOST_KEPT_TOKENS)) {
            String text = textOf(clause.first(count));
            if (sound.get(index) || parses(alone(index, text))) {
                return Optional.of(text);
            }
            String withValue = text.endsWith(" =") ? text.substring(0, text.length() - 2) + "=0" : text + " 0";
            if (withValue.length() < room && parses(alone(index, withValue))) {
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
