package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.tuning.Tuner;

/** Finds how far a design is from the best central controller, and what holds it back, by designing without each setting. */
final class CostSearch {
    /** A design this near to the central controller, or a change that gains less, is not worth a word. */
    private static final double NEAR = 1.03;

    /** Each trial is a whole design with its tuning, so there are none beyond these sizes. */
    private static final int MOST_STATES = 100;

    private static final int MOST_OWN_STATES = 24;

    private static final Set<Relaxation> SINGLE = EnumSet.complementOf(EnumSet.of(Relaxation.ALL, Relaxation.RANGES));

    private final Network network;

    private CostSearch(Network network) {
        this.network = network;
    }

    private static Network relaxed(Network network, Relaxation relaxation) {
        Design design = network.design();
        return switch (relaxation) {
            case LOCK -> network.toBuilder().lock(Lock.NONE).build();
            case FIXED_GAINS -> NetworkEdits.withFixedGains(network, gain -> Optional.empty());
            // Fixed and locked gains are written for the sensors that there are.
            case SENSORS ->
                network.fixedGains().isEmpty() && network.lock().equals(Lock.NONE)
                        ? NetworkEdits.withSubsystems(network, NetworkEdits::withAllMeasured)
                        : network;
            case FEEDBACK ->
                network.subsystems().size() == 1 && design.feedback() == Feedback.LOCAL
                        ? network
                        : NetworkEdits.under(network, design.withFeedback(Feedback.NEIGHBOURS));
            case GOAL -> NetworkEdits.under(network, design.withGoal(Goal.STABLE));
            case INDICES ->
                design.goal() == Goal.STABLE
                        ? network
                        : NetworkEdits.under(
                                network,
                                design.withInputIndex(Math.min(0, design.inputIndex()))
                                        .withOutputIndex(Math.min(0, design.outputIndex())));
            case DECAY -> NetworkEdits.under(network, design.withDecay(0));
            case MAX_GAIN -> NetworkEdits.withoutMaxGain(network);
            case TIMING -> NetworkEdits.withoutTiming(network);
            case ALL -> withoutAny(network);
            case RANGES -> network.nominal();
        };
    }

    private static Network withoutAny(Network network) {
        Network variant = network;
        for (Relaxation each : SINGLE) {
            variant = relaxed(variant, each);
        }
        return variant;
    }

    /**
     * Returns the decision with the remarks on its cost, if it has one.
     *
     * @param aside designs the variants
     */
    static Decision remarked(Appraisal appraisal, StateFeedbackDesign aside, Cancellation cancellation) {
        return withRemarks(
                appraisal,
                (network, ratio) -> ratio > NEAR && isSmall(network)
                        ? new CostSearch(network).tryEach(ratio, variant -> ratioOf(variant, aside, cancellation))
                        : List.of(),
                cancellation);
    }

    /** Does the same for gains that hold over ranges, and compares them with those for the nominal plant alone. */
    static Decision remarkedOverRanges(Appraisal robust, Appraisal nominal, Cancellation cancellation) {
        return withRemarks(
                robust,
                (network, ratio) -> nominal.ratio(cancellation).stream()
                        .filter(other -> NEAR * other < ratio)
                        .mapToObj(other -> new Remark.Trial(Relaxation.RANGES, other, true))
                        .toList(),
                cancellation);
    }

    private static Decision withRemarks(
            Appraisal appraisal, BiFunction<Network, Double, List<Remark.Trial>> trials, Cancellation cancellation) {
        if (!(appraisal.decision() instanceof Decision.Certified certified)
                || !certified.certificate().network().hasCost()) {
            return appraisal.decision();
        }
        Network network = certified.certificate().network();
        List<Remark> remarks = new ArrayList<>(certified.remarks());
        appraisal
                .ratio(cancellation)
                .ifPresent(ratio -> remarks.add(new Remark.CostRatio(ratio, trials.apply(network, ratio))));
        List<String> untuned = Tuner.tooLarge(network).stream()
                .filter(name -> certified.stages().stream()
                        .anyMatch(stage -> stage.name().equals(name) && stage.step() != Step.TUNED))
                .toList();
        if (!untuned.isEmpty()) {
            remarks.add(new Remark.TooLargeToTune(untuned));
        }
        return new Decision.Certified(certified.certificate(), certified.stages(), remarks);
    }

    /** Returns what a network would get. When time is up there is no answer, since the result itself stands already. */
    private static OptionalDouble ratioOf(Network variant, StateFeedbackDesign aside, Cancellation cancellation) {
        try {
            return Appraisal.of(variant, aside, cancellation).ratio(cancellation);
        } catch (Cancellation.OutOfTime outOfTime) {
            return OptionalDouble.empty();
        }
    }

    private static boolean isSmall(Network network) {
        return network.states() <= MOST_STATES
                && network.subsystems().stream().allMatch(subsystem -> subsystem.states() <= MOST_OWN_STATES);
    }

    private List<Remark.Trial> tryEach(double ratio, Function<Network, OptionalDouble> ratioOf) {
        List<Remark.Trial> trials = new ArrayList<>();
        boolean isLocked = network.subsystems().stream().map(Subsystem::name).allMatch(network.lock()::pins);
        Map<Network, OptionalDouble> known = new HashMap<>(Map.of(network, OptionalDouble.of(ratio)));
        for (Relaxation relaxation : isLocked ? Set.of(Relaxation.LOCK) : SINGLE) {
            Network variant = relaxed(network, relaxation);
            if (!known.containsKey(variant)) {
                known.computeIfAbsent(variant, ratioOf)
                        .ifPresent(other -> trials.add(new Remark.Trial(relaxation, other, NEAR * other < ratio)));
            }
        }
        trials.sort(Comparator.comparingDouble(Remark.Trial::ratio));
        if (!isLocked && trials.stream().noneMatch(Remark.Trial::helps)) {
            known.computeIfAbsent(withoutAny(network), ratioOf)
                    .ifPresent(other -> trials.add(new Remark.Trial(Relaxation.ALL, other, NEAR * other < ratio)));
        }
        return trials;
    }
}
