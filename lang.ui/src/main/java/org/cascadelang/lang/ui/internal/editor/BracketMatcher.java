package org.cascadelang.lang.ui.internal.editor;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Finds the partner of the bracket at the cursor. */
public final class BracketMatcher extends DefaultCharacterPairMatcher {
    public BracketMatcher() {
        super("{}[]()".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}
