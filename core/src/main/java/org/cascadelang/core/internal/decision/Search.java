package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.internal.analysis.Loop;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.Checker;
import org.cascadelang.core.internal.certificate.Proposal;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.certificate.Ruling;
import org.cascadelang.core.internal.certificate.Terms;
import org.cascadelang.core.internal.diagnosis.Obstructions;
import org.cascadelang.core.internal.lmi.Patience;
import org.cascadelang.core.internal.model.Freedom;
import org.cascadelang.core.internal.synthesis.Impasse;
import org.cascadelang.core.internal.synthesis.Impasse.Kind;
import org.cascadelang.core.internal.synthesis.Sweep;
import org.cascadelang.core.internal.synthesis.Trail;
import org.cascadelang.core.internal.synthesis.Tuning;
import org.cascadelang.core.internal.synthesis.Watch;
import org.cascadelang.core.internal.synthesis.WholeStorage;
import org.jspecify.annotations.Nullable;

/** Every way to a certificate for one network without a downstream, in the order in which they are tried. */
final class Search {
    /** The weights on the gains that are tried when the sampled loop is unstable. */
    private static final double[] THRIFTS = {4, 16, 100, 1000};

    /** Where the tolerance of {@code passive} has let something through, less of it is used. */
    private static final double[] TOLERANCE_SHARES = {0, 1e-3};

    private static final double[] SHORTAGE_SHARES = {0, 0.1, 0.25, 0.5, 0.75};

    private static final double AMPLIFYING = 1e4;

    final Network network;
    private final Trail trail;
    private final Watch watch;
    private @Nullable List<Finding> proofs;
    private Patience wholePatience = Patience.FULL;

    Search(Network network, Trail trail, Watch watch) {
        this.network = network;
        this.trail = trail;
        this.watch = watch;
    }

    /** Returns the proofs that no design exists, if there are any. */
    List<Finding> proofs() {
        if (proofs == null) {
            Freedom freedom = new Freedom(network);
            List<Finding> found = Obstructions.find(
                    network, freedom.pinned(), name -> freedom.hasFreeGain(network.indexOf(name)), watch.monitor());
            if (found.isEmpty()) {
                // An unfinished search for proofs must not let the tolerance of passive through.
                watch.run();
            }
            proofs = found;
        }
        return proofs;
    }

    /** Returns a certified attempt, or else the one that says most about why there is none. */
    Attempt run() {
        Tuning tuning = Tuning.of(network);
        Goal goal = network.design().goal();
        if (goal == Goal.PASSIVE && !proofs().isEmpty()) {
            return new Attempt(tuning, new Sweep(network, tuning, watch), Impasse.refuted(), null);
        }
        if (goal == Goal.L2_GAIN && network.design().gamma().isEmpty()) {
            return new GammaSearch(this).run(trail);
        }
        Attempt attempt = local(tuning);
        if (attempt.isRejectedFor(Flaw.GROWING_MODE) && Terms.admitsGrowth(network.design())) {
            return stabilised(attempt);
        }
        if (attempt.isRejectedFor(Flaw.PERIOD)) {
            return gentler(attempt);
        }
        if (attempt.isCertified()) {
            return attempt;
        }
        return acrossSubsystems(goal == Goal.L2_GAIN && isAmplifying() ? attempt.inconclusive() : attempt);
    }

    /** Returns whether gamma is far above what any one subsystem gives, so that the storages must differ widely. */
    private boolean isAmplifying() {
        if (!Loop.isWhole(network) || network.subsystems().size() == 1) {
            return false;
        }
        Design stable = network.design().withGoal(Goal.STABLE);
        return under(stable, new Trail())
                .local(Tuning.of(network))
                .certificate()
                .filter(found -> network.design().gamma().orElseThrow() > AMPLIFYING * new Yardstick(found).gain())
                .isPresent();
    }

    /** For a question on the side, which is worth neither a long search nor the verdict that is already known. */
    boolean succeedsInTime() {
        wholePatience = Patience.BRIEF;
        try {
            return run().isCertified();
        } catch (Watch.OutOfTime outOfTime) {
            return false;
        }
    }

    /** Returns the steps' attempt, or a second one where the first may have failed by rounding alone. */
    Attempt local(Tuning tuning) {
        Attempt first = attempt(tuning, trail);
        if (first.endedIn(Kind.CONFLICT) || first.endedIn(Kind.PRECISION)) {
            // Storages that shrink along a long chain can leave the range of one LMI, but not that of the steps.
            return tuning.strategy() == Strategy.JOINT ? attempt(tuning.with(Strategy.AUTO), trail) : first;
        }
        if (!(first.ruling() instanceof Rejection) || first.isRejectedFor(Flaw.PERIOD)) {
            return first;
        }
        if (network.design().goal() == Goal.PASSIVE) {
            for (double share : TOLERANCE_SHARES) {
                Attempt stricter = attempt(tuning.withToleranceShare(share), new Trail());
                if (stricter.isCertified()) {
                    return stricter;
                }
            }
        }
        Attempt joint = tuning.strategy() == Strategy.AUTO ? attempt(tuning.with(Strategy.JOINT), trail) : first;
        return joint.isCertified() ? joint : first;
    }

    private Attempt attempt(Tuning tuning, Trail known) {
        Sweep sweep = new Sweep(network, tuning, watch);
        try {
            return new Attempt(tuning, sweep, null, check(sweep.run(known, () -> !proofs().isEmpty())));
        } catch (Impasse impasse) {
            return new Attempt(tuning, sweep, impasse, null);
        }
    }

    private Ruling check(Proposal proposal) {
        Ruling ruling = Checker.check(network, proposal, watch.monitor());
        if (ruling instanceof Rejection) {
            watch.run();
        }
        return ruling;
    }

    /** Asks for more passivity than the design does, since without a shortage of it the loop is stable. */
    private Attempt stabilised(Attempt unstable) {
        for (double share : SHORTAGE_SHARES) {
            Design stricter =
                    network.design().withOutputIndex(share * network.design().outputIndex());
            Attempt attempt = restated(under(stricter, new Trail()).local(unstable.tuning()));
            if (attempt.isCertified()) {
                return attempt;
            }
        }
        return acrossSubsystems(unstable);
    }

    /** Returns the search for the same plant with other settings. */
    Search under(Design design, Trail known) {
        return new Search(network.toBuilder().design(design).build(), known, watch);
    }

    /** A certificate is about one network, so one that was found under other settings is checked again for ours. */
    Attempt restated(Attempt attempt) {
        return attempt.certificate()
                .map(found -> attempt.ruled(check(found.proposal())))
                .orElse(attempt);
    }

    /** Returns gains that survive the sampling, or else those that came nearest. */
    private Attempt gentler(Attempt ordinary) {
        Attempt best = ordinary;
        if (!ordinary.sweep().hasChosenGains()) {
            return best;
        }
        Strategy own = ordinary.tuning().strategy();
        for (Strategy strategy : own == Strategy.AUTO ? List.of(own, Strategy.JOINT) : List.of(own)) {
            for (double thrift : THRIFTS) {
                Attempt next = attempt(ordinary.tuning().with(strategy).withThrift(thrift), new Trail());
                if (next.isCertified()) {
                    return next;
                }
                best = provedPeriod(next) > provedPeriod(best) ? next : best;
            }
        }
        return best;
    }

    private static double provedPeriod(Attempt attempt) {
        return attempt.ruling() instanceof Rejection rejection && rejection.flaw() == Flaw.PERIOD
                ? rejection.figure()
                : 0;
    }

    /** Tries one storage for the whole plant as it stands, where that is small. */
    Attempt acrossSubsystems(Attempt failed) {
        if (!WholeStorage.applies(network)
                || network.subsystems().size() == 1
                || failed.tuning().strategy() == Strategy.SEQUENTIAL
                || Poles.grow(Poles.ofNetworkOrEach(network, new Freedom(network).pinned()))
                || !proofs().isEmpty()) {
            return failed;
        }
        Optional<Ruling> ruling = new WholeStorage(network, watch)
                .verify(failed.tuning(), wholePatience)
                .map(this::check);
        return ruling.filter(found -> found instanceof Certificate
                        || (found instanceof Rejection rejection && rejection.flaw() == Flaw.PERIOD))
                .map(failed::ruled)
                .orElse(failed);
    }
}
