package org.cascadelang.lang.internal.xtext;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.TokenSource;
import org.cascadelang.lang.parser.antlr.CascadeParser;
import org.cascadelang.lang.parser.antlr.internal.InternalCascadeParser;

/** The generated parser on the hand-written lexer. */
public class SpacingAwareParser extends CascadeParser {
    @Override
    protected TokenSource createLexer(CharStream stream) {
        return new CascadeTokenSource(stream, InternalCascadeParser.tokenNames);
    }

    /** A token's kind depends on what stands before it, so a part of a file cannot be parsed alone. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
