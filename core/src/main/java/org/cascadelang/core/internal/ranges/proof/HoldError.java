package org.cascadelang.core.internal.ranges.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Design;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;

/**
 * The error e between some rows of a gain block's output, whose rate of change is z, and the sample of it that is in
 * force. For every positive Lambda, and up to a constant,
 *
 * <pre>integral e' Lambda e  <=  reach^2 integral z' Lambda z      reach = delay + 2 period / pi</pre>
 *
 * <p>since the delay contributes at most its length, and the hold {@code 2 period / pi} by Wirtinger's inequality.
 * Without a delay, e starts each period at zero and has the rate z, so the integral of {@code e' Upsilon z} is not
 * negative either.
 *
 * @param rows of {@code [u; dc/dt]}
 * @param column where e begins among the variables of the unit that is read
 * @param upsilon empty with a delay
 */
public record HoldError(
        GainTable.Reading reading,
        List<Integer> rows,
        int column,
        double reach,
        MatrixVariable lambda,
        Optional<MatrixVariable> upsilon) {
    /** Returns the errors of one gain block: that of the controls, and that of the controller's states. */
    static List<HoldError> of(UncertainLoop loop, GainTable.Reading reading, int column) {
        Design design = loop.network.design();
        double period = design.period().orElseThrow();
        double age = reading.to() == reading.from() ? 0 : period * Math.ceil(design.linkDelay() / period - 1e-9);
        int controls = loop.subsystem(reading.to()).controls();
        int states = loop.controllerStates(reading.to());
        return Stream.of(
                        of(reading, 0, controls, column, age + design.delay(), period),
                        of(reading, controls, states, column + controls, age, period))
                .filter(error -> !error.rows.isEmpty())
                .toList();
    }

    private static HoldError of(
            GainTable.Reading reading, int first, int count, int column, double delay, double period) {
        return new HoldError(
                reading,
                IntStream.range(first, first + count).boxed().toList(),
                column,
                (delay + 2 * period / Math.PI) * (1 + 1e-12),
                new MatrixVariable(count),
                delay == 0 ? Optional.of(new MatrixVariable(count)) : Optional.empty());
    }

    /** Returns the matrix that picks its rows out of {@code [u; dc/dt]}. */
    PolynomialMatrix picking(int height) {
        return PolynomialMatrix.slice(height, rows.get(0), rows.size());
    }
}
