package org.cascadelang.core;

/** Anything with a state that couplings and gains can refer to: a subsystem of ours, or another owner's neighbour. */
public sealed interface Node permits Subsystem, Handoff, Reply {
    /** Returns the name, which is unique in a network. */
    String name();

    /** Returns the length of x. */
    int states();

    /** Returns the length of the coupling input v. */
    int inputs();

    /** Returns the length of u, as far as it is known to us. */
    int controls();

    /** Returns the names of the signals. */
    Signals signals();

    /** Returns the operating point of the state, as a column. */
    Matrix x0();
}
