package org.cascadelang.lang.frontend.vocabulary;

import static org.cascadelang.lang.frontend.vocabulary.Dimension.CONTROLS;
import static org.cascadelang.lang.frontend.vocabulary.Dimension.INPUTS;
import static org.cascadelang.lang.frontend.vocabulary.Dimension.ONE;
import static org.cascadelang.lang.frontend.vocabulary.Dimension.PORTS;
import static org.cascadelang.lang.frontend.vocabulary.Dimension.SENSORS;
import static org.cascadelang.lang.frontend.vocabulary.Dimension.SET_POINTS;
import static org.cascadelang.lang.frontend.vocabulary.Dimension.STATES;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Subsystem;

/**
 * What a subsystem or model can state, for {@code dx/dt = A x + Bv v + Bw w + Bu u} and {@code y = C x + D w}. The first
 * slot that has a dimension sets its size, and the others must fit it.
 */
@SuppressWarnings("ImmutableEnumChecker") // The effects hold nothing.
public enum Slot implements Term {
    A("A", STATES, STATES, "The state matrix: one row and one column for each state."),
    BV(
            "Bv",
            STATES,
            INPUTS,
            Subsystem.Builder::couplingInput,
            "How the coupling input v acts: one row for each state, one column for each input."),
    BW("Bw", STATES, PORTS, "How the disturbance w acts: one row for each state, one column for each port."),
    BU(
            "Bu",
            STATES,
            CONTROLS,
            Subsystem.Builder::actuator,
            "How the control u acts: one row for each state, one column for each actuator."),
    C("C", PORTS, STATES, "The output y, paired with w: one row for each column of Bw, one column for each state."),
    D(
            "D",
            PORTS,
            PORTS,
            Subsystem.Builder::feedthrough,
            "The feedthrough from w to y: one row and one column for each column of Bw."),
    X0(
            "x0",
            STATES,
            ONE,
            Subsystem.Builder::x0,
            "The operating point of the state, as a column. Generated code subtracts it."),
    U0(
            "u0",
            CONTROLS,
            ONE,
            Subsystem.Builder::u0,
            "The operating point of the control, as a column. Generated code adds it."),
    MAX_GAIN(
            "maxGain",
            ONE,
            ONE,
            "The bound on the size of every gain entry of this subsystem, in place of the design's."),
    CM("Cm", SENSORS, STATES, "The sensors: controllers read only Cm x. Without it, they read every state."),
    CR("Cr", SET_POINTS, STATES, "The signals Cr x that follow set points. Each is a combination of the sensors."),
    QX("Qx", STATES, STATES, "The weight of the states in the cost: symmetric and positive semidefinite."),
    RU("Ru", CONTROLS, CONTROLS, "The weight of the controls in the cost: symmetric and positive definite."),
    QZ("Qz", SET_POINTS, SET_POINTS, "The weight of the integrals of the set-point errors in the cost, like Qx."),
    U_MIN("uMin", CONTROLS, ONE, "The least absolute value of each control, as a column."),
    U_MAX("uMax", CONTROLS, ONE, "The greatest absolute value of each control, as a column.");

    private static final Slot[] ALL = values();

    private final String word;
    private final Dimension rows;
    private final Dimension columns;
    private final String meaning;
    private final BiConsumer<Subsystem.Builder, Matrix> effect;

    /** A slot that is checked and handed over together with others, as Bw is with C. */
    Slot(String word, Dimension rows, Dimension columns, String meaning) {
        this(word, rows, columns, (subsystem, value) -> {}, meaning);
    }

    Slot(String word, Dimension rows, Dimension columns, BiConsumer<Subsystem.Builder, Matrix> effect, String meaning) {
        this.effect = effect;
        this.word = word;
        this.rows = rows;
        this.columns = columns;
        this.meaning = meaning;
    }

    /** Hands a value of the right shape to a subsystem, if the slot stands alone. */
    public void applyTo(Subsystem.Builder subsystem, Matrix value) {
        effect.accept(subsystem, value);
    }

    public Dimension rows() {
        return rows;
    }

    public Dimension columns() {
        return columns;
    }

    /** Returns whether it is one of the matrices that the der and output equations give. */
    public boolean isDynamics() {
        return compareTo(D) <= 0;
    }

    /** Returns the slot that sets the size of a dimension. */
    public static Slot sizing(Dimension dimension) {
        for (Slot slot : ALL) {
            if (slot.rows == dimension || slot.columns == dimension) {
                return slot;
            }
        }
        throw new IllegalArgumentException("no slot has " + dimension);
    }

    public static Optional<Slot> named(String word) {
        return Term.find(ALL, word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
