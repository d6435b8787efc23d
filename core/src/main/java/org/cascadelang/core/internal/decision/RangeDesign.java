package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.ranges.BreakingSearch;
import org.cascadelang.core.internal.ranges.RangeOutcome;
import org.cascadelang.core.internal.ranges.RangeSearch;
import org.cascadelang.core.internal.ranges.proof.RangeClaim;
import org.cascadelang.core.internal.support.Cancellation;

/** Decides a network that has ranges: first its nominal plant, and then all the others. */
final class RangeDesign {
    /** How many suspects are tried as plants of their own. */
    private static final int MOST_SUSPECTS = 4;

    /** A search from a certified design of the nominal plant, and how it ended. */
    private record Start(Appraisal design, RangeSearch search, RangeOutcome outcome) {}

    private final Network network;
    private final StateFeedbackDesign stateFeedback;
    private final Cancellation cancellation;

    RangeDesign(Network network, StateFeedbackDesign stateFeedback, Cancellation cancellation) {
        this.network = network;
        this.stateFeedback = stateFeedback;
        this.cancellation = cancellation;
    }

    Decision decide() {
        if (!ClosedLoop.isWhole(network)) {
            return Decision.refused(Refusal.RANGES_ACROSS_OWNERS, List.of());
        }
        Appraisal nominal = Appraisal.of(network.nominal(), stateFeedback, cancellation);
        if (nominal.decision() instanceof Decision.Failed failed) {
            // No failure here has remedies, since they would be tried on one plant only.
            return Decision.failed(new Reason.AtValues(Map.of(), false, failed.reason(), OptionalDouble.empty()));
        }
        Start start = search(nominal);
        return start.outcome instanceof RangeOutcome.Proved proved
                ? certified(nominal, start, proved)
                : explained(nominal, start, (RangeOutcome.Unproved) start.outcome);
    }

    /** Returns the controllers that a decision speaks of: those that are proved, or else those of the nominal plant. */
    Optional<Candidate> controllers() {
        Appraisal nominal = Appraisal.of(network.nominal(), stateFeedback, cancellation);
        if (nominal.decision() instanceof Decision.Failed) {
            return Optional.empty();
        }
        return Optional.of(
                ClosedLoop.isWhole(network) && search(nominal).outcome instanceof RangeOutcome.Proved proved
                        ? proved.atNominal()
                        : candidate(nominal));
    }

    /** Gains on neighbours are made for the nominal couplings, so where they fail, local ones are the better start. */
    private Start search(Appraisal nominal) {
        RangeSearch search = new RangeSearch(network, candidate(nominal), cancellation);
        boolean readsNeighbours =
                candidate(nominal).gains().stream().anyMatch(gain -> !gain.to().equals(gain.from()));
        if (!readsNeighbours || network.design().feedback() != Feedback.NEIGHBOURS) {
            return new Start(nominal, search, search.redesign());
        }
        RangeOutcome kept = search.verify();
        if (kept instanceof RangeOutcome.Proved) {
            return new Start(nominal, search, kept);
        }
        Appraisal local =
                aside(NetworkEdits.under(network.nominal(), network.design().withFeedback(Feedback.LOCAL)));
        Appraisal design = local.decision() instanceof Decision.Certified ? local : nominal;
        RangeSearch other = new RangeSearch(network, candidate(design), cancellation);
        RangeOutcome changed = other.redesign();
        return new Start(design, other, changed instanceof RangeOutcome.Proved ? changed : kept);
    }

    private Decision certified(Appraisal nominal, Start start, RangeOutcome.Proved proved) {
        boolean mayGrow = false;
        boolean isTolerant =
                RangeClaim.of(proved.network()).stream().allMatch(claim -> claim.isTolerant() || claim.isSampled());
        if (isTolerant && start.search.settling(proved.law()) instanceof RangeOutcome.Unproved gap) {
            Optional<BreakingSearch.Instability> growth =
                    new BreakingSearch(network, proved.law(), cancellation).find(gap.suspects());
            if (growth.isPresent()) {
                return Decision.failed(new Reason.NotOverRanges(gap, growth, Map.of(), OptionalDouble.empty()));
            }
            mayGrow = true;
        }
        Candidate before = candidate(start.design);
        boolean isKept = candidate(nominal).law().equals(proved.law());
        Decision atNominal = before.law().equals(proved.law())
                        && before.gamma().equals(proved.atNominal().gamma())
                ? start.design.decision()
                : checked(proved.atNominal());
        if (!(atNominal instanceof Decision.Certified certified)) {
            return atNominal;
        }
        List<Remark> remarks = new ArrayList<>(certified.remarks());
        // That was seen of the nominal plant only.
        remarks.removeIf(Remark.PassesUnaided.class::isInstance);
        remarks.add(new Remark.HoldsOverRanges(proved, !isKept, mayGrow));
        Decision decision = new Decision.Certified(certified.certificate(), certified.stages(), remarks);
        return stateFeedback.tunes()
                ? CostSearch.remarkedOverRanges(
                        new Appraisal(decision, start.design.estimated()), nominal, cancellation.quiet())
                : decision;
    }

    private Decision checked(Candidate candidate) {
        CheckOutcome checked = CertificateChecker.check(network.nominal(), candidate, cancellation.monitor());
        if (!(checked instanceof Certificate certificate)) {
            cancellation.run();
            return Decision.failed(new Reason.NotPassed((Rejection) checked));
        }
        List<Step> steps = network.subsystems().stream()
                .map(each -> network.lock().pins(each.name()) ? Step.LOCKED : Step.JOINT)
                .toList();
        return new Decision.Certified(certificate, Stages.of(certificate, steps), List.of());
    }

    /** Looks for values that no design can cope with, or else for some that break the nominal design. */
    private Decision explained(Appraisal nominal, Start start, RangeOutcome.Unproved gap) {
        List<Map<String, Double>> suspects = gap.suspects().isEmpty()
                ? new RangeSearch(network, candidate(nominal), cancellation).hardestValues()
                : gap.suspects();
        Optional<BreakingSearch.Instability> instability =
                new BreakingSearch(network, candidate(nominal).law(), cancellation).find(suspects);
        Stream<Map<String, Double>> tried = Stream.concat(
                instability.stream().filter(found -> !found.isSampled()).map(BreakingSearch.Instability::values),
                suspects.stream().limit(MOST_SUSPECTS));
        Optional<Map.Entry<Map<String, Double>, Reason>> refuted = tried.flatMap(
                        values -> refutation(values).map(reason -> Map.entry(values, reason)).stream())
                .findFirst();
        OptionalDouble fraction = fraction(start.search);
        if (refuted.isEmpty()) {
            return Decision.failed(new Reason.NotOverRanges(
                    gap, instability, suspects.stream().findFirst().orElse(Map.of()), fraction));
        }
        Map<String, Double> values = refuted.get().getKey();
        boolean isUnstable =
                instability.filter(found -> found.values().equals(values)).isPresent();
        return Decision.failed(
                new Reason.AtValues(values, isUnstable, refuted.get().getValue(), fraction));
    }

    /** When time is up there is none, since the reason stands already. */
    private static OptionalDouble fraction(RangeSearch search) {
        try {
            return OptionalDouble.of(search.certifiableFraction());
        } catch (Cancellation.OutOfTime outOfTime) {
            return OptionalDouble.empty();
        }
    }

    private Optional<Reason> refutation(Map<String, Double> values) {
        return aside(network.at(values)).decision() instanceof Decision.Failed failed
                        && failed.verdict() == Verdict.IMPOSSIBLE
                ? Optional.of(failed.reason())
                : Optional.empty();
    }

    private Appraisal aside(Network plant) {
        return Appraisal.of(plant, stateFeedback.aside(), cancellation.quiet());
    }

    private static Candidate candidate(Appraisal certified) {
        return ((Decision.Certified) certified.decision()).certificate().candidate();
    }
}
