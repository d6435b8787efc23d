package org.cascadelang.lang.ide.frontend;

import java.util.List;

/**
 * An entry of the outline.
 *
 * @param name never blank
 * @param detail a few words beside the name, or nothing
 * @param kind decides the icon
 * @param whole the declaration
 * @param selection the part of it to select
 * @param children what is declared inside
 */
public record Symbol(String name, String detail, ElementKind kind, Span whole, Span selection, List<Symbol> children) {}
