package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.ranges.proof.GainTable;
import org.ejml.data.DMatrixRMaj;

/**
 * The changes that may be made to a law: those of the rows of u in each gain block that the design may choose. An
 * observer sees the control, so its rows follow.
 */
final class GainChanges {
    private final Network network;
    private final GainStructure structure;

    GainChanges(Network network) {
        this.network = network;
        structure = new GainStructure(network);
    }

    /**
     * Returns the laws to search from, which differ in their blocks of zeros: first every controller may read its own
     * subsystem, and then its neighbours too. There are none if no gain is free.
     */
    List<ControlLaw> starts(ControlLaw law) {
        List<List<String>> own = network.subsystems().stream()
                .map(s -> List.of(s.name(), s.name()))
                .toList();
        List<List<String>> linked = network.couplings().stream()
                .flatMap(term -> Stream.of(List.of(term.to(), term.from()), List.of(term.from(), term.to())))
                .toList();
        ControlLaw local = opened(law, own);
        return Stream.of(local, opened(local, linked))
                .filter(start -> start.gains().stream().anyMatch(this::isFree))
                .distinct()
                .toList();
    }

    private ControlLaw opened(ControlLaw law, List<List<String>> pairs) {
        Set<List<String>> present = new HashSet<>();
        law.gains().forEach(gain -> present.add(List.of(gain.to(), gain.from())));
        List<Gain> zeros = new ArrayList<>();
        for (List<String> pair : pairs) {
            Subsystem to = (Subsystem) network.node(pair.get(0));
            Subsystem from = (Subsystem) network.node(pair.get(1));
            int columns = from.measurements()
                    + statesOf(law, from).size()
                    + from.regulated().size();
            Gain zero = new Gain(
                    to.name(),
                    from.name(),
                    Matrix.zeros(to.controls() + statesOf(law, to).size(), columns));
            if (isFree(zero) && present.add(pair)) {
                zeros.add(zero);
            }
        }
        boolean hasSampledForm = !law.hasStates() || network.design().period().isPresent();
        return new ControlLaw(
                joined(law.gains(), zeros),
                joined(law.sampledGains(), hasSampledForm ? zeros : List.of()),
                law.states());
    }

    private static ControllerStates statesOf(ControlLaw law, Subsystem subsystem) {
        return law.states().getOrDefault(subsystem.name(), ControllerStates.none(subsystem.controls()));
    }

    private List<Gain> joined(List<Gain> gains, List<Gain> more) {
        return Stream.concat(gains.stream(), more.stream())
                .sorted(Comparator.comparingInt(gain -> network.indexOf(gain.to())))
                .toList();
    }

    boolean isFree(Gain gain) {
        return structure.isFree(network.indexOf(gain.to()), network.indexOf(gain.from()));
    }

    GainTable.Reading readingOf(Gain gain) {
        return new GainTable.Reading(network.indexOf(gain.to()), network.indexOf(gain.from()));
    }

    OptionalDouble bound(int subsystem) {
        return structure.bound(subsystem);
    }

    /** Returns the matrix from a change of u to that of {@code [u; dc/dt]}. */
    DMatrixRMaj spread(ControlLaw law, int subsystem, boolean isSampled) {
        return spread(
                law,
                subsystem,
                isSampled,
                isSampled ? 1 / network.design().period().orElseThrow() : 1);
    }

    private DMatrixRMaj spread(ControlLaw law, int subsystem, boolean isSampled, double factor) {
        Subsystem driven = network.subsystems().get(subsystem);
        ControllerStates states = statesOf(law, driven);
        DMatrixRMaj e = Dense.scaled(factor, Dense.of(isSampled ? states.sampledFromControl() : states.fromControl()));
        return Dense.transpose(Dense.sideBySide(Dense.identity(driven.controls()), Dense.transpose(e)));
    }

    /** Returns the law with a share of these changes, each a matrix from {@code [m; c]} to u. */
    ControlLaw applied(ControlLaw law, Map<GainTable.Reading, DMatrixRMaj> changes, double share) {
        List<Gain> gains = applied(law, false, changes, share);
        return new ControlLaw(gains, law.hasStates() ? applied(law, true, changes, share) : gains, law.states());
    }

    private List<Gain> applied(
            ControlLaw law, boolean isSampled, Map<GainTable.Reading, DMatrixRMaj> changes, double share) {
        List<Gain> changed = new ArrayList<>();
        for (Gain gain : isSampled ? law.sampledGains() : law.gains()) {
            GainTable.Reading reading = readingOf(gain);
            DMatrixRMaj k = Dense.of(gain.k());
            DMatrixRMaj change = changes.get(reading);
            if (change != null) {
                Dense.addAt(k, 0, 0, Dense.times(spread(law, reading.to(), isSampled, 1), Dense.scaled(share, change)));
            }
            changed.add(new Gain(gain.to(), gain.from(), Dense.toMatrix(k)));
        }
        return changed;
    }
}
