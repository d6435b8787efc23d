package org.cascadelang.core.analysis;

/**
 * How passive the loop from all disturbances w to all outputs y is. Each figure is the best with the others left out.
 *
 * @param inputIndex the largest nu for which the supply {@code w'y - nu w'w} is dissipated
 * @param outputIndex the largest rho for which {@code w'y - rho y'y} is
 * @param l2Gain the largest ratio of the L2 norms of y and w
 * @param exact if false, the indices are at least these and the gain is at most this
 */
public record Indices(Index inputIndex, Index outputIndex, Index l2Gain, boolean exact) {}
