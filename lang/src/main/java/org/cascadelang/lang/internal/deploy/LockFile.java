package org.cascadelang.lang.internal.deploy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Node;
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

    /** A subsystem as it was when locked. Another owner's has no storage. */
    record Entry(String name, SignalList states, SignalList controls, Optional<Matrix> q) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final List<Gain> gains;

    private LockFile(JsonField file) {
        for (Entry entry : file.get("subsystems").list(LockFile::entry)) {
            if (entries.put(entry.name(), entry) != null) {
                throw new IllegalArgumentException("it lists " + entry.name() + " twice");
            }
        }
        if (entries.isEmpty()) {
            throw new IllegalArgumentException("it lists no subsystem");
        }
        Set<List<String>> pairs = new HashSet<>();
        gains = file.get("gains").list(field -> gain(field, pairs));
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
        return StoredFileKind.LOCK.write(1, file -> {
            file.put("network", network.name());
            file.put(
                    "subsystems",
                    network.nodes().stream().map(node -> json(node, lock)).toList());
            file.put("gains", lock.gains().stream().map(JsonValues::json).toList());
        });
    }

    /** Returns the names of the subsystems that it pins. */
    public List<String> subsystems() {
        return entries.values().stream()
                .filter(entry -> entry.q().isPresent())
                .map(Entry::name)
                .toList();
    }

    /** Fits the lock to a network, leaving out the gains of the subsystems that are released for a new design. */
    public Match match(Network network, Set<String> released) {
        return new LockMatcher(network, released).match(entries.values(), gains);
    }

    private static Map<String, Object> json(Node node, Lock lock) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", node.name());
        json.put("states", SignalList.statesOf(node).json());
        json.put("controls", SignalList.controlsOf(node).json());
        Matrix q = lock.storage().get(node.name());
        if (q != null) {
            json.put("Q", q);
        } else {
            json.put("foreign", true);
        }
        return json;
    }

    private static Entry entry(JsonField field) {
        SignalList states = SignalList.read(field.get("states"));
        // A subsystem that merely lost its Q must not pass for another owner's, and so be unpinned.
        Optional<Matrix> q = field.find("foreign").isPresent()
                ? Optional.empty()
                : Optional.of(requireShape(field.get("Q"), states, states));
        return new Entry(field.get("name").text(), states, SignalList.read(field.get("controls")), q);
    }

    private Gain gain(JsonField field, Set<List<String>> pairs) {
        Entry to = listed(field.get("to"));
        Entry from = listed(field.get("from"));
        if (!pairs.add(List.of(to.name(), from.name()))) {
            throw field.flaw("repeats the gain " + to.name() + " <- " + from.name());
        }
        return new Gain(to.name(), from.name(), requireShape(field.get("K"), to.controls(), from.states()));
    }

    private Entry listed(JsonField name) {
        Entry entry = entries.get(name.text());
        if (entry == null) {
            throw name.flaw("is " + name.text() + ", which is not among its subsystems");
        }
        return entry;
    }

    private static Matrix requireShape(JsonField field, SignalList rows, SignalList columns) {
        Matrix matrix = field.matrix();
        if (matrix.rows() != rows.size() || matrix.columns() != columns.size()) {
            throw field.flaw("is " + matrix.shape() + ", but must be " + rows.size() + "x" + columns.size());
        }
        return matrix;
    }
}
