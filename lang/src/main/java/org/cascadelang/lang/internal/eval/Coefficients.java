package org.cascadelang.lang.internal.eval;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.compute.FiniteValues;
import org.cascadelang.lang.internal.eval.SignalTable.Declared;

/** The factors of linear equations: one row for each, and for each kind of signal a block of columns. */
final class Coefficients {
    private final Map<SignalKind, double[]> blocks = new EnumMap<>(SignalKind.class);
    private final SignalTable signals;
    private final EvaluationLimits budget;
    private final int rows;
    private final Location place;

    Coefficients(SignalTable signals, EvaluationLimits budget, int rows, Location place) {
        this.signals = signals;
        this.budget = budget;
        this.rows = rows;
        this.place = place;
    }

    /** Adds a term; an output stands for its own row of {@code outputs}. */
    void add(int row, Declared signal, double factor, Coefficients outputs) {
        if (signal.kind() != SignalKind.OUTPUT) {
            block(signal.kind())[row * width(signal.kind()) + signal.position()] += factor;
            return;
        }
        for (SignalKind kind : List.of(SignalKind.STATE, SignalKind.DISTURBANCE)) {
            int width = width(kind);
            for (int j = 0; j < width; j++) {
                block(kind)[row * width + j] += factor * outputs.block(kind)[signal.position() * width + j];
            }
        }
    }

    Matrix matrix(SignalKind kind) {
        return FiniteValues.matrix(rows, width(kind), block(kind), place);
    }

    private int width(SignalKind kind) {
        return signals.of(kind).size();
    }

    private double[] block(SignalKind kind) {
        return blocks.computeIfAbsent(kind, none -> budget.allocate(rows, width(kind), place));
    }
}
