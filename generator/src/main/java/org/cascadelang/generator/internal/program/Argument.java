package org.cascadelang.generator.internal.program;

/** What a call passes for a parameter. */
public sealed interface Argument permits Expr, Slice {}
