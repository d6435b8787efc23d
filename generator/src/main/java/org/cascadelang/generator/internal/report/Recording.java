package org.cascadelang.generator.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.core.analysis.SimulationRow;

/** A few signals of one simulation, however many the network has. */
final class Recording {
    /** Values beyond this would overflow the arithmetic of an axis. */
    private static final double LARGEST = 1e100;

    private final List<Probe> probes;
    private final List<Double> times = new ArrayList<>();
    private final List<double[]> rows = new ArrayList<>();

    /** Runs the simulation, as far as its response stays finite. */
    Recording(Simulation simulation, List<Probe> probes, Monitor monitor) {
        this.probes = probes;
        try {
            simulation.run(monitor, row -> {
                times.add(row.time());
                rows.add(probes.stream()
                        .mapToDouble(probe -> probe.reader().read(row))
                        .toArray());
            });
        } catch (ArithmeticException overflow) {
            // The curve of an unstable loop has left its chart long before.
        }
    }

    double[] times() {
        return times.stream().mapToDouble(Double::doubleValue).toArray();
    }

    double[] values(Probe probe) {
        int column = probes.indexOf(probe);
        return rows.stream()
                .mapToDouble(
                        row -> Math.abs(row[column]) <= LARGEST ? row[column] : Math.copySign(LARGEST, row[column]))
                .toArray();
    }

    Series series(Probe probe, String label, String colour, Series.Mark mark) {
        return new Series(label, colour, mark, times(), values(probe));
    }

    /** Returns a signal at other times, by straight lines between the rows. Past the last row it keeps that value. */
    double[] valuesAt(double[] wanted, Probe probe) {
        double[] known = times();
        double[] values = values(probe);
        return Arrays.stream(wanted)
                .map(time -> {
                    int found = Arrays.binarySearch(known, time);
                    int next = found >= 0 ? found : -found - 1;
                    if (found >= 0 || next == 0 || next == known.length) {
                        return values[Math.min(next, known.length - 1)];
                    }
                    double share = (time - known[next - 1]) / (known[next] - known[next - 1]);
                    return (1 - share) * values[next - 1] + share * values[next];
                })
                .toArray();
    }

    /** A named signal. */
    record Probe(String label, Reader reader) {}

    /** Takes one number from a row. */
    interface Reader {
        double read(SimulationRow row);
    }
}
