package org.cascadelang.generator.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Design;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;

/**
 * A certified loop as the stacked matrices and names that any tool needs.
 *
 * <pre>
 * dx/dt = (A + Bv H) x + Bw w + Bu u     y = C x + D w     m = Cm x
 * dc/dt = Ak c + Bk [m; r]               u = Ck c + Dk [m; r]
 * </pre>
 */
public final class StateSpaceModel {
    /** A state-space object is dense, and one of this size takes 200 MB. */
    private static final int MOST_STATES = 5000;

    private final Result result;
    private final Network network;
    private final SignalNames x;
    private final SignalNames c;
    private final SignalNames v;
    private final SignalNames w;
    private final SignalNames u;
    private final SignalNames y;
    private final SignalNames m;
    private final SignalNames r;
    private final SignalNames offsets;

    /** @throws IllegalArgumentException with a message for the user */
    public StateSpaceModel(Result result) {
        this.result = result;
        network = result.network();
        requireExportable();
        List<Subsystem> all = network.subsystems();
        Set<String> states = new HashSet<>();
        x = new SignalNames(all, Subsystem::states, (s, i) -> s.signals().state(i), states);
        c = new SignalNames(all, s -> controller(s).size(), this::controllerState, states);
        v = new SignalNames(all, Subsystem::inputs);
        Set<String> signals = new HashSet<>();
        m = new SignalNames(all, Subsystem::measurements, StateSpaceModel::sensor, signals);
        u = new SignalNames(all, Subsystem::controls, (s, i) -> s.signals().control(i), signals);
        w = new SignalNames(all, Subsystem::ports, (s, i) -> s.signals().disturbance(i), signals);
        y = new SignalNames(all, Subsystem::ports, (s, i) -> s.signals().output(i), signals);
        r = new SignalNames(
                all, s -> s.regulated().size(), (s, i) -> s.regulated().name("r", i) + "_set", signals);
        offsets =
                new SignalNames(all, Subsystem::controls, (s, i) -> s.signals().control(i) + "_offset", signals);
    }

    private void requireExportable() {
        if (!result.isCertified()) {
            throw new IllegalArgumentException(network.name() + " has no certificate, so there is no loop to export.");
        }
        if (network.upstream().isPresent() || network.downstream().isPresent()) {
            throw new IllegalArgumentException(
                    "A network with an upstream or a downstream cannot be exported: the other owner's dynamics are unknown.");
        }
        if (network.subsystems().stream().allMatch(each -> each.controls() + each.ports() == 0)) {
            throw new IllegalArgumentException(network.name()
                    + " has neither a control nor a disturbance, so a state-space object of it would have no input.");
        }
        if (network.states() > MOST_STATES) {
            throw new IllegalArgumentException(network.name() + " has " + network.states()
                    + " states, but a state-space object is dense, and at most " + MOST_STATES
                    + " are exported. The JSON has no such limit.");
        }
    }

    private ControllerStates controller(Subsystem subsystem) {
        return result.controllerStates(subsystem.name());
    }

    private String controllerState(Subsystem subsystem, int index) {
        int integrals = controller(subsystem).integrals();
        return index < integrals
                ? subsystem.regulated().name("r", index) + "_integral"
                : "estimate" + (index - integrals + 1);
    }

    private static String sensor(Subsystem subsystem, int index) {
        return subsystem
                .measured()
                .map(sensors -> sensors.name("m", index))
                .orElseGet(() -> subsystem.signals().state(index));
    }

    String name() {
        return SignalNames.plain(network.name());
    }

    /** Returns the sentences that say what holds of the loop, and what the objects leave out. */
    List<String> notes() {
        Design design = network.design();
        List<String> notes = new ArrayList<>();
        notes.add("Certified in continuous time: the closed loop is " + Wording.goal(design) + ".");
        if (network.hasRanges()) {
            notes.add("The plant is at the nominal values of its ranges.");
        }
        notes.add("The offsets add to the controls, like a load at the actuators.");
        notes.add("Signals are deviations from the operating point x0, u0. Limits on the controls are left out.");
        if (design.linkDelay() > 0) {
            notes.add("The sampled loop has its neighbours' newest values: linkDelay is left out.");
        }
        return notes;
    }

    /** Returns the lists of names, by the variable that holds each. */
    Map<String, List<String>> names() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        names.put("states", x.names());
        names.put("disturbances", w.names());
        names.put("controls", u.names());
        names.put("outputs", y.names());
        names.put("measurements", m.names());
        names.put("set_points", r.names());
        names.put("offsets", offsets.names());
        names.put("controller_states", c.names());
        return names;
    }

    List<BlockMatrix> plant() {
        BlockMatrix h = new BlockMatrix("H", v.size(), x.size());
        for (Coupling term : network.couplings()) {
            h.add(label(term.to(), term.from()), v.offset(term.to()), x.offset(term.from()), term.h());
        }
        return List.of(
                diagonal("A", x, x, Subsystem::a),
                diagonal("Bv", x, v, Subsystem::bv),
                h,
                diagonal("Bw", x, w, Subsystem::bw),
                diagonal("Bu", x, u, Subsystem::bu),
                diagonal("C", y, x, Subsystem::c),
                diagonal("D", y, w, Subsystem::d),
                diagonal("Cm", m, x, StateSpaceModel::sensors),
                column("x0", x, Subsystem::x0),
                column("u0", u, Subsystem::u0));
    }

    private static Matrix sensors(Subsystem subsystem) {
        int n = subsystem.states();
        return subsystem.measured().isPresent()
                ? subsystem.measured().get().matrix()
                : Matrix.rowMajor(
                        n,
                        n,
                        IntStream.range(0, n * n)
                                .mapToDouble(i -> i % (n + 1) == 0 ? 1 : 0)
                                .toArray());
    }

    private BlockMatrix diagonal(String name, SignalNames rows, SignalNames columns, Function<Subsystem, Matrix> slot) {
        BlockMatrix matrix = new BlockMatrix(name, rows.size(), columns.size());
        for (Subsystem each : network.subsystems()) {
            matrix.add(
                    SignalNames.plain(each.name()),
                    rows.offset(each.name()),
                    columns.offset(each.name()),
                    slot.apply(each));
        }
        return matrix;
    }

    private BlockMatrix column(String name, SignalNames rows, Function<Subsystem, Matrix> slot) {
        BlockMatrix matrix = new BlockMatrix(name, rows.size(), 1);
        for (Subsystem each : network.subsystems()) {
            matrix.add(SignalNames.plain(each.name()), rows.offset(each.name()), 0, slot.apply(each));
        }
        return matrix;
    }

    /** Returns Ak, Bk, Ck and Dk. */
    List<BlockMatrix> controller() {
        return realisation(result.gains(), "k");
    }

    /** Returns Ad, Bd, Cd and Dd, which give {@code c(k+1)} and {@code u(k)}. */
    List<BlockMatrix> sampledController() {
        return realisation(result.sampledGains(), "d");
    }

    /** Cuts each gain, which has the rows [u; c] and the columns [m; c; r], into the four matrices. */
    private List<BlockMatrix> realisation(List<Gain> gains, String suffix) {
        int inputs = m.size() + r.size();
        BlockMatrix ak = new BlockMatrix("A" + suffix, c.size(), c.size());
        BlockMatrix bk = new BlockMatrix("B" + suffix, c.size(), inputs);
        BlockMatrix ck = new BlockMatrix("C" + suffix, u.size(), c.size());
        BlockMatrix dk = new BlockMatrix("D" + suffix, u.size(), inputs);
        for (Gain gain : gains) {
            int controls = network.node(gain.to()).controls();
            addRows(gain, 0, controls, u.offset(gain.to()), ck, dk);
            addRows(gain, controls, gain.k().rows(), c.offset(gain.to()), ak, bk);
        }
        return List.of(ak, bk, ck, dk);
    }

    private void addRows(Gain gain, int first, int end, int top, BlockMatrix fromStates, BlockMatrix fromInputs) {
        Subsystem from = (Subsystem) network.node(gain.from());
        int sensors = from.measurements();
        int fedBack = sensors + controller(from).size();
        String label = label(gain.to(), gain.from());
        double[][] rows = Arrays.copyOfRange(gain.k().toArray(), first, end);
        fromInputs.add(label, top, m.offset(from.name()), columns(rows, 0, sensors));
        fromStates.add(label, top, c.offset(from.name()), columns(rows, sensors, fedBack));
        fromInputs.add(
                label,
                top,
                m.size() + r.offset(from.name()),
                columns(rows, fedBack, gain.k().columns()));
    }

    private static Matrix columns(double[][] rows, int first, int end) {
        return Matrix.of(Arrays.stream(rows)
                .map(row -> Arrays.copyOfRange(row, first, end))
                .toArray(double[][]::new));
    }

    private static String label(String to, String from) {
        return SignalNames.plain(to) + " <- " + SignalNames.plain(from);
    }

    /** Returns whether the controllers are one matrix of gains on the measurements. */
    boolean isStatic() {
        return c.size() == 0 && r.size() == 0;
    }

    boolean isSampled() {
        return network.design().period().isPresent();
    }

    String period() {
        return BlockMatrix.Block.literal(network.design().period().orElseThrow());
    }

    String delay() {
        return BlockMatrix.Block.literal(network.design().delay());
    }

    /** Returns how many earlier controls the sampled plant has to remember: the delay in periods, rounded up. */
    int heldControls() {
        double periods = network.design().delay() / network.design().period().orElseThrow();
        // A delay of three periods may divide to a little more than 3.
        return u.size() == 0 ? 0 : (int) Math.ceil(periods * (1 - 1e-12));
    }
}
