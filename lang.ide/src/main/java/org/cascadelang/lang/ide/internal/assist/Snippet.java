package org.cascadelang.lang.ide.internal.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Span;

/**
 * A proposal before it is placed in a text.
 *
 * @param pattern the text to insert, in which «this» is a field to fill in
 */
record Snippet(String label, ElementKind kind, String detail, String documentation, String pattern) {
    private static final Pattern FIELD = Pattern.compile("«([^»]*)»");

    static Snippet of(Term term, ElementKind kind, String detail, String pattern) {
        return new Snippet(term.word(), kind, detail, term.meaning(), pattern);
    }

    Proposal replacing(Span begun) {
        StringBuilder text = new StringBuilder();
        List<Span> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(pattern);
        int done = 0;
        while (field.find()) {
            text.append(pattern, done, field.start());
            fields.add(new Span(text.length(), field.group(1).length()));
            text.append(field.group(1));
            done = field.end();
        }
        return new Proposal(label, kind, detail, documentation, begun, text + pattern.substring(done), fields);
    }
}
