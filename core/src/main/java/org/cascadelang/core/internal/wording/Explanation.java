package org.cascadelang.core.internal.wording;

import java.util.List;

/**
 * An obstruction in words.
 *
 * @param cause sentences in the plant's terms
 * @param remedy sentences that name signals but no subsystem or figure, so that obstructions which are alike share them
 */
record Explanation(ObstructionCode code, List<Integer> subsystems, String cause, String remedy) {}
