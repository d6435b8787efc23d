package org.cascadelang.lang.internal.deploy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Severity;
import org.cascadelang.core.frontend.Wording;

/** Carries pinned gains over to a network that has changed since. It moves numbers, and never alters one. */
final class LockMatcher {
    private static final int MOST_NAMED = 5;

    /** A measurement that is gone, and the pinned controllers that read such a one of its subsystem. */
    private record MissedSignal(String label, Set<String> readers) {}

    private final Map<String, Node> nodes;
    private final Set<String> released;
    private final Map<String, SubsystemMapping> kept = new LinkedHashMap<>();
    private final Map<String, Matrix> storage = new LinkedHashMap<>();
    private final Map<String, ControllerStates> controllers = new LinkedHashMap<>();
    private final List<String> gone = new ArrayList<>();
    private final Set<String> lostTerms = new LinkedHashSet<>();
    private final Map<String, MissedSignal> missed = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    LockMatcher(Network network, Set<String> released) {
        this.nodes = network.nodes().stream().collect(Collectors.toMap(Node::name, node -> node));
        this.released = released;
    }

    LockFile.Match match(
            Collection<LockedSubsystem> entries, List<Gain> pinned, List<Gain> sampled, OptionalDouble period) {
        entries.forEach(this::matchSubsystem);
        List<Gain> gains = matchGains(pinned);
        List<Gain> sampledGains = matchGains(sampled);
        kept.forEach(this::reportSignals);
        reportGone();
        Set<String> releasedHere =
                released.stream().filter(storage::containsKey).collect(Collectors.toSet());
        return new LockFile.Match(
                new Lock(storage, gains, releasedHere, controllers, sampledGains, period), List.copyOf(findings));
    }

    private void matchSubsystem(LockedSubsystem entry) {
        Node node = nodes.get(entry.name());
        if (node == null) {
            gone.add(entry.name());
            return;
        }
        SubsystemMapping mapping = new SubsystemMapping(entry, node);
        kept.put(entry.name(), mapping);
        mapping.storage().ifPresent(q -> storage.put(entry.name(), q));
        mapping.controller().ifPresent(states -> controllers.put(entry.name(), states));
    }

    private List<Gain> matchGains(List<Gain> pinned) {
        List<Gain> gains = new ArrayList<>();
        for (Gain gain : pinned) {
            SubsystemMapping to = kept.get(gain.to());
            SubsystemMapping from = kept.get(gain.from());
            if (to == null || released.contains(gain.to())) {
                continue;
            }
            if (from == null) {
                lostTerms.add(gain.to());
                continue;
            }
            from.measurements()
                    .removedButReadBy(gain.k())
                    .ifPresent(signal -> missed.computeIfAbsent(
                                    gain.from(), name -> new MissedSignal(signal, new LinkedHashSet<>()))
                            .readers()
                            .add(gain.to()));
            gains.add(to.gain(gain, from));
        }
        return gains;
    }

    private void reportSignals(String name, SubsystemMapping subsystem) {
        MissedSignal signal = missed.get(name);
        if (signal != null) {
            reportRemoved(subsystem.hasSensors() ? "sensor" : "state", signal.label(), name, signal.readers());
        } else if (!subsystem.hasSensors() && storage.containsKey(name) && !released.contains(name)) {
            subsystem.measurements().removed().ifPresent(state -> reportRemoved("state", state, name, Set.of()));
        }
        if (!released.contains(name)) {
            subsystem.controls().removed().ifPresent(control -> reportRemoved("control", control, name, Set.of()));
        }
        List<String> renamed = subsystem.renamed();
        if (!renamed.isEmpty()) {
            report(
                    Severity.WARNING,
                    "lock-signal-renamed",
                    "Signals of " + name + " have other names than in the lock, which takes " + listed(renamed)
                            + " by position. If that is right, run `cascade lock` to record the names.",
                    List.of(name));
        }
    }

    private void reportRemoved(String kind, String signal, String name, Set<String> readers) {
        String redesign = Stream.concat(Stream.of(name).filter(storage::containsKey), readers.stream())
                .distinct()
                .collect(Collectors.joining(" "));
        report(
                Severity.ERROR,
                "lock-" + kind + "-removed",
                "The lock pins gains for " + kind + " " + signal + " of " + name + ", which is gone. Put it back, or"
                        + " design anew with `cascade lock FILE --update " + redesign + "`.",
                List.of(name));
    }

    private void reportGone() {
        if (gone.isEmpty()) {
            return;
        }
        String effect = lostTerms.isEmpty()
                ? ""
                : " The controllers of " + listed(List.copyOf(lostTerms)) + " lose their terms on "
                        + (gone.size() == 1 ? "it." : "them.");
        report(
                Severity.WARNING,
                "lock-subsystem-removed",
                "The lock lists " + listed(gone) + ", which the network no longer has." + effect
                        + " If that is intended, run `cascade lock`; a renamed subsystem keeps its gains only if you"
                        + " rename it in the lock too.",
                List.of());
    }

    private static String listed(List<String> names) {
        return Wording.firstOf(names, MOST_NAMED);
    }

    private void report(Severity severity, String code, String message, List<String> subsystems) {
        findings.add(new Finding(severity, code, message, subsystems, Optional.empty()));
    }
}
