package org.cascadelang.lang.internal.deploy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Node;

/** Where the signals of a locked subsystem, and the states of its controller, are today. */
final class SubsystemMapping {
    private final LockedSubsystem locked;
    private final boolean hasSensors;
    private final SignalMapping states;
    private final SignalMapping measurements;
    private final SignalMapping controls;
    private final SignalMapping setPoints;
    private final Rearrangement controllerStates;

    SubsystemMapping(LockedSubsystem locked, Node today) {
        this.locked = locked;
        Optional<SignalList> sensors = SignalList.sensorsOf(today);
        hasSensors = sensors.isPresent() || locked.sensors().isPresent();
        states = new SignalMapping(locked.states(), SignalList.statesOf(today));
        measurements = new SignalMapping(locked.measurements(), sensors.orElse(SignalList.statesOf(today)));
        controls = new SignalMapping(locked.controls(), SignalList.controlsOf(today));
        // The engine refuses a pinned controller that has other integrals than are due, so these stay as they were.
        SignalList due = SignalList.setPointsOf(today);
        SignalMapping moved = new SignalMapping(locked.setPoints(), due);
        setPoints = moved.rearrangement().keepsSize() && moved.removed().isEmpty()
                ? moved
                : new SignalMapping(locked.setPoints(), locked.setPoints());
        controllerStates = setPoints
                .rearrangement()
                .then(Rearrangement.none(locked.controller().estimates()));
    }

    /** Returns whether controllers read only some signals of it, today or in the lock. */
    boolean hasSensors() {
        return hasSensors;
    }

    SignalMapping measurements() {
        return measurements;
    }

    SignalMapping controls() {
        return controls;
    }

    List<String> renamed() {
        return Stream.of(measurements, controls, setPoints)
                .flatMap(signals -> signals.renamed().stream())
                .distinct()
                .toList();
    }

    /** A storage of another size is of no use, but still marks its subsystem as locked. */
    Optional<Matrix> storage() {
        Rearrangement all = states.rearrangement().then(controllerStates);
        return locked.q().map(q -> all.keepsSize() ? Rearrangement.apply(q, all, all) : q);
    }

    Optional<ControllerStates> controller() {
        return Optional.of(locked.controller())
                .filter(old -> old.size() > 0)
                .map(old -> new ControllerStates(
                        old.integrals(),
                        old.estimates(),
                        Rearrangement.apply(old.fromControl(), controllerStates, controls.rearrangement()),
                        Rearrangement.apply(old.sampledFromControl(), controllerStates, controls.rearrangement())));
    }

    /** Rearranges a gain of this subsystem's controller, which has the rows [u; c] and the columns [m; c; r]. */
    Gain gain(Gain old, SubsystemMapping read) {
        Rearrangement rows = controls.rearrangement().then(controllerStates);
        Rearrangement columns =
                read.measurements.rearrangement().then(read.controllerStates).then(read.setPoints.rearrangement());
        return new Gain(old.to(), old.from(), Rearrangement.apply(old.k(), rows, columns));
    }
}
