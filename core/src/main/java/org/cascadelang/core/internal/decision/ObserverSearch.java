package org.cascadelang.core.internal.decision;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.compensator.Compensators;
import org.cascadelang.core.internal.compensator.Discretisation;
import org.cascadelang.core.internal.compensator.ExtendedNetwork;
import org.cascadelang.core.internal.compensator.LyapunovStorage;
import org.cascadelang.core.internal.compensator.ObserverDesign;
import org.cascadelang.core.internal.compensator.Observers;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Cancellation;

/** Tries the ways to realise one state feedback, from the simplest on, until the checker passes a loop that is fit to run. */
final class ObserverSearch {
    private static final double[] SPEEDS = {1, 4, 0.25, 16};
    private static final double[] DIRECT_FACTORS = {1, 4, 16, 0};

    /** The weights of the errors' storage that are tried, as powers of ten. */
    private static final int MOST_DECADES = 12;

    /** Up to here, a full storage that falls costs less than the search for a local one. */
    private static final int FULL_STORAGE_STATES = 120;

    private final Network network;
    private final Certificate feedback;
    private final Function<Network, Optional<Certificate>> solver;
    private final Cancellation cancellation;
    private final Set<ControlLaw> tried = new HashSet<>();

    /** @param solver certifies a network of plain state feedback, if it can */
    ObserverSearch(
            Network network,
            Certificate feedback,
            Function<Network, Optional<Certificate>> solver,
            Cancellation cancellation) {
        this.network = network;
        this.feedback = feedback;
        this.solver = solver;
        this.cancellation = cancellation;
    }

    /**
     * Returns the fittest certified loop, or else the rejection of one that meets the goal in continuous time, if there was one.
     *
     * @param isChoosy whether to look beyond the first certificate
     */
    Optional<Realisation> run(boolean isChoosy) {
        ObserverDesign design = new ObserverDesign(network, feedback, solver, cancellation);
        Optional<Realisation> best = Optional.empty();
        for (int k = 0; k < SPEEDS.length && best.filter(Realisation::isFit).isEmpty(); k++) {
            Optional<Realisation> next = design.local(SPEEDS[k]).flatMap(observers -> realised(observers, isChoosy));
            if (best.isEmpty() || (next.isPresent() && next.get().beats(best.get()))) {
                best = next;
            }
            if (k == 0 && best.isEmpty()) {
                best = design.networked().flatMap(observers -> realised(observers, isChoosy));
            }
        }
        return best.or(() -> Arrays.stream(DIRECT_FACTORS)
                .mapToObj(design::direct)
                .flatMap(observers -> realised(observers, isChoosy).stream())
                .findFirst());
    }

    private Optional<Realisation> realised(Observers observers, boolean isChoosy) {
        return check(observers)
                .map(outcome -> new Realisation(
                        outcome,
                        observers.estimated(network),
                        outcome instanceof Certificate passed
                                ? (isChoosy ? RobustnessSearch.fitness(passed, cancellation.monitor()) : 1)
                                : -1));
    }

    private Optional<CheckOutcome> check(Observers observers) {

        Candidate known = feedback.candidate();
        Compensators compensators = new Compensators(network, known, observers);
        Optional<ControlLaw> found = compensators
                .law()
                .flatMap(law -> Discretisation.of(network, law))
                .filter(tried::add);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        ControlLaw law = found.get();
        int decades = law.states().values().stream().anyMatch(states -> states.estimates() > 0) ? MOST_DECADES : 0;
        for (int decade = 0; decade <= decades; decade++) {
            Optional<CheckOutcome> outcome = compensators
                    .storage(Math.pow(10, decade))
                    .flatMap(storage ->
                            ruling(new Candidate(storage, known.crossStorage(), law, known.gamma(), Optional.empty())));
            if (outcome.isPresent()) {
                return outcome;
            }
        }
        return Poles.ofNetwork(network, law.gains()).filter(Poles::grow).isPresent()
                ? Optional.empty()
                : solver.apply(ExtendedNetwork.toVerify(network, law))
                        .flatMap(verified -> ruling(verified.candidate().with(law)));
    }

    /** Empty if the candidate does not meet the goal. */
    private Optional<CheckOutcome> ruling(Candidate candidate) {
        cancellation.run();
        CheckOutcome outcome = CertificateChecker.check(network, candidate, cancellation.monitor());
        if (outcome instanceof Rejection rejection
                && rejection.flaw() == Flaw.SETTLING
                && ClosedLoop.isWhole(network)) {
            outcome = fallingStorage(candidate.law())
                    .map(second ->
                            CertificateChecker.check(network, candidate.settlingBy(second), cancellation.monitor()))
                    .orElse(outcome);
        }
        return Optional.of(outcome)
                .filter(ruled -> !(ruled instanceof Rejection rejection)
                        || Set.of(Flaw.PERIOD, Flaw.SETTLING, Flaw.TRACKING).contains(rejection.flaw()));
    }

    private Optional<Candidate> fallingStorage(ControlLaw law) {
        Network stable = NetworkEdits.under(network, network.design().withGoal(Goal.STABLE));
        Network loop = ExtendedNetwork.toVerify(stable, law).toBuilder()
                .lock(Lock.NONE)
                .build();
        Optional<Candidate> full = loop.states() <= FULL_STORAGE_STATES ? LyapunovStorage.of(loop) : Optional.empty();
        return full.or(() -> solver.apply(loop).map(Certificate::candidate));
    }
}
