package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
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
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * Decides about a network with sensors or set points. A state feedback is designed for the plant and its integrals,
 * observers realise it, and the checker rules on the loop that they make together.
 */
final class CompensatorDesign {
    /** How much dearer the controls are made, in turn, while the loop with its observers fails as sampled. */
    private static final double[] CONTROL_PRICES = {1, 8, 64, 512, 1e4, 1e6};

    private final Network network;
    private final StateFeedbackDesign stateFeedback;
    private final Cancellation cancellation;
    private Map<String, Matrix> estimated = Map.of();

    CompensatorDesign(Network network, StateFeedbackDesign stateFeedback, Cancellation cancellation) {
        this.network = network;
        this.stateFeedback = stateFeedback;
        this.cancellation = cancellation;
    }

    /** Returns the decision, without remedies. */
    Decision decide() {
        Decision decision = search();
        return decision instanceof Decision.Failed failed && failed.verdict() == Verdict.UNDECIDED
                ? proofAgainst().orElse(failed)
                : decision;
    }

    /** Returns, after a certified decision, the T of each new controller whose estimates follow {@code T x}. */
    Map<String, Matrix> estimated() {
        return estimated;
    }

    boolean succeedsInTime() {
        try {
            return search() instanceof Decision.Certified;
        } catch (Cancellation.OutOfTime outOfTime) {
            return false;
        }
    }

    private Decision search() {
        Optional<Decision> refusal = RequestCheck.refusalOfControllers(network);
        if (refusal.isPresent()) {
            return refusal.get();
        }
        Network extended = ExtendedNetwork.toDesign(network);
        Decision first = realised(extended, stateFeedback.decide(extended));
        return needsOtherGains(first) ? retuned(extended).orElse(first) : first;
    }

    private static boolean needsOtherGains(Decision decision) {
        return decision instanceof Decision.Failed failed
                && failed.reason() instanceof Reason.NotPassed notPassed
                && (notPassed.rejection().flaw() == Flaw.PERIOD
                        || notPassed.rejection().flaw() == Flaw.SETTLING);
    }

    private Optional<Decision> retuned(Network extended) {
        if (network.subsystems().stream().map(Subsystem::name).allMatch(network.lock()::pins)) {
            return Optional.empty();
        }
        boolean hasCost =
                extended.subsystems().stream().anyMatch(each -> each.cost().isPresent());
        Optional<Network> priced = hasCost
                ? Optional.of(extended)
                : stateFeedback
                        .any(NaturalCost.reference(extended))
                        .map(stable -> NaturalCost.of(extended, stable.candidate()));
        for (int rung = hasCost ? 1 : 0; priced.isPresent() && rung < CONTROL_PRICES.length; rung++) {
            Network dearer = NaturalCost.withControlsDearer(priced.get(), CONTROL_PRICES[rung]);
            Decision next = realised(dearer, stateFeedback.aside().decide(dearer));
            if (!needsOtherGains(next)) {
                return Optional.of(next).filter(Decision.Certified.class::isInstance);
            }
        }
        return Optional.empty();
    }

    private Decision realised(Network extended, Decision ofFeedback) {
        if (!(ofFeedback instanceof Decision.Certified feedback)) {
            Decision.Failed failed = (Decision.Failed) ofFeedback;
            return new Decision.Failed(restated(extended, failed.reason()), failed.stages(), List.of());
        }
        ObserverSearch observers =
                new ObserverSearch(network, feedback.certificate(), stateFeedback::any, cancellation);
        Optional<CheckOutcome> outcome = observers.run();
        if (outcome.orElse(null) instanceof Certificate certificate) {
            List<Step> steps = feedback.stages().stream().map(Stage::step).toList();
            estimated = observers.estimated();
            List<Remark> remarks = feedback.remarks().stream()
                    .filter(remark -> !(remark instanceof Remark.PassesUnaided))
                    .toList();
            return new Decision.Certified(certificate, Stages.of(certificate, steps), remarks);
        }
        List<String> unsensed = network.subsystems().stream()
                .filter(each -> each.measured().isPresent())
                .map(Subsystem::name)
                .toList();
        return failed(outcome.<Reason>map(found -> new Reason.NotPassed((Rejection) found))
                .orElse(new Reason.NoObserver(unsensed)));
    }

    /** Evidence against a design with less feedback than the user allows shows nothing. */
    private Reason restated(Network extended, Reason reason) {
        if (reason instanceof Reason.NotPassed) {
            return reason;
        }
        boolean isNarrower = extended.design().feedback() != network.design().feedback();
        return isNarrower && reason.verdict() == Verdict.NO_LOCAL_CERTIFICATE
                ? new Reason.Refused(Refusal.NEEDS_HIDDEN_STATES, reason.subsystems())
                : new Reason.WithIntegrals(extended, reason);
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
        if (unseen.isPresent() || isStrict) {
            return unseen.map(CompensatorDesign::failed);
        }
        Network extended = ExtendedNetwork.toDesign(settling);
        return refuted(extended).map(reason -> failed(new Reason.WithIntegrals(extended, reason)));
    }

    private Optional<Reason> refuted(Network other) {
        return stateFeedback.refutation(other).filter(reason -> reason.verdict() == Verdict.IMPOSSIBLE);
    }

    private static Decision failed(Reason reason) {
        return new Decision.Failed(reason, List.of(), List.of());
    }
}
