package org.cascadelang.cli.internal.command;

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

/** The subsystems of a certified result, by how their gains compare with those of an earlier lock. */
record LockChanges(List<String> added, List<String> changed, List<String> unchanged) {
    static LockChanges between(Lock before, Result result) {
        Map<String, Set<Gain>> old = byOwner(before);
        Map<String, Set<Gain>> now = byOwner(result.lock());
        LockChanges changes = new LockChanges(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Subsystem subsystem : result.network().subsystems()) {
            String name = subsystem.name();
            if (!before.pins(name)) {
                changes.added.add(name);
            } else if (Objects.equals(old.get(name), now.get(name))) {
                changes.unchanged.add(name);
            } else {
                changes.changed.add(name);
            }
        }
        return changes;
    }

    private static Map<String, Set<Gain>> byOwner(Lock lock) {
        return lock.gains().stream()
                .filter(gain -> !gain.k().isZero())
                .collect(Collectors.groupingBy(Gain::to, Collectors.toSet()));
    }
}
