package org.cascadelang.lang.frontend.source;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** The kinds of tokens, each with the grammar's terminal or keyword that it stands for. */
public enum TokenKind {
    NAME(Group.NAME, "ID"),
    NUMBER(Group.NUMBER, "NUMBER"),
    NUMBER_GRID(Group.NUMBER, "NUMBER_GRID"),
    STRING(Group.STRING, "STRING"),
    SPACE(Group.SPACE, "WS"),
    LINE_END(Group.SPACE, "WS"),
    /** White space that parts two entries of a matrix. */
    GAP(Group.SEPARATOR, "GAP"),
    /** A line end that parts two rows of a matrix. */
    ROW_END(Group.SEPARATOR, "ROW_END"),
    LINE_COMMENT(Group.COMMENT, "SL_COMMENT"),
    BLOCK_COMMENT(Group.COMMENT, "ML_COMMENT"),
    /** Three dots and the rest of their line. The line end after them is a {@link #SPACE} or a {@link #GAP}. */
    CONTINUATION(Group.COMMENT, "SL_COMMENT"),
    INVALID(Group.INVALID, "ANY_OTHER"),
    /** The rest of a file, from the bracket that passes the nesting limit. */
    TOO_DEEP(Group.INVALID, "ANY_OTHER"),

    CASCADE(Group.RESERVED_WORD, "cascade"),
    DESIGN(Group.RESERVED_WORD, "design"),
    SUBSYSTEM(Group.RESERVED_WORD, "subsystem"),
    COUPLING(Group.RESERVED_WORD, "coupling"),
    PARAM(Group.RESERVED_WORD, "param"),
    MODEL(Group.RESERVED_WORD, "model"),
    IMPORT(Group.RESERVED_WORD, "import"),
    FOR(Group.RESERVED_WORD, "for"),
    IN(Group.RESERVED_WORD, "in"),
    IF(Group.RESERVED_WORD, "if"),
    ELSE(Group.RESERVED_WORD, "else"),

    GAIN(Group.STATEMENT_WORD, "gain"),
    UPSTREAM(Group.STATEMENT_WORD, "upstream"),
    DOWNSTREAM(Group.STATEMENT_WORD, "downstream"),
    STATE(Group.STATEMENT_WORD, "state"),
    INPUT(Group.STATEMENT_WORD, "input"),
    DISTURBANCE(Group.STATEMENT_WORD, "disturbance"),
    CONTROL(Group.STATEMENT_WORD, "control"),
    OUTPUT(Group.STATEMENT_WORD, "output"),
    DER(Group.STATEMENT_WORD, "der"),
    COST(Group.STATEMENT_WORD, "cost"),
    MEASURE(Group.STATEMENT_WORD, "measure"),
    REGULATE(Group.STATEMENT_WORD, "regulate"),

    OPEN_BRACE(Group.PUNCTUATION, "{"),
    CLOSE_BRACE(Group.PUNCTUATION, "}"),
    OPEN_PAREN(Group.PUNCTUATION, "("),
    CLOSE_PAREN(Group.PUNCTUATION, ")"),
    OPEN_MATRIX(Group.PUNCTUATION, "["),
    /** A bracket that touches a name. */
    OPEN_INDEX(Group.PUNCTUATION, "INDEX_OPEN"),
    CLOSE_BRACKET(Group.PUNCTUATION, "]"),
    COMMA(Group.PUNCTUATION, ","),
    SEMICOLON(Group.PUNCTUATION, ";"),
    DOT(Group.PUNCTUATION, "."),

    ASSIGN(Group.OPERATOR, "="),
    ADD_ASSIGN(Group.OPERATOR, "+="),
    ARROW(Group.OPERATOR, "<-"),
    RANGE(Group.OPERATOR, ".."),
    OR(Group.OPERATOR, "||"),
    AND(Group.OPERATOR, "&&"),
    EQUAL(Group.OPERATOR, "=="),
    BANG_EQUAL(Group.OPERATOR, "!="),
    TILDE_EQUAL(Group.OPERATOR, "~="),
    LESS(Group.OPERATOR, "<"),
    LESS_EQUAL(Group.OPERATOR, "<="),
    GREATER(Group.OPERATOR, ">"),
    GREATER_EQUAL(Group.OPERATOR, ">="),
    PLUS(Group.OPERATOR, "+"),
    MINUS(Group.OPERATOR, "-"),
    TIMES(Group.OPERATOR, "*"),
    DIVIDE(Group.OPERATOR, "/"),
    POWER(Group.OPERATOR, "^"),
    DOT_TIMES(Group.OPERATOR, ".*"),
    DOT_DIVIDE(Group.OPERATOR, "./"),
    DOT_POWER(Group.OPERATOR, ".^"),
    TRANSPOSE(Group.OPERATOR, "'"),
    DOT_TRANSPOSE(Group.OPERATOR, ".'");

    /** What highlighting tells apart. */
    public enum Group {
        NAME,
        NUMBER,
        STRING,
        SPACE,
        SEPARATOR,
        COMMENT,
        INVALID,
        RESERVED_WORD,
        /** A keyword where a statement begins, and a name anywhere else. */
        STATEMENT_WORD,
        PUNCTUATION,
        OPERATOR
    }

    private final Group group;
    private final String spelling;

    TokenKind(Group group, String spelling) {
        this.group = group;
        this.spelling = spelling;
    }

    public Group group() {
        return group;
    }

    /** Returns the text of a keyword or symbol; for other kinds, the name of the grammar's terminal. */
    public String spelling() {
        return spelling;
    }

    /** Returns whether the parser skips it. */
    public boolean isHidden() {
        return group == Group.SPACE || group == Group.COMMENT;
    }

    public boolean endsOperand() {
        return switch (this) {
            case NAME, NUMBER, NUMBER_GRID, STRING, CLOSE_PAREN, CLOSE_BRACKET, TRANSPOSE, DOT_TRANSPOSE -> true;
            default -> false;
        };
    }

    /** Returns whether it can begin an operand, signs aside. */
    public boolean beginsOperand() {
        return switch (this) {
            case NAME, NUMBER, NUMBER_GRID, STRING, OPEN_PAREN, OPEN_MATRIX -> true;
            default -> false;
        };
    }

    public boolean isSign() {
        return this == PLUS || this == MINUS;
    }

    /** Returns the token types of a generated parser with these token names. */
    public static ToIntFunction<TokenKind> typesIn(String[] tokenNames) {
        List<String> names = Arrays.asList(tokenNames);
        Map<TokenKind, Integer> types = new EnumMap<>(TokenKind.class);
        for (TokenKind kind : values()) {
            int terminal = names.indexOf("RULE_" + kind.spelling);
            types.put(kind, terminal >= 0 ? terminal : names.indexOf("'" + kind.spelling.replace("'", "\\'") + "'"));
        }
        return kind -> Objects.requireNonNull(types.get(kind));
    }
}
