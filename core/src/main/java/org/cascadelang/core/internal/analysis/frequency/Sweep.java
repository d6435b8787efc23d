package org.cascadelang.core.internal.analysis.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;

/**
 * The frequency response from w to y, for plotting.
 *
 * @param ports how many ports it covers: all of a small network, and a few that are spread along a large one
 */
public record Sweep(List<Sample> samples, int ports) {
    private static final int INTERVALS = 160;
    private static final int FEW_PORTS = 8;
    private static final double MARGIN = 5;

    /** Sweeps a network that has a port, over the range of its poles. */
    public static Sweep of(Network network, List<Gain> gains, Monitor monitor) {
        Transfer g = Transfer.of(network, gains);
        int ports = g.ports();
        if (network.states() > ClosedLoop.EXACT_STATES && ports > FEW_PORTS) {
            int[] spread = IntStream.range(0, FEW_PORTS)
                    .map(i -> (int) ((ports - 1L) * i / (FEW_PORTS - 1)))
                    .toArray();
            g = g.through(Sparse.picking(spread, ports));
        }
        double[] frequencies = DoubleStream.concat(
                        Grid.between(decade(g.slowest() / MARGIN), 10 * decade(g.fastest() * MARGIN), INTERVALS),
                        Grid.resonances(g.poles().stream()
                                .filter(pole -> -pole.real() > 1e-6 * pole.modulus())
                                .toList()))
                .sorted()
                .toArray();
        List<Sample> samples = new ArrayList<>();
        for (double frequency : frequencies) {
            Cancellation.poll(monitor);
            g.at(frequency).map(value -> sample(frequency, value)).ifPresent(samples::add);
        }
        return new Sweep(samples, g.ports());
    }

    /** Returns the power of ten at or below a frequency, nudged off any pole at a round number. */
    private static double decade(double frequency) {
        return StrictMath.pow(10, Math.floor(Math.log10(frequency))) * (1 + 1e-3);
    }

    private static Sample sample(double frequency, DMatrixRMaj value) {
        double gain = -Measure.GAIN.read(value).orElseThrow().value();
        double margin = Measure.INPUT.read(value).orElseThrow().value();
        return new Sample(frequency, Math.abs(margin) < 1e-10 * gain ? 0 : margin, gain);
    }

    /**
     * The response at one frequency.
     *
     * @param margin the least eigenvalue of the Hermitian part of G, which passivity keeps from being negative
     * @param gain the largest singular value of G
     */
    public record Sample(double frequency, double margin, double gain) {}
}
