package org.cascadelang.lang.internal.eval;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.vocabulary.Dimension;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.internal.compute.EntryCountHints;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;

/** Checks that the slots of a subsystem fit one another, by the dimensions in the table {@link Slot}. */
final class SlotShapes {
    private static final List<Slot> SLOTS = List.of(Slot.values());

    private final StatedSlots slots;
    private final SlotLocations origin;
    private final ProblemCollector report;
    private boolean fit = true;

    SlotShapes(StatedSlots slots, SlotLocations origin, ProblemCollector report) {
        this.slots = slots;
        this.origin = origin;
        this.report = report;
    }

    /** Returns whether they fit, and reports where not. */
    boolean check(String name, Location place) {
        StatedMatrix a = stateMatrix(name, place);
        requireFewControls();
        // A slot that is transposed would set a wrong size for the others.
        for (Slot slot : SLOTS) {
            if (slot != Slot.A && needsOnlyStates(slot)) {
                check(slot, a);
            }
        }
        if (!fit) {
            return false;
        }
        requireOutput(a);
        for (Slot slot : SLOTS) {
            if (!needsOnlyStates(slot)) {
                check(slot, a);
            }
        }
        return fit;
    }

    private StatedMatrix stateMatrix(String name, Location place) {
        StatedMatrix a = slots.given(Slot.A);
        if (a == null) {
            int states = Stream.of(Slot.BV, Slot.BW, Slot.BU)
                    .flatMap(slot -> Stream.ofNullable(slots.given(slot)))
                    .mapToInt(b -> b.matrix().rows())
                    .findFirst()
                    .orElse(1);
            throw new StatementException(ProblemCode.MISSING_SLOT
                    .error(place, name + " needs its state matrix A, or states and their equations")
                    .withFix(origin.add(Slot.A, states, states)));
        }
        int rows = a.matrix().rows();
        if (!a.fits(rows, rows)) {
            boolean isWide = a.matrix().columns() > rows;
            String cause = isWide ? EntryCountHints.ofSurplus(a.place()) : EntryCountHints.ofShortage(a.place());
            throw ProblemCode.SHAPE_MISMATCH.failure(
                    a.place(),
                    "A is " + a.matrix().shape() + ", but must be square, with a row and a column for each state"
                            + (!cause.isEmpty()
                                    ? cause
                                    : isWide
                                            ? "; a row, or the ; between two, may be missing"
                                            : "; a column may be missing"));
        }
        if (rows > InputLimits.STATES) {
            throw ProblemCode.LIMIT.failure(
                    a.place(),
                    rows + " states pass the limit of " + InputLimits.STATES + " for a subsystem; split it up");
        }
        return a;
    }

    private void requireFewControls() {
        StatedMatrix bu = slots.given(Slot.BU);
        if (bu != null && bu.matrix().columns() > InputLimits.CONTROLS) {
            throw ProblemCode.LIMIT.failure(
                    bu.place(),
                    bu.matrix().columns() + " controls pass the limit of " + InputLimits.CONTROLS + " for a subsystem");
        }
    }

    private void requireOutput(StatedMatrix a) {
        StatedMatrix bw = slots.given(Slot.BW);
        if (bw != null && slots.given(Slot.C) == null) {
            missing(
                    bw,
                    "Bw needs C, the output that is paired with the disturbance",
                    Slot.C,
                    /* rows= */ bw.matrix().columns(),
                    /* columns= */ a.matrix().rows());
        }
    }

    private void check(Slot slot, StatedMatrix a) {
        StatedMatrix stated = slots.given(slot);
        if (stated == null) {
            return;
        }
        if (slot.rows() != Dimension.ONE && slots.given(Slot.sizing(slot.rows())) == null) {
            reportUnsized(slot, stated, a);
            return;
        }
        int rows = size(slot.rows());
        int columns = sizes(slot, slot.columns()) ? StatedMatrix.ANY : size(slot.columns());
        if (slot == Slot.BW) {
            EvaluationLimits.requireRoom(
                    stated.matrix().columns(), stated.matrix().columns(), stated.place());
        }
        if (stated.fits(rows, columns)) {
            return;
        }
        Problem misfit =
                stated.misfit(slot.word(), sizes(slot, slot.rows()) ? StatedMatrix.ANY : rows, columns, reason(slot));
        fail(
                stated,
                slot.rows() == Dimension.STATES ? misfit.withRelated(a.key(), "the states are given here") : misfit);
    }

    /** Reports a slot whose rows stand for something that the subsystem does not have. */
    private void reportUnsized(Slot slot, StatedMatrix stated, StatedMatrix a) {
        if (stated.expression() == null && !slot.isDynamics()) {
            // An instance that removes its model's actuator drops what the equations say about it.
            slots.remove(slot);
            return;
        }
        if (slot == Slot.D && slots.given(Slot.C) != null) {
            return;
        }
        Slot needed = Slot.sizing(slot.rows());
        String message = slot == Slot.C
                ? "C needs Bw, the disturbance that is paired with the output"
                : slot.word() + " has a row for each " + slot.rows().noun() + ", but without " + needed.word()
                        + " there is none";
        int states = a.matrix().rows();
        int count = stated.matrix().rows();
        boolean isInput = needed.rows() == Dimension.STATES;
        missing(stated, message, needed, isInput ? states : count, isInput ? count : states);
    }

    private static boolean needsOnlyStates(Slot slot) {
        return slot.rows() == Dimension.STATES || sizes(slot, slot.rows());
    }

    private static boolean sizes(Slot slot, Dimension dimension) {
        return dimension != Dimension.ONE && Slot.sizing(dimension) == slot;
    }

    private int size(Dimension dimension) {
        if (dimension == Dimension.ONE) {
            return 1;
        }
        Slot source = Slot.sizing(dimension);
        Matrix matrix = slots.matrix(source).orElseThrow();
        return source.rows() == dimension ? matrix.rows() : matrix.columns();
    }

    private String reason(Slot slot) {
        return Stream.of(slot.rows(), slot.columns())
                .distinct()
                .filter(dimension -> dimension != Dimension.ONE && !sizes(slot, dimension))
                .map(this::whence)
                .reduce((one, other) -> one + " and " + other)
                .orElse("it is one number for the whole subsystem");
    }

    private String whence(Dimension dimension) {
        Slot slot = Slot.sizing(dimension);
        StatedMatrix source = Objects.requireNonNull(slots.given(slot));
        String count = Spelling.count(size(dimension), dimension.noun());
        return source.expression() == null
                ? "the equations have " + count
                : slot.word() + " is " + source.matrix().shape() + " (" + count + ")";
    }

    private void missing(StatedMatrix present, String message, Slot slot, int rows, int columns) {
        Problem problem = ProblemCode.MISSING_SLOT.error(present.key(), message);
        fail(present, origin.hasEquations() ? problem : problem.withFix(origin.add(slot, rows, columns)));
    }

    private void fail(StatedMatrix culprit, Problem problem) {
        fit = false;
        report.add(problem, culprit.frame().occasion());
    }
}
