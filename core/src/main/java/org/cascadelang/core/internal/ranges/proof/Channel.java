package org.cascadelang.core.internal.ranges.proof;

import org.cascadelang.core.internal.ranges.enclosure.Monomial;

/**
 * A signal that a link delivers to a unit: a variable of one of its two units, times a function of the link's own
 * parameters. The unit's inequality takes it as a free input, and so does not depend on those parameters.
 *
 * @param partner the unit at the other end
 * @param source the unit whose variable it is, which is the partner or the receiver itself
 */
record Channel(int partner, Monomial factor, int source, int column) {}
