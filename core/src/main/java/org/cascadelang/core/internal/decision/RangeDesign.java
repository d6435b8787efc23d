package org.cascadelang.core.internal.decision;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cascadelang.core.Network;
import org.cascadelang.core.Step;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.certificate.CertificateChecker;
import org.cascadelang.core.internal.certificate.CheckOutcome;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.BreakingSearch;
import org.cascadelang.core.internal.ranges.RangeOutcome;
import org.cascadelang.core.internal.ranges.RangeSearch;
import org.cascadelang.core.internal.ranges.proof.RangeClaim;
import org.cascadelang.core.internal.support.Cancellation;

/** Decides a network that has ranges: first its nominal plant, and then all the others. */
final class RangeDesign {
    /** How many values from the gaps of a proof are tried as plants of their own. */
    private static final int MOST_SUSPECTS = 3;

    private final Network network;
    private final Cancellation cancellation;
    private final Function<Network, Decision> plain;

    /** @param plain decides a network without ranges */
    RangeDesign(Network network, Cancellation cancellation, Function<Network, Decision> plain) {
        this.network = network;
        this.cancellation = cancellation;
        this.plain = plain;
    }

    Decision decide() {
        if (!ClosedLoop.isWhole(network)) {
            return Decision.refused(Refusal.RANGES_ACROSS_OWNERS, List.of());
        }
        Decision decision = plain.apply(network.nominal());
        if (!(decision instanceof Decision.Certified nominal)) {
            return failed(new Reason.AtValues(Map.of(), ((Decision.Failed) decision).reason(), OptionalDouble.empty()));
        }
        Candidate candidate = nominal.certificate().candidate();
        RangeSearch search = new RangeSearch(network, candidate, cancellation);
        RangeOutcome outcome = search.run();
        return outcome instanceof RangeOutcome.Proved proved
                ? certified(nominal, proved, search)
                : explained(candidate.law(), (RangeOutcome.Unproved) outcome, search);
    }

    private Decision certified(Decision.Certified nominal, RangeOutcome.Proved proved, RangeSearch search) {
        boolean mayGrow = false;
        boolean isTolerant =
                RangeClaim.of(proved.network()).stream().allMatch(claim -> claim.isTolerant() || claim.isSampled());
        if (isTolerant && search.settling(proved.law()) instanceof RangeOutcome.Unproved gap) {
            Optional<BreakingSearch.Instability> growth =
                    new BreakingSearch(network, proved.law(), cancellation).find(gap.suspects());
            if (growth.isPresent()) {
                return failed(new Reason.NotOverRanges(gap, growth, OptionalDouble.empty()));
            }
            mayGrow = true;
        }
        Candidate before = nominal.certificate().candidate();
        boolean isKept = before.law().equals(proved.law());
        Remark remark = new Remark.HoldsOverRanges(proved, !isKept, mayGrow);
        if (isKept && before.gamma().equals(proved.atNominal().gamma())) {
            Stream<Remark> repairs = nominal.remarks().stream().filter(Remark.Repaired.class::isInstance);
            return new Decision.Certified(
                    nominal.certificate(),
                    nominal.stages(),
                    Stream.concat(repairs, Stream.of(remark)).toList());
        }
        CheckOutcome checked = CertificateChecker.check(network.nominal(), proved.atNominal(), cancellation.monitor());
        if (!(checked instanceof Certificate certificate)) {
            cancellation.run();
            return failed(new Reason.NotPassed((Rejection) checked));
        }
        List<Step> steps = network.subsystems().stream()
                .map(each -> network.lock().pins(each.name()) ? Step.LOCKED : Step.JOINT)
                .toList();
        return new Decision.Certified(certificate, Stages.of(certificate, steps), List.of(remark));
    }

    /** Looks for values that no design can cope with, or else for some that break the nominal design. */
    private Decision explained(ControlLaw law, RangeOutcome.Unproved gap, RangeSearch search) {
        Optional<BreakingSearch.Instability> instability =
                new BreakingSearch(network, law, cancellation).find(gap.suspects());
        Optional<Reason.AtValues> refuted = Stream.concat(
                        instability.stream()
                                .filter(found -> !found.isSampled())
                                .map(BreakingSearch.Instability::values),
                        gap.suspects().stream().limit(MOST_SUSPECTS))
                .flatMap(values -> refutation(values).stream())
                .findFirst();
        OptionalDouble fraction;
        try {
            fraction = OptionalDouble.of(search.certifiableFraction());
        } catch (Cancellation.OutOfTime outOfTime) {
            fraction = OptionalDouble.empty();
        }
        return failed(
                refuted.isPresent()
                        ? new Reason.AtValues(
                                refuted.get().values(), refuted.get().reason(), fraction)
                        : new Reason.NotOverRanges(gap, instability, fraction));
    }

    private Optional<Reason.AtValues> refutation(Map<String, Double> values) {
        return plain.apply(network.at(values)) instanceof Decision.Failed failed
                        && failed.verdict() == Verdict.IMPOSSIBLE
                ? Optional.of(new Reason.AtValues(values, failed.reason(), OptionalDouble.empty()))
                : Optional.empty();
    }

    /** Remedies are left out, since they were tried on one plant only. */
    private static Decision failed(Reason reason) {
        return new Decision.Failed(reason, List.of(), List.of());
    }
}
