package org.cascadelang.lang.internal.deploy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
import org.cascadelang.core.Severity;
import org.cascadelang.lang.internal.deploy.LockFile.Entry;

/** Carries pinned gains over to a network that has changed since. It moves numbers, and never alters one. */
final class LockMatcher {
    private static final int MOST_NAMED = 5;

    /** A subsystem that is in both the lock and the network. */
    private record Kept(String name, SignalMapping states, SignalMapping controls) {}

    private final Map<String, Node> nodes;
    private final Set<String> released;
    private final Map<String, Kept> kept = new LinkedHashMap<>();
    private final Map<String, Matrix> storage = new LinkedHashMap<>();
    private final List<Gain> gains = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();
    private final Set<String> lostTerms = new LinkedHashSet<>();
    private final Map<String, List<String>> readersOfRemovedStates = new HashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    LockMatcher(Network network, Set<String> released) {
        this.nodes = network.nodes().stream().collect(Collectors.toMap(Node::name, node -> node));
        this.released = released;
    }

    LockFile.Match match(Collection<Entry> entries, List<Gain> pinned) {
        entries.forEach(this::matchSubsystem);
        pinned.forEach(this::matchGain);
        kept.values().forEach(this::reportSignals);
        reportGone();
        Set<String> releasedHere =
                released.stream().filter(storage::containsKey).collect(Collectors.toSet());
        return new LockFile.Match(new Lock(storage, gains, releasedHere), List.copyOf(findings));
    }

    private void matchSubsystem(Entry entry) {
        Node node = nodes.get(entry.name());
        if (node == null) {
            gone.add(entry.name());
            return;
        }
        SignalMapping states = new SignalMapping(entry.states(), SignalList.statesOf(node));
        kept.put(
                entry.name(),
                new Kept(entry.name(), states, new SignalMapping(entry.controls(), SignalList.controlsOf(node))));
        // A storage of another size is of no use, but still marks its subsystem as locked.
        entry.q()
                .ifPresent(q ->
                        storage.put(entry.name(), states.keepsSize() ? SignalMapping.rearrange(q, states, states) : q));
    }

    private void matchGain(Gain gain) {
        Kept to = kept.get(gain.to());
        Kept from = kept.get(gain.from());
        if (to == null || released.contains(gain.to())) {
            return;
        }
        if (from == null) {
            lostTerms.add(gain.to());
            return;
        }
        if (from.states().dropsColumnOf(gain.k())) {
            readersOfRemovedStates
                    .computeIfAbsent(gain.from(), name -> new ArrayList<>())
                    .add(gain.to());
        }
        gains.add(new Gain(gain.to(), gain.from(), SignalMapping.rearrange(gain.k(), to.controls(), from.states())));
    }

    private void reportSignals(Kept subsystem) {
        String name = subsystem.name();
        boolean pinned = storage.containsKey(name) && !released.contains(name);
        List<String> readers = readersOfRemovedStates.getOrDefault(name, List.of());
        if (pinned || !readers.isEmpty()) {
            subsystem.states().removed().ifPresent(state -> reportRemoved("state", state, name, readers));
        }
        if (!released.contains(name)) {
            subsystem.controls().removed().ifPresent(control -> reportRemoved("control", control, name, List.of()));
        }
        List<String> renamed = Stream.concat(
                        subsystem.states().renamed().stream(), subsystem.controls().renamed().stream())
                .toList();
        if (!renamed.isEmpty()) {
            report(
                    Severity.WARNING,
                    "lock-signal-renamed",
                    "Signals of " + name + " have other names than in the lock, which takes " + listed(renamed)
                            + " by position. If that is right, run `cascade lock` to record the names.",
                    List.of(name));
        }
    }

    private void reportRemoved(String kind, String signal, String name, List<String> readers) {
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
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    private void report(Severity severity, String code, String message, List<String> subsystems) {
        findings.add(new Finding(severity, code, message, subsystems, Optional.empty()));
    }
}
