package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.StepCache;
import org.cascadelang.core.internal.tuning.CentralDesign;

/** Finds how far a design is from the best central controller, and what holds it back, by designing without each setting. */
final class CostSearch {
    /** A design this near to the central controller, or a change that gains less, is not worth a word. */
    private static final double NEAR = 1.03;

    /** Each trial is a whole design with its tuning, so there are none beyond these sizes. */
    private static final int MOST_STATES = 100;

    private static final int MOST_OWN_STATES = 24;

    private final Network network;
    private final Map<Relaxation, Network> variants = new LinkedHashMap<>();

    private CostSearch(Network network) {
        this.network = network;
        Design design = network.design();
        if (design.feedback() != Feedback.NEIGHBOURS) {
            add(Relaxation.FEEDBACK, design.withFeedback(Feedback.NEIGHBOURS));
        }
        if (design.goal() != Goal.STABLE) {
            add(Relaxation.GOAL, design.withGoal(Goal.STABLE));
            add(
                    Relaxation.INDICES,
                    design.withInputIndex(Math.min(0, design.inputIndex()))
                            .withOutputIndex(Math.min(0, design.outputIndex())));
        }
        add(Relaxation.DECAY, design.withDecay(0));
        add(Relaxation.MAX_GAIN, NetworkEdits.withoutMaxGain(network));
        add(Relaxation.TIMING, NetworkEdits.withoutTiming(network));
        add(Relaxation.FIXED_GAINS, NetworkEdits.withFixedGains(network, gain -> Optional.empty()));
        add(Relaxation.LOCK, network.toBuilder().lock(Lock.NONE).build());
    }

    private void add(Relaxation relaxation, Design design) {
        add(relaxation, NetworkEdits.under(network, design));
    }

    private void add(Relaxation relaxation, Network variant) {
        if (!variant.equals(network)) {
            variants.put(relaxation, variant);
        }
    }

    /** Returns the remark on a design with a cost, if the ratio can be had. */
    static Optional<Remark> on(Network network, List<Gain> gains, StepCache cache, Cancellation cancellation) {
        return CentralDesign.of(network, cancellation)
                .flatMap(central -> central.ratio(gains).stream()
                        .<Remark>mapToObj(ratio -> new Remark.CostRatio(
                                ratio,
                                ratio > NEAR && isSmall(network)
                                        ? new CostSearch(network)
                                                .tryEach(
                                                        ratio, central, variant -> design(variant, cache, cancellation))
                                        : List.of()))
                        .findFirst());
    }

    /** Returns what a network would get. When time is up there is none, since the result itself stands already. */
    private static Optional<Solution> design(Network variant, StepCache cache, Cancellation cancellation) {
        try {
            CertificateSearch search = new CertificateSearch(variant, cache, cancellation);
            Attempt attempt = search.run();
            return TuningSearch.checked(variant, cancellation)
                    .after(attempt, search, cache)
                    .or(() -> Solution.of(attempt));
        } catch (Cancellation.OutOfTime outOfTime) {
            return Optional.empty();
        }
    }

    private static boolean isSmall(Network network) {
        return network.states() <= MOST_STATES
                && network.subsystems().stream().allMatch(subsystem -> subsystem.states() <= MOST_OWN_STATES);
    }

    private List<Remark.Trial> tryEach(
            double ratio, CentralDesign central, Function<Network, Optional<Solution>> design) {
        List<Remark.Trial> trials = new ArrayList<>();
        variants.forEach((relaxation, variant) -> design.apply(variant)
                .ifPresent(found -> central.ratio(found.candidate().gains())
                        .ifPresent(other -> trials.add(new Remark.Trial(relaxation, other, NEAR * other < ratio)))));
        trials.sort(Comparator.comparingDouble(Remark.Trial::ratio));
        return trials;
    }
}
