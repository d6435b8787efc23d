package org.cascadelang.lang.internal.eval;

import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Readout;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.StatementException;

/** Checks a subsystem's sensors and set points, from slots whose shapes fit. */
final class Readouts {
    private Readouts() {}

    static Optional<Readout> measured(StatedSlots slots) {
        return Optional.ofNullable(slots.given(Slot.CM)).map(cm -> readout(Slot.CM, cm, ProblemCode.BAD_SENSOR));
    }

    static Optional<Readout> regulated(StatedSlots slots) {
        StatedMatrix cr = slots.given(Slot.CR);
        if (cr == null) {
            return Optional.empty();
        }
        Readout regulated = readout(Slot.CR, cr, ProblemCode.BAD_SET_POINT);
        int dependent = new RowCombinations(cr.matrix()).firstDependent();
        if (dependent >= 0) {
            throw ProblemCode.BAD_SET_POINT.failure(
                    cr.placeOf(dependent),
                    cr.describe(dependent, Slot.CR)
                            + " follows from the regulated signals before it, so it cannot have a set point of its own");
        }
        StatedMatrix cm = slots.given(Slot.CM);
        if (cm != null) {
            requireMeasured(cr, cm);
        }
        return Optional.of(regulated);
    }

    private static void requireMeasured(StatedMatrix cr, StatedMatrix cm) {
        RowCombinations sensors = new RowCombinations(cm.matrix());
        double[][] rows = cr.matrix().toArray();
        for (int k = 0; k < rows.length; k++) {
            if (sensors.weightsOf(rows[k]).isEmpty()) {
                String name = cr.describe(k, Slot.CR);
                throw new StatementException(ProblemCode.BAD_SET_POINT
                        .error(
                                cr.placeOf(k),
                                name + " is no combination of what is measured, so its error is not known; "
                                        + (cm.rows().isEmpty() ? "add it to Cm" : "add: measure " + name))
                        .withRelated(cm.key(), "the sensors are given here"));
            }
        }
    }

    private static Readout readout(Slot slot, StatedMatrix stated, ProblemCode code) {
        if (stated.matrix().rows() > InputLimits.STATES) {
            throw ProblemCode.LIMIT.failure(
                    stated.place(),
                    stated.matrix().rows() + " signals pass the limit of " + InputLimits.STATES + " for "
                            + slot.word());
        }
        double[][] rows = stated.matrix().toArray();
        for (int k = 0; k < rows.length; k++) {
            if (Matrix.row(rows[k]).isZero()) {
                throw code.failure(stated.placeOf(k), stated.describe(k, slot) + " is zero, whatever the state");
            }
        }
        return new Readout(
                stated.matrix(),
                stated.rows().stream().map(StatedMatrix.NamedRow::name).toList());
    }
}
