package org.cascadelang.lang.frontend;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.SimulationRow;
import org.cascadelang.core.frontend.Wording;

/** Streams the rows of a simulation as CSV. */
public final class ResponseCsv implements Consumer<SimulationRow> {
    private static final double[] NO_OFFSET = {};

    private final Writer out;
    private double[] x0 = NO_OFFSET;
    private double[] u0 = NO_OFFSET;
    private double[] r0 = NO_OFFSET;
    private long rows;
    private double lastTime;

    public ResponseCsv(Writer out, List<String> columns) throws IOException {
        this.out = out;
        out.write(CSVFormat.DEFAULT.format(columns.toArray()) + "\n");
    }

    /** Writes states, controls and set points as absolute values instead of deviations. */
    public void addOperatingPoint(Network network) {
        x0 = stacked(network, Subsystem::x0);
        u0 = stacked(network, Subsystem::u0);
        r0 = network.subsystems().stream()
                .flatMapToDouble(ResponseCsv::setPointsAtRest)
                .toArray();
    }

    private static DoubleStream setPointsAtRest(Subsystem own) {
        Matrix regulated = own.regulated().matrix();
        return IntStream.range(0, regulated.rows())
                .mapToDouble(row -> IntStream.range(0, own.states())
                        .mapToDouble(i -> regulated.get(row, i) * own.x0().get(i, 0))
                        .sum());
    }

    private static double[] stacked(Network network, Function<Subsystem, Matrix> column) {
        return network.subsystems().stream()
                .flatMapToDouble(
                        subsystem -> Arrays.stream(column.apply(subsystem).toRowMajor()))
                .toArray();
    }

    @Override
    public void accept(SimulationRow row) {
        try {
            out.write(NumberOutput.toString(row.time(), true));
            write(row.x(), x0);
            write(row.u(), u0);
            write(row.y(), NO_OFFSET);
            write(row.w(), NO_OFFSET);
            write(row.r(), r0);
            out.write('\n');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        rows++;
        lastTime = row.time();
    }

    private void write(double[] values, double[] offsets) throws IOException {
        for (int i = 0; i < values.length; i++) {
            out.write(',');
            out.write(NumberOutput.toString(values[i] + (offsets.length == 0 ? 0 : offsets[i]), true));
        }
    }

    /** Describes what has been written so far. */
    public String extent() {
        return Wording.count(rows, "row") + " from time 0 to " + Wording.number(lastTime);
    }
}
