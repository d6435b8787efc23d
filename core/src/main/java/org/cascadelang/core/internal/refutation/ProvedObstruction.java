package org.cascadelang.core.internal.refutation;

import org.cascadelang.core.internal.refutation.check.Refutation;

/** An obstruction, with the checker's word that it rules the goal out. */
public record ProvedObstruction(Obstruction obstruction, Refutation refutation) {}
