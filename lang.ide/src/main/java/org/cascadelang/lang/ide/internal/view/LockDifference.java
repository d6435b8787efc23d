package org.cascadelang.lang.ide.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.deploy.LockChanges;
import org.cascadelang.lang.ide.internal.explain.MonospaceFormat;
import org.jspecify.annotations.Nullable;

/** Says how a new lock differs from the one before. */
public final class LockDifference {
    private static final int MOST_BLOCKS = 40;

    private LockDifference() {}

    /** Returns a sentence such as "changed a and b; unchanged c." */
    public static String summary(LockChanges changes) {
        List<String> clauses = new ArrayList<>();
        clause("added", changes.added(), clauses);
        clause("changed", changes.changed(), clauses);
        clause("removed", changes.removed(), clauses);
        clause("unchanged", changes.unchanged(), clauses);
        return String.join("; ", clauses) + ".";
    }

    private static void clause(String word, List<String> subsystems, List<String> clauses) {
        if (!subsystems.isEmpty()) {
            clauses.add(word + " " + Wording.list(subsystems));
        }
    }

    /** Returns the gains that differ, each as it is and as it would be. */
    public static ViewMessage message(List<Gain> before, List<Gain> after, LockChanges changes) {
        Map<String, Matrix> old = byName(before);
        Map<String, Matrix> next = byName(after);
        List<String> differing = Stream.concat(next.keySet().stream(), old.keySet().stream())
                .distinct()
                .filter(block -> !Objects.equals(old.get(block), next.get(block)))
                .toList();
        return new ViewMessage()
                .with("summary", summary(changes))
                .with("more", Math.max(0, differing.size() - MOST_BLOCKS))
                .with(
                        "blocks",
                        differing.stream()
                                .limit(MOST_BLOCKS)
                                .map(block -> new ViewMessage()
                                        .with("name", block)
                                        .with("before", text(old.get(block)))
                                        .with("after", text(next.get(block))))
                                .toList());
    }

    private static Map<String, Matrix> byName(List<Gain> gains) {
        Map<String, Matrix> blocks = new LinkedHashMap<>();
        gains.forEach(gain -> blocks.put(gain.to() + " <- " + gain.from(), gain.k()));
        return blocks;
    }

    private static String text(@Nullable Matrix k) {
        return k == null ? "none" : MonospaceFormat.value("", k);
    }
}
