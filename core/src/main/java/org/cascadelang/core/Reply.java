package org.cascadelang.core;

import java.util.List;
import java.util.Optional;

/**
 * The next owner's answer to a {@link Handoff}. With {@code m} and {@code qF} the first owner checks the link and the
 * gain again, and still sees none of the newcomer's dynamics.
 *
 * @param name the name of the next owner's subsystem on the link
 * @param fingerprint that of the hand-off which this answers
 * @param signals the newcomer's signal names
 * @param x0 the operating point of its state
 * @param couplings the link's couplings, with any addition to the self-coupling of the subsystem that was handed off
 * @param gain the term that the handed-off subsystem's controller takes on, which may be zero
 * @param m what the next owner's subsystems dissipate, as seen from the link: over the newcomer's states, and then those of its controller
 * @param qF the newcomer's storage times its closed-loop block from the handed-off subsystem
 * @param answered the hand-off as the next owner had it. Without it, the fingerprint must be today's to the last bit
 */
public record Reply(
        String name,
        String fingerprint,
        Signals signals,
        Matrix x0,
        List<Coupling> couplings,
        Gain gain,
        Matrix m,
        Matrix qF,
        Optional<Handoff> answered)
        implements Node {
    /** Checks the shapes. */
    public Reply {
        couplings = List.copyOf(couplings);
        m.requireShape("M", m.rows(), m.rows());
        x0.requireShape("x0", Math.min(x0.rows(), m.rows()), 1);
        qF.requireShape("Q F", m.rows(), qF.columns());
    }

    /** Names the hand-off by its fingerprint alone. */
    public Reply(
            String name,
            String fingerprint,
            Signals signals,
            Matrix x0,
            List<Coupling> couplings,
            Gain gain,
            Matrix m,
            Matrix qF) {
        this(name, fingerprint, signals, x0, couplings, gain, m, qF, Optional.empty());
    }

    @Override
    public int states() {
        return x0.rows();
    }

    @Override
    public int inputs() {
        return couplings.stream()
                .filter(coupling -> coupling.to().equals(name))
                .mapToInt(coupling -> coupling.h().rows())
                .findFirst()
                .orElse(0);
    }

    @Override
    public int controls() {
        return 0;
    }
}
