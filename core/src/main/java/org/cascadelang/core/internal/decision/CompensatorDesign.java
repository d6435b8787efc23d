package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Network;
import org.cascadelang.core.Stage;
import org.cascadelang.core.Step;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.compensator.ExtendedNetwork;
import org.cascadelang.core.internal.compensator.NaturalCost;
import org.cascadelang.core.internal.compensator.TransposedNetwork;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Decides about a network with sensors or set points. A state feedback is designed for the plant and its integrals,
 * observers realise it, and the checker rules on the loop that they make together.
 */
final class CompensatorDesign {
    /** How much dearer the controls are made, in turn, while the loop with its observers is unfit to run. */
    private static final double[] CONTROL_PRICES = {1, 8, 64, 512, 1e4, 1e6};

    /** Each price is a whole tuning, so beyond this many states an untuned design is not compared with tuned ones. */
    private static final int FEW_STATES = 60;

    /** A decision, and the loop that it rests on if a state feedback was realised. */
    private record Trial(Decision decision, Optional<Realisation> loop) {
        boolean isFit() {
            return loop.filter(Realisation::isFit).isPresent();
        }

        boolean beats(Trial earlier) {
            return loop.filter(own -> earlier.loop.map(own::beats).orElse(own.isCertified()))
                    .isPresent();
        }
    }

    private final Network network;
    private final StateFeedbackDesign stateFeedback;
    private final Cancellation cancellation;

    CompensatorDesign(Network network, StateFeedbackDesign stateFeedback, Cancellation cancellation) {
        this.network = network;
        this.stateFeedback = stateFeedback;
        this.cancellation = cancellation;
    }

    /** Returns the decision, without remedies. */
    Appraisal decide() {
        Trial best = search(true);
        Decision decision = best.decision() instanceof Decision.Failed failed && failed.verdict() == Verdict.UNDECIDED
                ? proofAgainst().orElse(failed)
                : best.decision();
        return new Appraisal(decision, best.loop().map(Realisation::estimated).orElse(Map.of()));
    }

    boolean succeedsInTime() {
        try {
            return search(false).decision() instanceof Decision.Certified;
        } catch (Cancellation.OutOfTime outOfTime) {
            return false;
        }
    }

    /** @param isChoosy whether to look beyond the first certificate, for a loop with better damping and margins */
    private Trial search(boolean isChoosy) {
        Optional<Decision> refusal = RequestCheck.refusalOfControllers(network);
        if (refusal.isPresent()) {
            return new Trial(refusal.get(), Optional.empty());
        }
        Network extended = ExtendedNetwork.toDesign(network);
        boolean isLarge = extended.states() > FEW_STATES;
        if (isLarge && !network.hasCost() && network.design().period().isPresent()) {
            // Untuned integrators ring, and on a large loop that makes the sampled proof slow or defeats it.
            Trial tuned = retuned(
                    extended, new Trial(Decision.failed(new Reason.NoObserver(List.of())), Optional.empty()), isChoosy);
            return tuned.decision() instanceof Decision.Certified
                    ? tuned
                    : realised(extended, stateFeedback.decideExtended(extended), isChoosy);
        }
        Trial first = realised(extended, stateFeedback.decideExtended(extended), isChoosy);
        // A cost says what the user wants, and is overruled only for the sake of a certificate.
        boolean isUnfit =
                first.decision() instanceof Decision.Certified && !first.isFit() && !network.hasCost() && !isLarge;
        return isUnfit || needsOtherGains(first.decision()) ? retuned(extended, first, isChoosy) : first;
    }

    private static boolean needsOtherGains(Decision decision) {
        return decision instanceof Decision.Failed failed
                && failed.reason() instanceof Reason.NotPassed notPassed
                && (notPassed.rejection().flaw() == Flaw.PERIOD
                        || notPassed.rejection().flaw() == Flaw.SETTLING);
    }

    private Trial retuned(Network extended, Trial first, boolean isChoosy) {
        GainStructure structure = new GainStructure(extended);
        if (IntStream.range(0, extended.nodes().size()).noneMatch(structure::hasFreeGain)) {
            return first;
        }
        Optional<Network> priced = extended.hasCost()
                ? Optional.of(extended)
                : stateFeedback
                        .any(NaturalCost.reference(extended))
                        .map(stable -> NaturalCost.of(extended, stable.candidate()));
        Trial best = first;
        Optional<Trial> previous = Optional.empty();
        for (int rung = extended.hasCost() ? 1 : 0;
                priced.isPresent() && rung < CONTROL_PRICES.length && !best.isFit();
                rung++) {
            Network dearer = NaturalCost.withControlsDearer(priced.get(), CONTROL_PRICES[rung]);
            Trial next = realised(dearer, stateFeedback.aside().decideExtended(dearer), isChoosy);
            best = next.beats(best) ? next : best;
            if (!needsOtherGains(next.decision())
                    && !previous.map(next::beats).orElse(next.decision() instanceof Decision.Certified)) {
                break;
            }
            previous = Optional.of(next);
        }
        return best;
    }

    private Trial realised(Network extended, Decision ofFeedback, boolean isChoosy) {
        if (!(ofFeedback instanceof Decision.Certified feedback)) {
            Decision.Failed failed = (Decision.Failed) ofFeedback;
            return new Trial(
                    new Decision.Failed(restated(extended, failed.reason()), failed.stages(), List.of()),
                    Optional.empty());
        }
        Optional<Realisation> loop =
                new ObserverSearch(network, feedback.certificate(), stateFeedback::any, cancellation).run(isChoosy);
        Optional<CheckOutcome> outcome = loop.map(Realisation::outcome);
        if (outcome.orElse(null) instanceof Certificate certificate) {
            List<Step> steps = feedback.stages().stream().map(Stage::step).toList();

            return new Trial(
                    new Decision.Certified(certificate, Stages.of(certificate, steps), feedback.remarks()), loop);
        }
        List<String> unsensed = network.subsystems().stream()
                .filter(each -> each.measured().isPresent())
                .map(Subsystem::name)
                .toList();
        return new Trial(
                Decision.failed(outcome.<Reason>map(found -> new Reason.NotPassed((Rejection) found))
                        .orElse(new Reason.NoObserver(unsensed))),
                loop);
    }

    /** Evidence against a design with less feedback than the user allows shows nothing. */
    private Reason restated(Network extended, Reason reason) {
        if (reason instanceof Reason.NotPassed) {
            return reason;
        }
        if (reason.verdict() != Verdict.UNDECIDED && forgoesLockedTerms()) {
            return new Reason.Refused(Refusal.NEEDS_LOCKED_CONTROLLERS, reason.subsystems());
        }
        boolean isNarrower = extended.design().feedback() != network.design().feedback();
        return isNarrower && reason.verdict() == Verdict.NO_LOCAL_CERTIFICATE
                ? new Reason.Refused(Refusal.NEEDS_HIDDEN_STATES, reason.subsystems())
                : new Reason.WithIntegrals(extended, reason);
    }

    /** A locked controller may gain a term on a new neighbour, but the extended network keeps it as it is. */
    private boolean forgoesLockedTerms() {
        GainStructure structure = new GainStructure(network);
        return network.subsystems().stream()
                .map(Subsystem::name)
                .filter(network.lock()::pins)
                .anyMatch(name -> structure.hasFreeGain(network.indexOf(name)));
    }

    /** Every motion must die out, so a mode that no sensor sees, or that no actuator reaches, rules every design out. */
    private Optional<Decision> proofAgainst() {
        if (!ClosedLoop.isWhole(network) || !Sensing.mustSettle(network)) {
            return Optional.empty();
        }
        // A mode may decay at exactly the rate that `passive` asks for.
        boolean isStrict = Claim.of(network.design()).isStrict();
        Network settling = NetworkEdits.under(
                network,
                network.design()
                        .withGoal(Goal.STABLE)
                        .withDecay(isStrict ? network.design().decay() : 0));
        Network transposed = TransposedNetwork.of(settling);
        Optional<Reason> unseen = refuted(transposed).map(reason -> new Reason.Unobserved(reason));
        boolean isNarrower = forgoesLockedTerms();
        if (unseen.isPresent() || (isStrict && !isNarrower)) {
            return unseen.map(Decision::failed);
        }
        Network asked = isStrict ? network : settling;
        Network extended = ExtendedNetwork.toDesign(
                isNarrower ? asked.toBuilder().lock(Lock.NONE).build() : asked);
        return refuted(extended).map(reason -> Decision.failed(new Reason.WithIntegrals(extended, reason)));
    }

    private Optional<Reason> refuted(Network other) {
        return stateFeedback.refutation(other).filter(reason -> reason.verdict() == Verdict.IMPOSSIBLE);
    }
}
