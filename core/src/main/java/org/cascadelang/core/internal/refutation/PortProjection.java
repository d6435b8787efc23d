package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/**
 * {@code P = I - Bw inv(C Bw) C} over the ports taken so far: it moves a state along the disturbances until those
 * outputs are zero. It is kept as one term {@code b g / (g b)} for each port.
 */
final class PortProjection<T extends Scalar<T>> {
    private final DoubleFunction<T> arithmetic;
    private final ScalarMatrix<T> bw;
    private final ScalarMatrix<T> c;
    private final List<ScalarMatrix<T>> columns = new ArrayList<>();
    private final List<ScalarMatrix<T>> rows = new ArrayList<>();

    PortProjection(Subsystem subsystem, DoubleFunction<T> arithmetic) {
        this.arithmetic = arithmetic;
        bw = ScalarMatrix.of(subsystem.bw(), arithmetic);
        c = ScalarMatrix.of(subsystem.c(), arithmetic);
    }

    /** Returns what a port adds to those taken so far. */
    Rest<T> rest(int port) {
        ScalarMatrix<T> b = bw.pickColumns(List.of(port));
        for (int k = 0; k < columns.size(); k++) {
            b = b.plus(columns.get(k).times(rows.get(k).times(b)));
        }
        ScalarMatrix<T> g = after(c.pickRows(List.of(port)));
        return new Rest<>(b, g, g.times(b).get(0, 0));
    }

    void take(Rest<T> rest) {
        T factor = arithmetic.apply(-1).over(rest.pivot());
        columns.add(rest.b());
        rows.add(rest.g().map(entry -> entry.isZero() ? entry : entry.times(factor), arithmetic));
    }

    /** Returns {@code M P}. */
    ScalarMatrix<T> after(ScalarMatrix<T> m) {
        ScalarMatrix<T> product = m;
        for (int k = 0; k < columns.size(); k++) {
            product = product.plus(m.times(columns.get(k)).times(rows.get(k)));
        }
        return product;
    }

    /** A port's column of {@code P Bw}, its row of {@code C P}, and their product. */
    record Rest<T extends Scalar<T>>(ScalarMatrix<T> b, ScalarMatrix<T> g, T pivot) {}
}
