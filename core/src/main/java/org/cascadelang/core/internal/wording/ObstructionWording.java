package org.cascadelang.core.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.Severity;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.refutation.Obstruction;

/** Puts obstructions into words, with one finding for those that are alike. */
public final class ObstructionWording {
    /** Up to this many that are alike are each shown with their own figures, unless a loop made them. */
    private static final int FEW = 2;

    private final ObstructionPhrases phrases;

    public ObstructionWording(Network network) {
        phrases = new ObstructionPhrases(network);
    }

    /** Returns one error for each independent obstruction, or for each kind where many are alike. */
    public List<Finding> findings(List<Obstruction> obstructions) {
        Map<List<String>, List<Explanation>> kinds = new LinkedHashMap<>();
        for (Obstruction obstruction : obstructions) {
            Explanation words = explain(obstruction);
            kinds.computeIfAbsent(List.of(words.code().code(), words.remedy()), kind -> new ArrayList<>())
                    .add(words);
        }
        List<List<Explanation>> groups = new ArrayList<>();
        for (List<Explanation> alike : kinds.values()) {
            // The smallest is shown, and of equals the last, since that is where editors mark a finding.
            alike.sort(Comparator.comparingInt(
                            (Explanation words) -> words.subsystems().size())
                    .thenComparingInt(words -> -place(words)));
            if (alike.size() > FEW || alike.stream().allMatch(this::isIndexed)) {
                groups.add(alike);
            } else {
                alike.forEach(words -> groups.add(List.of(words)));
            }
        }
        groups.sort(Comparator.comparingInt(group -> place(group.get(0))));
        return groups.stream().map(this::finding).toList();
    }

    private Explanation explain(Obstruction obstruction) {
        if (obstruction instanceof Obstruction.FeedthroughGain gain) {
            return new FeedthroughWording(phrases).of(gain);
        }
        if (obstruction instanceof Obstruction.FeedthroughIndex index) {
            return new FeedthroughWording(phrases).of(index);
        }
        if (obstruction instanceof Obstruction.PortResponse response) {
            return ports(response).of(response);
        }
        if (obstruction instanceof Obstruction.PortAsymmetry asymmetry) {
            return ports(asymmetry).of(asymmetry);
        }
        if (obstruction instanceof Obstruction.PortMix mix) {
            return ports(mix).of(mix);
        }
        if (obstruction instanceof Obstruction.Drift drift) {
            return explain(drift);
        }
        if (obstruction instanceof Obstruction.MissingDamping damping) {
            return new DampingWording(phrases).of(damping);
        }
        return new FixedModeWording(phrases, (Obstruction.FixedMode) obstruction).explain();
    }

    private Explanation explain(Obstruction.Drift drift) {
        return new Explanation(
                ObstructionCode.UNREACHABLE_MODE,
                drift.subsystems(),
                "In " + phrases.names(drift.subsystems()) + ", " + Wording.the("state", drift.states())
                        + " can drift without bound while no energy is supplied, as the position of a free mass does. No actuator that the design may use stops it, so no stored energy bounds every state.",
                phrases.advise(drift.subsystems(), "add") + " friction or an actuator, or leave "
                        + Wording.list(drift.states()) + " out of the model if nothing depends on it.");
    }

    private PortWording ports(Obstruction.OfOne found) {
        return new PortWording(phrases.subsystem(found.subsystem()), found.subsystem());
    }

    private static int place(Explanation words) {
        return words.subsystems().get(0);
    }

    private boolean isIndexed(Explanation words) {
        return phrases.subsystem(place(words)).name().endsWith("]");
    }

    private Finding finding(List<Explanation> alike) {
        Explanation first = alike.get(0);
        List<Integer> all = alike.stream()
                .flatMap(words -> words.subsystems().stream())
                .distinct()
                .sorted()
                .toList();
        List<Integer> others = new ArrayList<>(all);
        others.removeAll(Set.copyOf(first.subsystems()));
        String elsewhere = others.isEmpty() ? "" : " The same kind of fault is in " + phrases.names(others) + ".";
        return new Finding(
                Severity.ERROR,
                first.code().code(),
                first.cause() + elsewhere + " " + first.remedy(),
                all.stream().map(i -> phrases.subsystem(i).name()).toList(),
                Optional.empty());
    }
}
