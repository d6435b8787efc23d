package org.cascadelang.core.internal.analysis.frequency;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.FrequencyResponse;
import org.cascadelang.core.analysis.FrequencyResponse.Sample;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.DMatrixRMaj;

/** Samples the frequency response from w to y. */
public final class FrequencySweep {
    private static final int INTERVALS = 160;
    private static final int FEW_PORTS = 8;
    private static final double MARGIN = 5;

    private FrequencySweep() {}

    /** Sweeps a network that has a port, over the range of its poles. */
    public static FrequencyResponse of(Network network, List<Gain> gains, Monitor monitor) {
        TransferMatrix g = TransferMatrix.of(network, gains);
        int ports = g.ports();
        if (network.states() > ClosedLoop.EXACT_STATES && ports > FEW_PORTS) {
            int[] spread = IntStream.range(0, FEW_PORTS)
                    .map(i -> (int) ((ports - 1L) * i / (FEW_PORTS - 1)))
                    .toArray();
            g = g.through(Sparse.picking(spread, ports));
        }
        double[] frequencies = DoubleStream.concat(
                        FrequencyGrid.between(
                                decade(g.slowest() / MARGIN), 10 * decade(g.fastest() * MARGIN), INTERVALS),
                        FrequencyGrid.resonances(g.poles().stream()
                                .filter(pole -> -pole.real() > 1e-6 * pole.modulus())
                                .toList()))
                .sorted()
                .toArray();
        List<Sample> samples = new ArrayList<>();
        for (double frequency : frequencies) {
            Cancellation.poll(monitor);
            g.at(frequency).map(value -> sample(frequency, value)).ifPresent(samples::add);
        }
        return new FrequencyResponse(samples, g.ports());
    }

    /** Returns the power of ten at or below a frequency, nudged off any pole at a round number. */
    private static double decade(double frequency) {
        return StrictMath.pow(10, Math.floor(Math.log10(frequency))) * (1 + 1e-3);
    }

    private static Sample sample(double frequency, DMatrixRMaj value) {
        double gain = -FrequencyMeasure.GAIN.read(value).orElseThrow().value();
        double margin = FrequencyMeasure.INPUT.read(value).orElseThrow().value();
        return new Sample(frequency, Math.abs(margin) < 1e-10 * gain ? 0 : margin, gain);
    }
}
