package org.cascadelang.core.internal.diagnosis;

import java.util.List;
import java.util.function.Supplier;

/**
 * One proved obstruction.
 *
 * @param culprits the subsystems at fault, ascending
 * @param cause sentences in the plant's terms; worked out only if shown, since a template can repeat a flaw very often
 * @param remedy sentences that name signals but no subsystem or figure, so that flaws which are alike share them
 */
record Flaw(Proof proof, List<Integer> culprits, Supplier<String> cause, String remedy) {}
