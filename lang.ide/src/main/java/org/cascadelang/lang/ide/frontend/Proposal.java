package org.cascadelang.lang.ide.frontend;

import java.util.List;

/**
 * Something that can be typed.
 *
 * @param label what the list shows, and what typing is matched against
 * @param kind decides the icon
 * @param detail a few words beside the label
 * @param documentation a longer explanation as plain text, or nothing
 * @param replaced the begun word that the text replaces
 * @param text what is inserted. Further lines start with {@code \n} and a tab for each level; the editor adds the
 *     indentation of the first line and uses its own line ends and tabs
 * @param fields the parts of {@code text} for the user to fill in, in order; the cursor ends in the last if it is empty
 */
public record Proposal(
        String label,
        ElementKind kind,
        String detail,
        String documentation,
        Span replaced,
        String text,
        List<Span> fields) {}
