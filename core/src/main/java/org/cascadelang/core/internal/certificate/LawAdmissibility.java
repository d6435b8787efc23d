package org.cascadelang.core.internal.certificate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.Sensing;

/** Tests that controllers read only what they may, keep what is pinned, and integrate the errors of their set points. */
final class LawAdmissibility {
    /** How closely an integrator's input must be the regulated signal. Gains in single precision still pass. */
    private static final double TRACKING = 4e-7;

    private final Network network;
    private final ControlLaw law;
    private final GainStructure structure;

    LawAdmissibility(Network network, ControlLaw law) {
        this.network = network;
        this.law = law;
        structure = new GainStructure(network);
    }

    void require() throws Rejected {
        requireGains(law.gains(), structure.pinned());
        requireIntegrators(law.gains(), 0);
        if (!law.hasStates()) {
            if (!law.sampledGains().equals(law.gains())) {
                throw new Rejected(Flaw.GAINS);
            }
        } else if (network.design().period().isPresent()) {
            requireGains(law.sampledGains(), pinnedAsSampled());
            requireIntegrators(law.sampledGains(), 1);
        }
    }

    /** A pinned controller that has states runs by the sampled gains of its lock. Without those, only its controls are due. */
    private List<Gain> pinnedAsSampled() {
        Map<List<String>, Gain> locked = byPair(network.lock().sampledGains());
        return structure.pinned().stream()
                .map(gain -> locked.getOrDefault(pair(gain), new Gain(gain.to(), gain.from(), controlRows(gain))))
                .toList();
    }

    private void requireGains(List<Gain> gains, List<Gain> pinned) throws Rejected {
        Map<List<String>, Gain> due = byPair(pinned);
        Set<List<String>> seen = new HashSet<>();
        for (Gain gain : gains) {
            Gain kept = due.remove(pair(gain));
            if (!fits(gain)
                    || !seen.add(pair(gain))
                    || !structure.isWithinBound(gain)
                    || !(kept == null ? isAllowed(gain) : keeps(gain, kept))) {
                throw new Rejected(Flaw.GAINS, gain.to());
            }
        }
        for (Gain gain : pinned) {
            if (due.containsKey(pair(gain)) && !gain.k().isZero()) {
                throw new Rejected(Flaw.GAINS, gain.to());
            }
        }
    }

    private boolean fits(Gain gain) {
        Node read = network.node(gain.from());
        int columns = read instanceof Subsystem own
                ? own.measurements() + law.size(own.name()) + own.regulated().size()
                : read.states();
        return gain.k().rows() == network.node(gain.to()).controls() + law.size(gain.to())
                && gain.k().columns() == columns
                && Sensing.foreignControllerStates(read) == 0;
    }

    private boolean isAllowed(Gain gain) {
        int to = network.indexOf(gain.to());
        int from = network.indexOf(gain.from());
        return structure.isFree(to, from)
                || (controlRows(gain).isZero() && law.size(gain.to()) > 0 && structure.mayRead(to, from));
    }

    /** A pinned gain knows nothing of the states and set points that others' controllers have been given since. */
    private static boolean keeps(Gain gain, Gain pinned) {
        Matrix k = gain.k();
        return Blocks.resized(k, pinned.k().rows(), k.columns())
                        .equals(Blocks.resized(pinned.k(), pinned.k().rows(), k.columns()))
                && pinned.k().columns() <= k.columns();
    }

    private Matrix controlRows(Gain gain) {
        return Blocks.resized(
                gain.k(), network.node(gain.to()).controls(), gain.k().columns());
    }

    /** @param kept the share of an integral that its row keeps: 0 for its rate, and 1 for its next value */
    private void requireIntegrators(List<Gain> gains, double kept) throws Rejected {
        Set<String> integrating = new HashSet<>();
        for (Gain gain : gains) {
            if (network.node(gain.to()) instanceof Subsystem own
                    && own.regulated().size() > 0) {
                Matrix rows = Blocks.part(
                        gain.k(),
                        own.controls(),
                        0,
                        own.regulated().size(),
                        gain.k().columns());
                boolean isOwn = gain.from().equals(gain.to());
                if (!(isOwn ? integratesError(own, rows, kept) : rows.isZero())) {
                    throw new Rejected(Flaw.TRACKING, own.name());
                }
                if (isOwn) {
                    integrating.add(own.name());
                }
            }
        }
        for (Subsystem own : network.subsystems()) {
            if (own.regulated().size() > 0 && !integrating.contains(own.name())) {
                throw new Rejected(Flaw.TRACKING, own.name());
            }
        }
    }

    /** Each row must be a positive multiple of {@code Cr x - r}, so that it rests only where the error is zero. */
    private boolean integratesError(Subsystem own, Matrix rows, double kept) {
        int m = own.measurements();
        int setPoints = m + law.size(own.name());
        Matrix cr = own.regulated().matrix();
        QuadMatrix onState =
                QuadMatrix.of(Blocks.resized(rows, rows.rows(), m)).times(QuadMatrix.of(Sensing.sensors(own)));
        boolean holds = true;
        for (int k = 0; k < rows.rows(); k++) {
            double factor = -rows.get(k, setPoints + k);
            double allowed =
                    TRACKING * factor * Blocks.part(cr, k, 0, 1, cr.columns()).maxAbs();
            holds &= factor > 0;
            for (int j = m; j < rows.columns(); j++) {
                holds &= j == setPoints + k || rows.get(k, j) == (j == m + k ? kept : 0);
            }
            for (int j = 0; j < cr.columns(); j++) {
                holds &= Math.abs(onState.get(k, j) - factor * cr.get(k, j)) <= allowed;
            }
        }
        return holds;
    }

    private static Map<List<String>, Gain> byPair(List<Gain> gains) {
        Map<List<String>, Gain> found = new HashMap<>();
        gains.forEach(gain -> found.put(pair(gain), gain));
        return found;
    }

    private static List<String> pair(Gain gain) {
        return List.of(gain.to(), gain.from());
    }
}
