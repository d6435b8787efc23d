package org.cascadelang.lang.internal.eval;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.core.Formula;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.eval.SignalTable.Declared;

/** The factors of linear equations: one row for each, and for each kind of signal a block of columns. */
final class SignalCoefficients {
    private final Map<SignalKind, RangedMatrix.Sum> blocks = new EnumMap<>(SignalKind.class);
    private final SignalTable signals;
    private final EvaluationLimits budget;
    private final int rows;
    private final Location place;

    SignalCoefficients(SignalTable signals, EvaluationLimits budget, int rows, Location place) {
        this.signals = signals;
        this.budget = budget;
        this.rows = rows;
        this.place = place;
    }

    /** Adds a term; an output stands for its own row of {@code outputs}. */
    void add(int row, Declared signal, Formula factor, SignalCoefficients outputs) {
        if (signal.kind() != SignalKind.OUTPUT) {
            block(signal.kind()).add(row, signal.position(), factor, place);
            return;
        }
        for (SignalKind kind : List.of(SignalKind.STATE, SignalKind.DISTURBANCE)) {
            int width = width(kind);
            for (int j = 0; j < width; j++) {
                block(kind).add(row, j, factor.times(outputs.block(kind).get(signal.position(), j)), place);
            }
        }
    }

    RangedMatrix matrix(SignalKind kind) {
        return block(kind).matrix();
    }

    private int width(SignalKind kind) {
        return signals.of(kind).size();
    }

    private RangedMatrix.Sum block(SignalKind kind) {
        return blocks.computeIfAbsent(kind, none -> new RangedMatrix.Sum(rows, width(kind), budget, place));
    }
}
