package org.cascadelang.core.internal.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Severity;

/** Collects flaws, and turns those that are alike into one finding. */
final class Flaws {
    /** Up to this many flaws that are alike are each shown with their own figures, unless a loop made them. */
    private static final int FEW = 2;

    private final Plant plant;
    private final Map<List<String>, List<Flaw>> kinds = new LinkedHashMap<>();
    private final BitSet blamed = new BitSet();

    Flaws(Plant plant) {
        this.plant = plant;
    }

    void add(Flaw flaw) {
        kinds.computeIfAbsent(List.of(flaw.proof().code(), flaw.remedy()), kind -> new ArrayList<>())
                .add(flaw);
        flaw.culprits().forEach(blamed::set);
    }

    boolean isBlamed(int subsystem) {
        return blamed.get(subsystem);
    }

    List<Finding> findings() {
        List<List<Flaw>> groups = new ArrayList<>();
        for (List<Flaw> alike : kinds.values()) {
            // The smallest is put into words, and of equals the last, since that is where editors mark a finding.
            alike.sort(Comparator.comparingInt((Flaw flaw) -> flaw.culprits().size())
                    .thenComparingInt(flaw -> -place(flaw)));
            if (alike.size() > FEW || alike.stream().allMatch(this::isIndexed)) {
                groups.add(alike);
            } else {
                alike.forEach(flaw -> groups.add(List.of(flaw)));
            }
        }
        groups.sort(Comparator.comparingInt(group -> place(group.get(0))));
        return groups.stream().map(this::finding).toList();
    }

    private static int place(Flaw flaw) {
        return flaw.culprits().get(0);
    }

    private boolean isIndexed(Flaw flaw) {
        return plant.subsystem(place(flaw)).name().endsWith("]");
    }

    private Finding finding(List<Flaw> alike) {
        Flaw first = alike.get(0);
        List<Integer> all = alike.stream()
                .flatMap(flaw -> flaw.culprits().stream())
                .distinct()
                .sorted()
                .toList();
        List<Integer> others = new ArrayList<>(all);
        others.removeAll(Set.copyOf(first.culprits()));
        String elsewhere = others.isEmpty() ? "" : " The same kind of fault is in " + Words.names(plant, others) + ".";
        return new Finding(
                Severity.ERROR,
                first.proof().code(),
                first.cause().get() + elsewhere + " " + first.remedy(),
                all.stream().map(i -> plant.subsystem(i).name()).toList(),
                Optional.empty());
    }
}
