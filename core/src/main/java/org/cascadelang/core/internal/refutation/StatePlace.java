package org.cascadelang.core.internal.refutation;

/** A state, by its subsystem's place among our own and its place in that subsystem, both counted from 0. */
public record StatePlace(int subsystem, int index) {}
