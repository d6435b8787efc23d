package org.cascadelang.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A chain that grows at its end. Appending costs one step and its check, however long the chain is, since it reads
 * only the {@link Handoff} of the subsystem before. Immutable: {@link #append} returns a longer chain.
 *
 * <pre>{@code
 * Chain chain = Chain.of(Network.builder("Grid").add(first).build());
 * chain = chain.append(second, List.of(new Coupling("second", "first", h)));
 * List<Gain> newGains = chain.latest().gains();
 * }</pre>
 */
public final class Chain {
    private final @Nullable Chain before;
    private final Result latest;
    private final int size;

    /** Shared by all chains with the same start: the length of the shortest in which each name has stood. */
    private final Map<String, Integer> firstUses;

    private Chain(@Nullable Chain before, Result latest, Map<String, Integer> firstUses) {
        this.firstUses = firstUses;
        this.before = before;
        this.latest = latest;
        size = (before == null ? 0 : before.size)
                + latest.network().subsystems().size();
    }

    /**
     * Solves a network, whose last subsystem is the one that the chain grows from.
     *
     * @throws IllegalArgumentException if it has an upstream or a downstream, or a period, which no one step can check
     */
    public static Chain of(Network start) {
        if (start.nodes().size() > start.subsystems().size()) {
            throw new IllegalArgumentException("a chain starts from a network without another owner");
        }
        if (start.design().period().isPresent()) {
            throw new IllegalArgumentException("a period can only be checked on a whole network");
        }
        Map<String, Integer> firstUses = new ConcurrentHashMap<>();
        start.subsystems().forEach(subsystem -> firstUses.put(subsystem.name(), 1));
        return new Chain(null, new Engine().solve(start), firstUses);
    }

    /**
     * Appends a subsystem. If its step has no solution, and the strategy is not {@link Strategy#SEQUENTIAL}, the last
     * 2, 4, 8 and so on are solved again together.
     *
     * @param couplings those among the new subsystem and the last one. A self-coupling of the last adds to what it had
     * @throws IllegalArgumentException for a name or a shape that does not fit
     * @throws IllegalStateException if this chain has no certificate that can be handed off
     */
    public Chain append(Subsystem subsystem, List<Coupling> couplings) {
        if (firstUses.merge(subsystem.name(), size + 1, Math::min) <= size && has(subsystem.name())) {
            throw new IllegalArgumentException("two subsystems are called " + subsystem.name());
        }
        Network.Builder link = part(this).add(subsystem);
        couplings.forEach(coupling -> link.couple(coupling.to(), coupling.from(), coupling.h()));
        Chain longer = new Chain(this, new Engine().solve(link.build()), firstUses);
        while (longer.before != null && longer.needsRepair()) {
            Chain kept = longer.before;
            int most = longer.size - 2 * longer.latest.network().subsystems().size();
            while (kept != null && kept.size > most) {
                kept = kept.before;
            }
            longer = new Chain(kept, new Engine().solve(longer.since(kept).build()), firstUses);
        }
        return longer;
    }

    private boolean has(String name) {
        return partsSince(null).stream()
                .flatMap(part -> part.network().subsystems().stream())
                .anyMatch(subsystem -> subsystem.name().equals(name));
    }

    private boolean needsRepair() {
        return latest.verdict() == Verdict.UNDECIDED
                && latest.network().design().strategy() != Strategy.SEQUENTIAL;
    }

    /** Returns the number of subsystems. */
    public int size() {
        return size;
    }

    /** Returns whether every subsystem so far is certified. */
    public boolean isCertified() {
        return latest.isCertified();
    }

    /**
     * Returns the result for what the last call solved: the new subsystem, with the one term that its predecessor
     * gains. After a repair it covers earlier subsystems too, and their gains in it replace those that they had.
     */
    public Result latest() {
        return latest;
    }

    /** Returns one result for the whole chain, which is checked again with the same gains. This takes linear time. */
    public Result result() {
        if (before == null) {
            return latest;
        }
        Map<String, Matrix> storage = new LinkedHashMap<>();
        List<Gain> gains = new ArrayList<>();
        Map<String, ControllerStates> states = new LinkedHashMap<>();
        for (Result part : partsSince(null)) {
            if (part.isCertified()) {
                storage.putAll(part.lock().storage());
                states.putAll(part.lock().states());
                gains.addAll(part.gains());
            }
        }
        Lock lock = new Lock(storage, gains, Set.of(), states, List.of(), OptionalDouble.empty());
        return new Engine().solve(since(null).lock(lock).build());
    }

    /** Starts the network of what comes after a shorter chain, or of everything. */
    private Network.Builder part(@Nullable Chain shorter) {
        Network.Builder part =
                Network.builder(latest.network().name()).design(latest.network().design());
        return shorter == null ? part : part.upstream(shorter.latest.handoff());
    }

    private Network.Builder since(@Nullable Chain shorter) {
        Network.Builder joined = part(shorter);
        Map<List<String>, Matrix> couplings = new LinkedHashMap<>();
        for (Result result : partsSince(shorter)) {
            Network part = result.network();
            part.subsystems().forEach(joined::add);
            part.couplings().forEach(term -> couplings.merge(List.of(term.to(), term.from()), term.h(), Matrix::plus));
            part.fixedGains().forEach(term -> joined.fixGain(term.to(), term.from(), term.k()));
            if (part.upstream().isEmpty()) {
                joined.lock(part.lock());
            }
        }
        couplings.forEach((pair, h) -> joined.couple(pair.get(0), pair.get(1), h));
        return joined;
    }

    private Deque<Result> partsSince(@Nullable Chain shorter) {
        Deque<Result> parts = new ArrayDeque<>();
        int kept = shorter == null ? 0 : shorter.size;
        for (Chain chain = this; chain != null && chain.size > kept; chain = chain.before) {
            parts.addFirst(chain.latest);
        }
        return parts;
    }
}
