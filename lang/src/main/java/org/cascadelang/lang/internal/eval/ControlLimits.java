package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.MatrixLiteral;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Signed;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.RangedMatrix;
import org.cascadelang.lang.internal.compute.ValuePrinter;
import org.cascadelang.lang.internal.eval.SignalTable.Declared;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;

/** The limits of a subsystem's controls, from {@code control u in [lo, hi]} to the slots and on to the subsystem. */
final class ControlLimits {
    /** A matrix holds only finite numbers, so in uMin and uMax the largest one stands for no limit. */
    private static final double NONE = Double.MAX_VALUE;

    private record Stated(double min, double max, Location place) {}

    private final Map<Integer, Stated> stated = new HashMap<>();

    void read(Declared control, Expression limits, EvaluationContext context, Environment frame) {
        Location place = frame.place(limits);
        if (control.kind() != SignalKind.CONTROL) {
            throw ProblemCode.BAD_LIMITS.failure(
                    place,
                    "only a control has limits, and " + control.name() + " is "
                            + control.kind().withArticle());
        }
        double[] ends;
        if (limits instanceof MatrixLiteral brackets
                && brackets.getRows().size() == 1
                && brackets.getRows().get(0).getEntries().size() == 2) {
            ends = brackets.getRows().get(0).getEntries().stream()
                    .mapToDouble(entry -> end(entry, context, frame))
                    .toArray();
        } else {
            ends = limits instanceof org.cascadelang.lang.cascade.Range
                    ? new double[0]
                    : context.evaluate(limits, frame).exact("a limit").toRowMajor();
        }
        if (ends.length != 2) {
            throw ProblemCode.BAD_LIMITS.failure(
                    place,
                    "limits are two numbers in brackets, as in: control u in [0, 100]; an open end is inf or -inf");
        }
        stated.put(control.position(), new Stated(ends[0], ends[1], place));
    }

    private static double end(Expression entry, EvaluationContext context, Environment frame) {
        Expression unsigned = entry instanceof Signed signed ? signed.getOperand() : entry;
        if (unsigned instanceof Reference name
                && frame.name(name).equalsIgnoreCase("inf")
                && name.getTarget() == null) {
            return entry instanceof Signed signed && Collections.frequency(signed.getSigns(), "-") % 2 == 1
                    ? -NONE
                    : NONE;
        }
        return context.evaluate(entry, frame).scalar("a limit");
    }

    /** Adds uMin and uMax, if a control has limits. */
    void fill(List<Declared> controls, StatedSlots slots, Environment frame, int layer) {
        if (stated.isEmpty()) {
            return;
        }
        List<Stated> all = controls.stream()
                .map(control -> stated.getOrDefault(control.position(), new Stated(-NONE, NONE, control.place())))
                .toList();
        List<StatedMatrix.NamedRow> rows = controls.stream()
                .map(control -> new StatedMatrix.NamedRow(
                        control.name(), all.get(control.position()).place()))
                .toList();
        Location place = stated.values().iterator().next().place();
        Matrix min = Matrix.column(all.stream().mapToDouble(Stated::min).toArray());
        Matrix max = Matrix.column(all.stream().mapToDouble(Stated::max).toArray());
        slots.derive(
                Slot.U_MIN,
                "the lower limit",
                new StatedMatrix(RangedMatrix.certain(min), place, null, place, frame, layer, rows));
        slots.derive(
                Slot.U_MAX,
                "the upper limit",
                new StatedMatrix(RangedMatrix.certain(max), place, null, place, frame, layer, rows));
    }

    /** Returns the limit of each control from slots whose shapes fit, or fails where one is wrong. */
    static List<Limit> of(
            StatedSlots slots, org.cascadelang.core.Signals names, int controls, ProblemCollector report) {
        StatedMatrix lower = slots.given(Slot.U_MIN);
        StatedMatrix upper = slots.given(Slot.U_MAX);
        if (lower == null && upper == null) {
            return Collections.nCopies(controls, Limit.NONE);
        }
        Matrix u0 = slots.matrix(Slot.U0).orElseGet(() -> Matrix.zeros(controls, 1));
        List<Limit> limits = new ArrayList<>();
        for (int k = 0; k < controls; k++) {
            double min = lower == null ? -NONE : lower.matrix().get(k, 0);
            double max = upper == null ? NONE : upper.matrix().get(k, 0);
            double point = u0.get(k, 0);
            StatedMatrix nearer =
                    Objects.requireNonNull(lower != null && (upper == null || point <= min) ? lower : upper);
            String lead = "the operating point of " + names.control(k) + " is " + ValuePrinter.of(point);
            if (min >= max) {
                throw ProblemCode.BAD_LIMITS.failure(
                        nearer.placeOf(k),
                        "the lower limit of " + names.control(k) + ", " + text(min) + ", must be below the upper one, "
                                + text(max));
            }
            if (point < min || point > max) {
                throw ProblemCode.BAD_LIMITS.failure(
                        nearer.placeOf(k),
                        lead + ", outside its limits [" + text(min) + ", " + text(max)
                                + "]; limits are absolute values, so give the point as "
                                + (nearer.rows().isEmpty()
                                        ? "u0 = ..."
                                        : "control " + names.control(k) + " = ... in [...]"));
            }
            if (point == min || point == max) {
                report.add(
                        ProblemCode.BAD_LIMITS.warning(
                                nearer.placeOf(k),
                                lead
                                        + ", at a limit, so it can act in one direction only; the certificate holds while no limit is reached"),
                        nearer.frame().occasion());
            }
            limits.add(new Limit(
                    min == -NONE ? Double.NEGATIVE_INFINITY : min, max == NONE ? Double.POSITIVE_INFINITY : max));
        }
        return limits;
    }

    private static String text(double limit) {
        return Math.abs(limit) < NONE ? ValuePrinter.of(limit) : limit < 0 ? "-inf" : "inf";
    }
}
