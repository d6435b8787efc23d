package org.cascadelang.generator.internal.lowering;

import static org.cascadelang.generator.internal.law.MessagePart.MEASURED;
import static org.cascadelang.generator.internal.law.MessagePart.SET_POINT;
import static org.cascadelang.generator.internal.law.MessagePart.STATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.cascadelang.generator.internal.law.GainBlock;
import org.cascadelang.generator.internal.law.NodeLayout;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.law.TakeOverPlan;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NamedConstant;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/**
 * The controller of one subsystem. It may depend on nothing but that subsystem's law, so that it stays the same byte
 * for byte while the network grows elsewhere.
 */
final class SubsystemLowering {
    /** A method takes at most 255 parameters, and a reader far fewer. */
    private static final int MOST_NAMED_NEIGHBOURS = 32;

    private final Kernel kernel;
    private final SubsystemLaw law;
    private final NodeLayout own;
    private final List<NamedConstant> constants = new ArrayList<>();
    private final List<NumberTable> tables = new ArrayList<>();
    private final RoutineParameter measured;
    private final RoutineParameter setPoints;
    private final Expr.Size controls;

    /** One for each neighbour, or one with a row for each. */
    private final List<RoutineParameter> messages = new ArrayList<>();

    SubsystemLowering(Kernel kernel) {
        this.kernel = kernel;
        law = kernel.law();
        own = law.own();
        List<String> sensors = own.group(MEASURED).names();
        List<String> targets = own.group(SET_POINT).names();
        measured = RoutineParameter.array(
                "measured", size("MEASUREMENTS", sensors.size(), "The number of measured signals."), listed(sensors));
        setPoints = RoutineParameter.array(
                "setPoints", size("SET_POINTS", targets.size(), "The number of set points."), listed(targets));
        controls = size("CONTROLS", law.controls(), "The number of controls.");
        if (namesNeighbours(law)) {
            law.neighbours().forEach(block -> messages.add(message(block.from())));
        } else {
            messages.add(messageRows());
        }
    }

    /** Returns whether each neighbour's message is a parameter of its own, rather than a row of one. */
    static boolean namesNeighbours(SubsystemLaw law) {
        return law.neighbours().size() <= MOST_NAMED_NEIGHBOURS;
    }

    ControllerUnit unit(OptionalDouble period) {
        Slice next = Slice.WORK.from(law.controls());
        List<RoutineParameter> inputs = new ArrayList<>(List.of(measured, setPoints));
        inputs.addAll(messages);
        InstanceMethods methods = new InstanceMethods(
                law.identifier(), controls, law.states(), inputs, compute(measured, Slice.WORK, next), check());
        List<Routine> routines = new ArrayList<>();
        if (law.isPlain()) {
            routines.add(control());
        }
        routines.add(methods.reset());
        routines.add(methods.step(kernel.limit(Slice.STATE, Slice.WORK, next), controlNames()));
        routines.add(methods.takeOver(TakeOverPlan.of(law)));
        if (own.messageLength() > own.group(MEASURED).size()) {
            routines.add(share());
        }
        routines.addAll(kernel.routines());
        tables.addAll(methods.tables());
        if (law.states() > 0) {
            constants.add(Descriptions.period(period.orElseThrow()));
        }
        return new ControllerUnit(
                law.identifier(),
                Descriptions.of(law),
                List.of(),
                constants,
                law.states(),
                methods.work(),
                kernel.tables(),
                tables,
                routines);
    }

    private RoutineParameter message(NodeLayout from) {
        String name = from.node().name();
        String constant = from.identifier().toUpperCase(Locale.ROOT) + (from.isPlain() ? "_STATES" : "_MESSAGE");
        String what = (from.isPlain() ? "the state of " : "the message of ") + name;
        return RoutineParameter.array(
                (from.isPlain() ? "x" : "from") + from.identifier(),
                size(constant, from.messageLength(), "The length of " + what + "."),
                what + ": " + listed(from.messageNames()));
    }

    private RoutineParameter messageRows() {
        List<Integer> firstColumns = ((TabledKernel) kernel).firstColumns();
        tables.add(NumberTable.ofIndices(
                "FIRST",
                "The first column of each neighbour, and last the number of columns.",
                firstColumns.subList(1, firstColumns.size())));
        List<String> names = law.neighbours().stream()
                .map(block -> block.from().node().name())
                .toList();
        return RoutineParameter.rows(
                "neighbours",
                size("NEIGHBOURS", names.size(), "The number of neighbours that are read."),
                firstColumn(RoutineParameter.ROW.plus(new Expr.Whole(1))).minus(firstColumn(RoutineParameter.ROW)),
                (law.isPlain() ? "the states of " : "the messages of ") + listed(names));
    }

    private Expr firstColumn(Expr neighbour) {
        return tables.get(0).slice().at(neighbour);
    }

    private List<Instruction> compute(RoutineParameter sensors, Slice u, Slice next) {
        Kernel.SignalPlaces places = (block, group) -> place(sensors, block, group);
        if (namesNeighbours(law)) {
            return kernel.compute(places, u, next);
        }
        TabledKernel tabled = (TabledKernel) kernel;
        RoutineParameter rows = messages.get(0);
        Expr.Variable i = RoutineParameter.ROW;
        Instruction add = tabled.add(
                firstColumn(i), rows.rowLength().orElseThrow(), rows.slice().row(i), u, next);
        List<Instruction> calls = new ArrayList<>(tabled.compute(1, places, u, next));
        calls.add(new Instruction.Repeat(i, rows.length().orElseThrow(), List.of(add)));
        return calls;
    }

    private Slice place(RoutineParameter sensors, GainBlock block, SignalGroup group) {
        int neighbour = law.neighbours().indexOf(block);
        if (neighbour >= 0) {
            return messages.get(neighbour).slice().from(group.column());
        }
        return switch (group.kind()) {
            case MEASURED -> sensors.slice();
            case STATE -> Slice.STATE;
            case SET_POINT -> setPoints.slice();
        };
    }

    private FinitenessCheck check() {
        FinitenessCheck check = new FinitenessCheck(law.controls() + law.states());
        List<GainBlock> named =
                namesNeighbours(law) ? law.blocks() : law.blocks().subList(0, 1);
        for (GainBlock block : named) {
            for (SignalGroup group : block.from().groups()) {
                Slice place = place(measured, block, group);
                if (!place.equals(Slice.STATE)) {
                    check.add(place, group.size(), signal -> kernel.propagates(block, group, signal));
                }
            }
        }
        return check;
    }

    private Routine control() {
        String name = own.node().name();
        RoutineParameter x = RoutineParameter.array(
                "x",
                size("STATES", own.messageLength(), "The number of states of " + name + "."),
                "the state of " + name + ": " + listed(own.messageNames()));
        RoutineParameter u = RoutineParameter.array("u", controls, "receives " + controlNames())
                .written();
        List<RoutineParameter> parameters = new ArrayList<>(List.of(x));
        parameters.addAll(messages);
        parameters.add(u);
        List<Instruction> body = new ArrayList<>(compute(x, u.slice(), u.slice()));
        body.addAll(kernel.limit(u.slice(), u.slice(), u.slice()));
        return new Routine(
                law.identifier(), Routine.Role.FUNCTION, "control", Descriptions.CONTROL, parameters, "", body);
    }

    private Routine share() {
        RoutineParameter message = RoutineParameter.array(
                        "message",
                        size("MESSAGE", own.messageLength(), "The length of the message to a neighbour."),
                        "receives " + listed(own.messageNames()))
                .written();
        List<Instruction> body = new ArrayList<>();
        for (SignalGroup group : List.of(own.group(MEASURED), own.group(STATE), own.group(SET_POINT))) {
            Slice source = place(measured, law.blocks().get(0), group);
            body.addAll(ArraySteps.copy(source, message.slice().from(group.column()), group.size()));
        }
        return new Routine(
                law.identifier(),
                Routine.Role.METHOD,
                ControlProgram.SHARE,
                "Writes the message for neighbours that read this subsystem. Call it before the step of each period.",
                List.of(measured, setPoints, message),
                "",
                body);
    }

    private Expr.Size size(String name, int value, String meaning) {
        Expr.Size size = new Expr.Size(name, value);
        constants.add(NamedConstant.of(size, meaning));
        return size;
    }

    private String controlNames() {
        return "the controls: " + listed(own.controlNames());
    }

    private static String listed(List<String> names) {
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
