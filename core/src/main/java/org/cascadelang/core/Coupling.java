package org.cascadelang.core;

/**
 * The term {@code H x_from} of the coupling input {@code v_to}.
 *
 * @param to the subsystem that is driven
 * @param from the subsystem whose state drives it, which may be the same one
 * @param h one row for each coupling input of {@code to}, one column for each state of {@code from}
 */
public record Coupling(String to, String from, Matrix h) {}
