package org.cascadelang.lang.internal.vocabulary;

import java.util.Optional;

/** What a subsystem or model can state, for {@code dx/dt = A x + Bv v + Bw w + Bu u} and {@code y = C x + D w}. */
public enum Slot implements Term {
    A("A", "The state matrix: one row and one column for each state."),
    BV("Bv", "How the coupling input v acts: one row for each state, one column for each input."),
    BW("Bw", "How the disturbance w acts: one row for each state, one column for each port."),
    BU("Bu", "How the control u acts: one row for each state, one column for each actuator."),
    C("C", "The output y, paired with w: one row for each column of Bw, one column for each state."),
    D("D", "The feedthrough from w to y: one row and one column for each column of Bw."),
    X0("x0", "The operating point of the state, as a column. Generated code subtracts it."),
    U0("u0", "The operating point of the control, as a column. Generated code adds it."),
    MAX_GAIN("maxGain", "The bound on the size of every gain entry of this subsystem, in place of the design's.");

    private static final Slot[] ALL = values();

    private final String word;
    private final String meaning;

    Slot(String word, String meaning) {
        this.word = word;
        this.meaning = meaning;
    }

    /** Returns whether it is one of the matrices that equations give. */
    public boolean isDynamics() {
        return this != X0 && this != U0 && this != MAX_GAIN;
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
