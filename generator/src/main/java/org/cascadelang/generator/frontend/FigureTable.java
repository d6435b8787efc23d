package org.cascadelang.generator.frontend;

import java.util.List;

/** A table of plain text, for a terminal or a page. The first cell of a row is its title. */
public record FigureTable(List<String> heads, List<List<String>> rows) {}
