package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.lmi.SolverLimits;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.L2GainClaim;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.refutation.ObstructionSearch;
import org.cascadelang.core.internal.refutation.ProvedObstruction;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.FullStorage;
import org.cascadelang.core.internal.synthesis.SequentialSynthesis;
import org.cascadelang.core.internal.synthesis.StepCache;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;
import org.cascadelang.core.internal.synthesis.SynthesisFailure.Kind;
import org.cascadelang.core.internal.synthesis.SynthesisOptions;
import org.jspecify.annotations.Nullable;

/** Every way to a certificate for one network without a downstream, in the order in which they are tried. */
final class CertificateSearch {
    /** The weights on the gains that are tried when the sampled loop is unstable. */
    private static final double[] EFFORT_WEIGHTS = {4, 16, 100, 1000};

    /** Where the tolerance of {@code passive} has let something through, less of it is used. */
    private static final double[] TOLERANCE_SHARES = {0, 1e-3};

    private static final double[] SHORTAGE_SHARES = {0, 0.1, 0.25, 0.5, 0.75};

    private static final double AMPLIFYING = 1e4;

    final Network network;
    private final StepCache cache;
    private final Cancellation cancellation;
    private @Nullable List<ProvedObstruction> proofs;
    private SolverLimits fullStorageLimits = SolverLimits.FULL;

    CertificateSearch(Network network, StepCache cache, Cancellation cancellation) {
        this.network = network;
        this.cache = cache;
        this.cancellation = cancellation;
    }

    /** Returns the proofs that no design exists, if there are any. */
    List<ProvedObstruction> proofs() {
        if (proofs == null) {
            proofs = ObstructionSearch.find(network, cancellation);
        }
        return proofs;
    }

    /** Returns a certified attempt, or else the one that says most about why there is none. */
    Attempt run() {
        SynthesisOptions options = SynthesisOptions.of(network);
        Claim claim = Claim.of(network.design());
        if (!claim.isStrict() && !proofs().isEmpty()) {
            return new Attempt(
                    options, new SequentialSynthesis(network, options, cancellation), SynthesisFailure.refuted(), null);
        }
        if (claim.isOpen()) {
            return new GammaSearch(this).run(cache);
        }
        Attempt attempt = local(options);
        if (attempt.isRejectedFor(Flaw.GROWING_MODE) && claim.admitsGrowth()) {
            return stabilised(attempt);
        }
        if (attempt.isRejectedFor(Flaw.PERIOD)) {
            return gentler(attempt);
        }
        if (attempt.isCertified()) {
            return attempt;
        }
        return acrossSubsystems(claim instanceof L2GainClaim && isAmplifying() ? attempt.inconclusive() : attempt);
    }

    /** Returns whether gamma is far above what any one subsystem gives, so that the storages must differ widely. */
    private boolean isAmplifying() {
        if (!ClosedLoop.isWhole(network) || network.subsystems().size() == 1) {
            return false;
        }
        Design stable = network.design().withGoal(Goal.STABLE);
        return under(stable, new StepCache())
                .local(SynthesisOptions.of(network))
                .certificate()
                .filter(found -> network.design().gamma().orElseThrow() > AMPLIFYING * new GainScale(found).gain())
                .isPresent();
    }

    /** For a question on the side, which is worth neither a long search nor the verdict that is already known. */
    boolean succeedsInTime() {
        fullStorageLimits = SolverLimits.BRIEF;
        try {
            return run().isCertified();
        } catch (Cancellation.OutOfTime outOfTime) {
            return false;
        }
    }

    /** Returns the steps' attempt, or a second one where the first may have failed by rounding alone. */
    Attempt local(SynthesisOptions options) {
        Attempt first = attempt(options, cache);
        if (first.endedIn(Kind.CONFLICT) || first.endedIn(Kind.PRECISION)) {
            // Storages that shrink along a long chain can leave the range of one LMI, but not that of the steps.
            return options.strategy() == Strategy.JOINT ? attempt(options.with(Strategy.AUTO), cache) : first;
        }
        if (!(first.outcome() instanceof Rejection) || first.isRejectedFor(Flaw.PERIOD)) {
            return first;
        }

        if (!Claim.of(network.design()).isStrict()) {
            for (double share : TOLERANCE_SHARES) {
                Attempt stricter = attempt(options.withToleranceShare(share), new StepCache());
                if (stricter.isCertified()) {
                    return stricter;
                }
            }
        }
        Attempt joint = options.strategy() == Strategy.AUTO ? attempt(options.with(Strategy.JOINT), cache) : first;
        if (joint.isCertified()) {
            return joint;
        }
        return SettledStorage.isNeeded(network)
                ? settled(first).or(() -> settled(joint)).orElse(first)
                : first;
    }

    private Optional<Attempt> settled(Attempt rejected) {
        return rejected.failure() != null
                ? Optional.empty()
                : SettledStorage.of(network, rejected.synthesis().candidate(), cancellation)
                        .map(candidate -> rejected.ruled(check(candidate)))
                        .filter(Attempt::meetsGoal);
    }

    private Attempt attempt(SynthesisOptions options, StepCache known) {
        SequentialSynthesis synthesis = new SequentialSynthesis(network, options, cancellation);
        SynthesisFailure failure = synthesis.run(known, () -> !proofs().isEmpty());
        return new Attempt(options, synthesis, failure, failure == null ? check(synthesis.candidate()) : null);
    }

    CheckOutcome check(Candidate candidate) {
        CheckOutcome outcome = CertificateChecker.check(network, candidate, cancellation.monitor());
        if (outcome instanceof Rejection) {
            cancellation.run();
        }
        return outcome;
    }

    /** Asks for more passivity than the design does, since without a shortage of it the loop is stable. */
    private Attempt stabilised(Attempt unstable) {
        for (double share : SHORTAGE_SHARES) {
            Design stricter =
                    network.design().withOutputIndex(share * network.design().outputIndex());
            Attempt attempt = restated(under(stricter, new StepCache()).local(unstable.options()));
            if (attempt.isCertified()) {
                return attempt;
            }
        }
        return acrossSubsystems(unstable);
    }

    /** Returns the search for the same plant with other settings. */
    CertificateSearch under(Design design, StepCache known) {
        return new CertificateSearch(NetworkEdits.under(network, design), known, cancellation);
    }

    /** A certificate is about one network, so one that was found under other settings is checked again for ours. */
    Attempt restated(Attempt attempt) {
        return attempt.certificate()
                .map(found -> attempt.ruled(check(found.candidate())))
                .orElse(attempt);
    }

    /** Returns gains that survive the sampling, or else those that came nearest. */
    private Attempt gentler(Attempt ordinary) {
        Attempt best = ordinary;
        if (!ordinary.synthesis().hasChosenGains()) {
            return best;
        }
        Strategy own = ordinary.options().strategy();
        for (Strategy strategy : own == Strategy.AUTO ? List.of(own, Strategy.JOINT) : List.of(own)) {
            for (double effortWeight : EFFORT_WEIGHTS) {
                Attempt next =
                        attempt(ordinary.options().with(strategy).withEffortWeight(effortWeight), new StepCache());
                if (next.isCertified()) {
                    return next;
                }
                best = provedPeriod(next) > provedPeriod(best) ? next : best;
            }
        }
        return best;
    }

    private static double provedPeriod(Attempt attempt) {
        return attempt.outcome() instanceof Rejection rejection && rejection.flaw() == Flaw.PERIOD
                ? rejection.figure()
                : 0;
    }

    /** Tries one storage for the whole plant as it stands, where that is small. */
    Attempt acrossSubsystems(Attempt failed) {
        if (!FullStorage.applies(network)
                || network.subsystems().size() == 1
                || failed.options().strategy() == Strategy.SEQUENTIAL
                || Poles.grow(Poles.ofNetworkOrEach(network, new GainStructure(network).pinned()))
                || !proofs().isEmpty()) {
            return failed;
        }
        Optional<CheckOutcome> outcome = new FullStorage(network, cancellation)
                .verify(failed.options(), fullStorageLimits)
                .map(this::check);
        return outcome.filter(found -> found instanceof Certificate
                        || (found instanceof Rejection rejection && rejection.flaw() == Flaw.PERIOD))
                .map(failed::ruled)
                .orElse(failed);
    }
}
