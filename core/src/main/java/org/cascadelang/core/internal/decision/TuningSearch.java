package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Handoff;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.StepCache;
import org.cascadelang.core.internal.tuning.CentralDesign;
import org.cascadelang.core.internal.tuning.Tuner;
import org.cascadelang.core.internal.tuning.Weights;
import org.ejml.data.Complex_F64;

/** When the tuner is called, from which start and with which cost. */
final class TuningSearch {
    /** Without a cost, gains are replaced only by ones that are this many times as small. */
    private static final double EXCESSIVE = 1e3;

    /** Gains are not excessive, however large in the units of the file, unless they act this many times as fast as the plant. */
    private static final double OUTPACING = 30;

    /** The smaller gains may leave the slowest mode this many times as slow as it is with ours, or in the plant. */
    private static final double SLOWER = 10;

    /** Up to this many states, a design without a cost is examined for that. */
    private static final int FEW_STATES = 64;

    /** Gains across a hand-off cost an effort that no window sees, so a design without them may seem this much dearer. */
    private static final double UNSEEN_EFFORT = 1.25;

    /** Beyond this multiple of the central controller's cost, a second start is tried. */
    private static final double SUSPECT = 1.15;

    private final Network network;
    private final Function<Candidate, Optional<Certificate>> test;
    private final Cancellation cancellation;

    /** @param test accepts a design for this network by returning its certificate */
    TuningSearch(Network network, Function<Candidate, Optional<Certificate>> test, Cancellation cancellation) {
        this.network = network;
        this.test = test;
        this.cancellation = cancellation;
    }

    /** Returns the search whose test is the checker alone. */
    static TuningSearch checked(Network network, Cancellation cancellation) {
        return new TuningSearch(
                network,
                candidate -> {
                    CheckOutcome outcome = CertificateChecker.check(network, candidate, cancellation.monitor());
                    // A check that ran out of time must not decide between designs.
                    cancellation.run();
                    return outcome instanceof Certificate passed ? Optional.of(passed) : Optional.empty();
                },
                cancellation);
    }

    /** Returns a design that is better than the attempt's, or that exists although the attempt failed. */
    Optional<Solution> after(Attempt attempt, CertificateSearch search, StepCache cache) {
        Optional<Solution> first = Solution.of(attempt);
        if (first.isPresent()) {
            return improved(first.get(), cache);
        }
        return hasChoice() && search.proofs().isEmpty() ? rescued(cache) : Optional.empty();
    }

    /** Returns a design of lower cost. Without a cost, it returns one only if the first has excessive gains. */
    private Optional<Solution> improved(Solution first, StepCache cache) {
        if (!network.hasCost()) {
            return moderate(first.candidate()).map(first::tunedTo);
        }
        Optional<Tuner> tuner = Tuner.of(network, first.candidate(), cancellation);
        if (tuner.isEmpty()) {
            return hasChoice() && network.design().period().isEmpty() ? central(network) : Optional.empty();
        }
        Optional<Certificate> better = tuner.get().improved(test);
        Candidate usual = better.map(Certificate::candidate).orElse(first.candidate());
        Optional<Certificate> other = Optional.empty();
        boolean isLinked = readsAcrossHandoff(usual);
        if (isLinked || mayHaveStalled(tuner.get(), usual)) {
            double toBeat = (isLinked ? UNSEEN_EFFORT : 1) * tuner.get().cost(usual);
            other = fromLocalStart(cache).filter(found -> tuner.get().cost(found.candidate()) < toBeat);
        }
        return other.or(() -> better).map(first::tunedTo);
    }

    /** Another owner's cost is not known, so such gains cannot be tuned. */
    private boolean readsAcrossHandoff(Candidate design) {
        return network.upstream()
                .map(Handoff::name)
                .filter(name -> design.gains().stream()
                        .anyMatch(gain -> gain.to().equals(name) || gain.from().equals(name)))
                .isPresent();
    }

    /** The cost has local minima, above all near a start whose gains on neighbours are large. */
    private boolean mayHaveStalled(Tuner tuner, Candidate design) {
        return network.design().feedback() == Feedback.NEIGHBOURS
                && network.subsystems().size() > 1
                && network.states() <= CentralDesign.MOST_STATES
                && tuner.cost(design) > SUSPECT;
    }

    private Optional<Certificate> fromLocalStart(StepCache cache) {
        Network local = NetworkEdits.under(network, network.design().withFeedback(Feedback.LOCAL));
        return Solution.of(new CertificateSearch(local, cache, cancellation.quiet()).run())
                .flatMap(start -> Tuner.of(network, start.candidate(), cancellation))
                .flatMap(tuner -> tuner.accepted(test));
    }

    private boolean hasChoice() {
        return IntStream.range(0, network.nodes().size()).anyMatch(new GainStructure(network)::hasFreeGain);
    }

    private Optional<Certificate> moderate(Candidate first) {
        double enough = peak(first.gains()) / EXCESSIVE;
        if (enough < 1 || !ClosedLoop.isWhole(network) || network.states() > FEW_STATES || !outpacesPlant(first)) {
            return Optional.empty();
        }
        Network weighted = Weights.unit(network);
        return CentralDesign.of(weighted, cancellation)
                .filter(central -> central.gain().maxAbs() < enough)
                .flatMap(central -> Tuner.of(weighted, first, cancellation))
                .flatMap(tuner -> tuner.improved(test))
                .filter(found -> peak(found.candidate().gains()) < enough)
                .filter(found -> SLOWER * decay(found.candidate()) >= Math.min(decay(first), slowestOfPlant()));
    }

    /** Returns whether the feedback's terms are far larger than the plant's, or some mode far faster, whatever the units. */
    private boolean outpacesPlant(Candidate candidate) {
        double[] open = Spectrum.moduli(poles(List.of()));
        double[] closed = Spectrum.moduli(poles(candidate.gains()));
        double least = Math.max(network.design().decay(), slowestOfPlant());
        if (IntStream.range(0, open.length).anyMatch(i -> closed[i] > OUTPACING * Math.max(least, open[i]))) {
            return true;
        }
        ClosedLoop loop = ClosedLoop.of(network, candidate.gains());
        Sparse plant = loop.a().abs();
        double own = Spectrum.radius(Spectrum.of(plant)) + network.design().decay();
        return Spectrum.radius(
                        Spectrum.of(plant.plus(loop.bu().abs().times(loop.k().abs()))))
                > OUTPACING * own;
    }

    private static double peak(List<Gain> gains) {
        return gains.stream().mapToDouble(gain -> gain.k().maxAbs()).max().orElse(0);
    }

    private double decay(Candidate candidate) {
        return poles(candidate.gains()).stream()
                .mapToDouble(pole -> -pole.real)
                .min()
                .orElseThrow();
    }

    private double slowestOfPlant() {
        return Spectrum.slowestRate(poles(List.of()));
    }

    private List<Complex_F64> poles(List<Gain> gains) {
        return Spectrum.of(ClosedLoop.of(network, gains).f());
    }

    /**
     * Looks for a design where the steps found none: from one that ignores the bounds on the gains and the timing, or
     * for a lone subsystem from its central controller.
     */
    private Optional<Solution> rescued(StepCache cache) {
        Network unbounded = NetworkEdits.withoutTiming(NetworkEdits.withoutMaxGain(network));
        Optional<Solution> start = unbounded.equals(network)
                ? Optional.empty()
                : Solution.of(new CertificateSearch(unbounded, cache, cancellation.quiet()).run());
        return start.or(() -> central(unbounded))
                .flatMap(first -> Tuner.of(weighted(first), first.candidate(), cancellation)
                        .flatMap(tuner -> tuner.accepted(test))
                        .or(() -> test.apply(first.candidate()))
                        .map(first::tunedTo));
    }

    private Optional<Solution> central(Network unbounded) {
        if (network.subsystems().size() > 1) {
            return Optional.empty();
        }
        return CentralDesign.of(network.hasCost() ? unbounded : Weights.unit(unbounded), cancellation)
                .flatMap(CentralDesign::candidate)
                .flatMap(checked(unbounded, cancellation).test)
                .map(found -> new Solution(found, List.of(Step.TUNED)));
    }

    private Network weighted(Solution start) {
        if (network.hasCost()) {
            return network;
        }
        return network.design().period().isPresent()
                ? Weights.forSampling(network, start.candidate().storage())
                : Weights.unit(network);
    }
}
