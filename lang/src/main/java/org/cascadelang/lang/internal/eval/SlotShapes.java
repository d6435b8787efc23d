package org.cascadelang.lang.internal.eval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Signals;
import org.cascadelang.core.Subsystem;
import org.cascadelang.lang.internal.compute.EntryCountHints;
import org.cascadelang.lang.internal.compute.EvaluationLimits;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.Location;
import org.cascadelang.lang.internal.source.Problem;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;
import org.cascadelang.lang.internal.vocabulary.Slot;
import org.jspecify.annotations.Nullable;

/** Checks that the slots of a subsystem fit one another. An empty matrix counts as an absent slot. */
final class SlotShapes {
    private final Map<Slot, StatedMatrix> slots;
    private final SlotLocations origin;
    private final ProblemCollector report;
    private boolean fit = true;

    SlotShapes(Map<Slot, StatedMatrix> slots, SlotLocations origin, ProblemCollector report) {
        this.slots = slots;
        this.origin = origin;
        this.report = report;
    }

    Optional<Subsystem> build(String name, Location place, Signals signals) {
        StatedMatrix a = stateMatrix(name, place);
        int states = a.matrix().rows();
        Subsystem.Builder subsystem = Subsystem.builder(name, a.matrix());
        StatedMatrix bv = checked(Slot.BV, states, StatedMatrix.ANY, a);
        StatedMatrix bu = checked(Slot.BU, states, StatedMatrix.ANY, a);
        StatedMatrix bw = checked(Slot.BW, states, StatedMatrix.ANY, a);
        StatedMatrix x0 = checked(Slot.X0, states, 1, a);
        if (!fit) {
            return Optional.empty();
        }
        if (bv != null) {
            subsystem.couplingInput(bv.matrix());
        }
        if (x0 != null) {
            subsystem.x0(x0.matrix());
        }
        addActuator(subsystem, bu, states);
        addPort(subsystem, bw, a);
        addBound(subsystem);
        return fit ? Optional.of(subsystem.signals(fitting(signals, bv, bw, bu)).build()) : Optional.empty();
    }

    private StatedMatrix stateMatrix(String name, Location place) {
        StatedMatrix a = given(Slot.A);
        if (a == null) {
            int states = Stream.of(Slot.BV, Slot.BW, Slot.BU)
                    .flatMap(slot -> Stream.ofNullable(given(slot)))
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

    private void addActuator(Subsystem.Builder subsystem, @Nullable StatedMatrix bu, int states) {
        StatedMatrix u0 = given(Slot.U0);
        if (bu == null) {
            // An instance that removes its model's actuator drops the operating point of the equations with it.
            if (u0 != null && u0.expression() != null) {
                missing(
                        u0,
                        "u0 is the operating point of the control, but there is no actuator",
                        Slot.BU,
                        states,
                        u0.matrix().rows());
            }
            return;
        }
        subsystem.actuator(bu.matrix());
        int controls = bu.matrix().columns();
        if (u0 != null && !u0.fits(controls, 1)) {
            fail(u0, u0.misfit("u0", controls, 1, because(Slot.BU, bu, controls, "control")));
        } else if (u0 != null) {
            subsystem.u0(u0.matrix());
        }
    }

    private void addPort(Subsystem.Builder subsystem, @Nullable StatedMatrix bw, StatedMatrix a) {
        int states = a.matrix().rows();
        StatedMatrix c = given(Slot.C);
        StatedMatrix d = given(Slot.D);
        if (bw == null || c == null) {
            if (bw != null) {
                missing(
                        bw,
                        "Bw needs C, the output that is paired with the disturbance",
                        Slot.C,
                        bw.matrix().columns(),
                        states);
            } else if (c != null) {
                missing(
                        c,
                        "C needs Bw, the disturbance that is paired with the output",
                        Slot.BW,
                        states,
                        c.matrix().rows());
            } else if (d != null) {
                missing(
                        d,
                        "D is the feedthrough from w to y, so it needs Bw and C",
                        Slot.BW,
                        states,
                        d.matrix().rows());
            }
            return;
        }
        int ports = bw.matrix().columns();
        EvaluationLimits.requireRoom(ports, ports, bw.place());
        if (!c.fits(ports, states)) {
            String reason = because(Slot.BW, bw, ports, "disturbance") + " and " + because(Slot.A, a, states, "state");
            fail(c, c.misfit("C", ports, states, reason));
        }
        subsystem.port(bw.matrix(), c.matrix());
        if (d != null && !d.fits(ports, ports)) {
            fail(d, d.misfit("D", ports, ports, because(Slot.BW, bw, ports, "disturbance")));
        } else if (d != null) {
            subsystem.feedthrough(d.matrix());
        }
    }

    private void addBound(Subsystem.Builder subsystem) {
        StatedMatrix bound = given(Slot.MAX_GAIN);
        if (bound == null) {
            return;
        }
        if (!bound.fits(1, 1)) {
            fail(bound, bound.misfit("maxGain", 1, 1, "one bound holds for all gain entries"));
        } else if (bound.matrix().get(0, 0) < 0) {
            fail(
                    bound,
                    ProblemCode.WRONG_VALUE.error(bound.place(), "maxGain bounds a size, so it cannot be negative"));
        } else {
            subsystem.maxGain(bound.matrix().get(0, 0));
        }
    }

    private @Nullable StatedMatrix checked(Slot slot, int rows, int columns, StatedMatrix a) {
        StatedMatrix given = given(slot);
        if (given != null && !given.fits(rows, columns)) {
            fail(
                    given,
                    given.misfit(slot.word(), rows, columns, because(Slot.A, a, rows, "state"))
                            .withRelated(a.key(), "the states are given here"));
        }
        return given;
    }

    private static String because(Slot slot, StatedMatrix source, int count, String noun) {
        return source.expression() == null
                ? "the equations have " + Spelling.count(count, noun)
                : slot.word() + " is " + source.matrix().shape() + " (" + Spelling.count(count, noun) + ")";
    }

    private @Nullable StatedMatrix given(Slot slot) {
        StatedMatrix given = slots.get(slot);
        return given == null || given.matrix().isEmpty() ? null : given;
    }

    private void missing(StatedMatrix present, String message, Slot slot, int rows, int columns) {
        Problem problem = ProblemCode.MISSING_SLOT.error(present.key(), message);
        fail(present, origin.hasEquations() ? problem : problem.withFix(origin.add(slot, rows, columns)));
    }

    private void fail(StatedMatrix culprit, Problem problem) {
        fit = false;
        report.add(problem, culprit.frame().occasion());
    }

    /** Drops the names of signals whose matrix an instance has replaced by one of another width. */
    private static Signals fitting(
            Signals names, @Nullable StatedMatrix bv, @Nullable StatedMatrix bw, @Nullable StatedMatrix bu) {
        if (names.states().isEmpty()) {
            return names;
        }
        return new Signals(
                names.states(),
                fitting(names.inputs(), bv),
                fitting(names.disturbances(), bw),
                fitting(names.controls(), bu),
                fitting(names.outputs(), bw));
    }

    private static List<String> fitting(List<String> names, @Nullable StatedMatrix input) {
        return input != null && input.matrix().columns() == names.size() ? names : List.of();
    }
}
