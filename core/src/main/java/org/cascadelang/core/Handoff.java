package org.cascadelang.core;

import java.util.OptionalDouble;

/**
 * All that the next owner learns of a network: what a step needs to know about its last subsystem.
 *
 * @param name the subsystem's name
 * @param fingerprint a hash of this promise, by which an edit is noticed, and a reply to an outdated one
 * @param design the settings that the certificate was made for, with the gamma that it proves
 * @param signals the subsystem's signal names
 * @param x0 the operating point of its state
 * @param m its messenger, over its states and then those of its controller, if that has any
 * @param qBv its storage times Bv
 * @param qBu its storage times Bu; zero if its controller cannot take another term
 * @param maxGain the bound on the gain that may be sent back
 */
public record Handoff(
        String name,
        String fingerprint,
        Design design,
        Signals signals,
        Matrix x0,
        Matrix m,
        Matrix qBv,
        Matrix qBu,
        OptionalDouble maxGain)
        implements Node {
    /** Checks the shapes. */
    public Handoff {
        m.requireShape("M", m.rows(), m.rows());
        x0.requireShape("x0", Math.min(x0.rows(), m.rows()), 1);
        qBv.requireShape("Q Bv", m.rows(), qBv.columns());
        qBu.requireShape("Q Bu", m.rows(), qBu.columns());
    }

    /** Returns a copy with the fingerprint of its content: the name, the claim, x0, M and the two products. */
    public Handoff fingerprinted() {
        return new Handoff(name, Fingerprint.of(this), design, signals, x0, m, qBv, qBu, maxGain);
    }

    @Override
    public int states() {
        return x0.rows();
    }

    @Override
    public int inputs() {
        return qBv.columns();
    }

    @Override
    public int controls() {
        return qBu.columns();
    }
}
