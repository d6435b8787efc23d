package org.cascadelang.lang.internal.deploy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;

/** The file that pins deployed gains. It keeps the signals that they refer to, so that it outlives changes. */
public final class LockFile {
    /**
     * A lock as it applies to a network of today.
     *
     * @param lock the gains, rearranged for the network's signals
     * @param findings what has changed. With an error among them, the lock does not fit and must not be used
     */
    public record Match(Lock lock, List<Finding> findings) {}

    private final Map<String, LockedSubsystem> entries = new LinkedHashMap<>();
    private final List<Gain> gains;
    private final List<Gain> sampledGains;
    private final OptionalDouble period;

    private LockFile(JsonField file) {
        for (LockedSubsystem entry : file.get("subsystems").list(LockedSubsystem::read)) {
            if (entries.put(entry.name(), entry) != null) {
                throw new IllegalArgumentException("it lists " + entry.name() + " twice");
            }
        }
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("it lists no subsystem");
        }
        gains = gains(file.get("gains"));
        boolean isSampled =
                file.find("period").or(() -> file.find("sampledGains")).isPresent();
        sampledGains = isSampled ? gains(file.get("sampledGains")) : List.of();
        period = isSampled ? period(file.get("period")) : OptionalDouble.empty();
    }

    /** Returns where the lock of a source file is. */
    public static Path pathFor(Path source) {
        return source.resolveSibling(source.getFileName() + ".lock");
    }

    /** Reads the file's text. */
    public static LockFile parse(String text) throws DeployFileException {
        return StoredFileKind.LOCK.read(text, LockFile::new);
    }

    /** Returns the text of the file that pins a certified result. */
    public static String text(Result certified) {
        return text(certified.network(), certified.lock());
    }

    static String text(Network network, Lock lock) {
        List<LockedSubsystem> entries = network.nodes().stream()
                .map(node -> LockedSubsystem.of(node, lock))
                .toList();
        int format = entries.stream().mapToInt(LockedSubsystem::format).max().orElseThrow();
        return StoredFileKind.LOCK.write(format, file -> {
            file.put("network", network.name());
            file.put("subsystems", entries.stream().map(LockedSubsystem::json).toList());
            file.put("gains", lock.gains().stream().map(JsonValues::json).toList());
            lock.period().ifPresent(period -> {
                file.put("period", period);
                file.put(
                        "sampledGains",
                        lock.sampledGains().stream().map(JsonValues::json).toList());
            });
        });
    }

    /** Returns the names of the subsystems that it pins. */
    public List<String> subsystems() {
        return entries.values().stream()
                .filter(entry -> entry.q().isPresent())
                .map(LockedSubsystem::name)
                .toList();
    }

    /** Fits the lock to a network, leaving out the gains of the subsystems that are released for a new design. */
    public Match match(Network network, Set<String> released) {
        return new LockMatcher(network, released).match(entries.values(), gains, sampledGains, period);
    }

    private static OptionalDouble period(JsonField field) {
        if (field.number() <= 0) {
            throw field.flaw("is not positive");
        }
        return OptionalDouble.of(field.number());
    }

    private List<Gain> gains(JsonField list) {
        Set<List<String>> pairs = new HashSet<>();
        return list.list(field -> {
            LockedSubsystem to = listed(field.get("to"));
            LockedSubsystem from = listed(field.get("from"));
            if (!pairs.add(List.of(to.name(), from.name()))) {
                throw field.flaw("repeats the gain " + to.name() + " <- " + from.name());
            }
            return new Gain(to.name(), from.name(), field.get("K").matrix(to.gainRows(), from.gainColumns()));
        });
    }

    private LockedSubsystem listed(JsonField name) {
        LockedSubsystem entry = entries.get(name.text());
        if (entry == null) {
            throw name.flaw("is " + name.text() + ", which is not among its subsystems");
        }
        return entry;
    }
}
