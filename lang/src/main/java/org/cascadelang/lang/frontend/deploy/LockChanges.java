package org.cascadelang.lang.frontend.deploy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;

/** The subsystems of a certified result, by how their controllers compare with those of an earlier lock. */
public record LockChanges(List<String> added, List<String> changed, List<String> removed, List<String> unchanged) {
    /** @param listed the subsystems that the earlier lock named, also those that the network no longer has */
    static LockChanges between(Lock before, List<String> listed, Result result) {
        Lock now = result.lock();
        Map<String, Set<Gain>> oldGains = byOwner(before.gains());
        Map<String, Set<Gain>> newGains = byOwner(now.gains());
        Map<String, Set<Gain>> oldSampled = byOwner(running(before));
        Map<String, Set<Gain>> newSampled = byOwner(running(now));
        List<String> added = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        List<String> unchanged = new ArrayList<>();
        for (Subsystem subsystem : result.network().subsystems()) {
            String name = subsystem.name();
            boolean same = Objects.equals(oldGains.get(name), newGains.get(name))
                    && Objects.equals(oldSampled.get(name), newSampled.get(name))
                    && Objects.equals(before.states().get(name), now.states().get(name));
            (!before.pins(name) ? added : same ? unchanged : changed).add(name);
        }
        List<String> removed =
                listed.stream().filter(name -> result.stage(name).isEmpty()).toList();
        return new LockChanges(List.copyOf(added), List.copyOf(changed), removed, List.copyOf(unchanged));
    }

    private static List<Gain> running(Lock lock) {
        return lock.sampledGains().isEmpty() ? lock.gains() : lock.sampledGains();
    }

    private static Map<String, Set<Gain>> byOwner(List<Gain> gains) {
        return gains.stream()
                .filter(gain -> !gain.k().isZero())
                .collect(Collectors.groupingBy(Gain::to, Collectors.toSet()));
    }
}
