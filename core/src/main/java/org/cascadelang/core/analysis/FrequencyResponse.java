package org.cascadelang.core.analysis;

import java.util.List;

/**
 * The frequency response G from w to y, for plotting.
 *
 * @param samples by ascending frequency
 * @param ports how many ports it covers: all of a small network, and a few that are spread along a large one
 */
public record FrequencyResponse(List<Sample> samples, int ports) {
    /** Copies the list. */
    public FrequencyResponse {
        samples = List.copyOf(samples);
    }

    /**
     * The response at one frequency.
     *
     * @param frequency in radians per unit of time
     * @param margin the least eigenvalue of the Hermitian part of G, which passivity keeps from being negative
     * @param gain the largest singular value of G
     */
    public record Sample(double frequency, double margin, double gain) {}
}
