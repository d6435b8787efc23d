package org.cascadelang.lang.ide.internal.explain;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Result;
import org.cascadelang.core.Severity;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;

/** What a result says about the subsystems of one declaration: one, or in a loop, many. */
public final class StepDescriptions {
    private final Result result;
    private final Set<String> atFault;
    private final Set<String> withDesignedGains;

    public StepDescriptions(Result result) {
        this.result = result;
        atFault = result.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .flatMap(finding -> finding.subsystems().stream())
                .collect(Collectors.toSet());
        withDesignedGains = result.gains().stream().map(Gain::to).collect(Collectors.toCollection(HashSet::new));
        result.network().fixedGains().forEach(stated -> withDesignedGains.remove(stated.to()));
    }

    Result result() {
        return result;
    }

    public boolean isAtFault(String name) {
        return atFault.contains(name);
    }

    /** Returns the stage of a subsystem that was solved and has no part in a failure. */
    Optional<Stage> stage(String name) {
        return isAtFault(name) ? Optional.empty() : result.stage(name);
    }

    /** Returns the step's name, or why there is none. */
    public String word(String name) {
        if (isAtFault(name)) {
            return "at fault";
        }
        boolean ours = result.network().node(name) instanceof Subsystem;
        return stage(name).map(stage -> stage.step().keyword()).orElse(ours ? "not solved" : "another owner's");
    }

    /** Returns the step with a word of explanation, and the margin. */
    public String label(String name) {
        return stage(name)
                .map(stage -> word(name) + remark(stage.step()) + margin(stage))
                .orElse(word(name));
    }

    /** Counts the steps of a loop's subsystems, and names the one with the least margin. */
    String summary(List<String> names) {
        Map<String, Long> counts =
                names.stream().collect(Collectors.groupingBy(this::word, TreeMap::new, Collectors.counting()));
        String steps = counts.entrySet().stream()
                .map(count ->
                        (counts.size() == 1 && names.size() > 1 ? "all" : count.getValue()) + " " + count.getKey())
                .collect(Collectors.joining(", "));
        return Wording.count(names.size(), "subsystem") + ": " + steps
                + tightest(names)
                        .map(stage -> "; least margin " + Wording.lowerBound(stage.margin()) + " at " + stage.name())
                        .orElse("");
    }

    Optional<Stage> tightest(List<String> names) {
        return names.stream()
                .flatMap(name -> stage(name).stream())
                .filter(stage -> Double.isFinite(stage.margin()))
                .min(Comparator.comparingDouble(Stage::margin));
    }

    /** Explains a subsystem's step in a sentence. */
    public String meaning(String name) {
        if (isAtFault(name)) {
            return "It has a part in the failure; the error says why.";
        }
        if (!(result.network().node(name) instanceof Subsystem)) {
            return "Only what its owner has handed over is known.";
        }
        String caveat = result.isCertified() ? "" : " The network as a whole has no certificate.";
        return stage(name).map(stage -> meaning(stage) + caveat).orElse("The failure lies elsewhere.");
    }

    private String meaning(Stage stage) {
        return switch (stage.step()) {
            case P1 ->
                withDesignedGains.contains(stage.name())
                        ? "Verified without new gains. A neighbour's step then gave it a term."
                        : "Verified without new gains.";
            case P2 -> "It could not be verified as it stands, so gains were designed.";
            case REPAIR -> "A step failed, so it was solved together with its neighbours.";
            case JOINT -> "Solved together with the whole network.";
            case TUNED -> "Its gains were tuned, to the cost or to keep a setting.";
            case LOCKED -> "Its gains are pinned by the lock file, and were verified again.";
        };
    }

    private static String remark(Step step) {
        return switch (step) {
            case P1 -> " verified";
            case P2 -> " designed";
            default -> "";
        };
    }

    private static String margin(Stage stage) {
        return Double.isFinite(stage.margin()) ? ", margin " + Wording.lowerBound(stage.margin()) : "";
    }
}
