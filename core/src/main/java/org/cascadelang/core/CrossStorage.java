package org.cascadelang.core;

/**
 * A block of the storage that joins two subsystems; the mirrored block is its transpose.
 *
 * @param to the subsystem of the rows
 * @param from the subsystem of the columns
 * @param q the block
 */
public record CrossStorage(String to, String from, Matrix q) {}
