package org.cascadelang.core.internal.wording;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.decision.Reason;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.refutation.ProvedObstruction;
import org.cascadelang.core.internal.synthesis.Conflict;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;

/** Says why there is no certificate. */
final class ReasonWording {
    private final Network network;
    private final Design design;
    private final String goal;

    ReasonWording(Network network) {
        this.network = network;
        design = network.design();
        goal = Wording.goal(design);
    }

    List<Finding> of(Reason reason) {
        if (reason instanceof Reason.Obstructed obstructed) {
            return new ObstructionWording(network)
                    .findings(obstructed.obstructions().stream()
                            .map(ProvedObstruction::obstruction)
                            .toList());
        }
        if (reason instanceof Reason.Refuted refuted) {
            return List.of(
                    refuted.verdict() == Verdict.IMPOSSIBLE
                            ? noStorage(refuted.conflict())
                            : localConflict(refuted.conflict()));
        }
        if (reason instanceof Reason.Unproved unproved) {
            return List.of(unproved(unproved.conflict()));
        }
        if (reason instanceof Reason.WithIntegrals extended) {
            return new SensorWording(network).of(extended);
        }
        if (reason instanceof Reason.Unobserved unobserved) {
            return new SensorWording(network).of(unobserved);
        }
        if (reason instanceof Reason.NoObserver none) {
            return List.of(new SensorWording(network).of(none));
        }
        if (reason instanceof Reason.AtValues one) {
            return new RangeWording(network).of(one);
        }
        if (reason instanceof Reason.NotOverRanges all) {
            return List.of(new RangeWording(network).of(all));
        }
        if (reason instanceof Reason.Stopped stopped) {
            return List.of(stopped(stopped.failure()));
        }
        if (reason instanceof Reason.NotPassed failed) {
            return List.of(notPassed(failed.rejection()));
        }
        return List.of(RefusalWording.of(network, (Reason.Refused) reason));
    }

    private Finding noStorage(Conflict conflict) {
        String claim =
                hasFreeGain(network.subsystems().stream().map(Subsystem::name).toList())
                        ? "No state feedback can make this network " + goal + ", not even one that reads every state."
                        : "This network is not " + goal + ", and the design leaves no gain to choose.";
        String place = network.subsystems().size() == 1 || conflict.subsystems().isEmpty()
                ? ""
                : " The trouble lies in " + Wording.list(conflict.subsystems()) + ".";
        return FindingCode.NO_STORAGE.about(conflict.subsystems(), claim + place + shortage(conflict));
    }

    private Finding localConflict(Conflict conflict) {
        List<String> names = conflict.subsystems();
        String cause = names.size() == 1
                ? ": even with its neighbours at rest, it cannot be shown to dissipate enough"
                : ": coupled as they are, they cannot be shown to dissipate enough";
        String gains = names.stream().anyMatch(network.lock()::pins)
                ? ", with the locked gains."
                : hasFreeGain(names) ? ", whatever the gains." : ".";
        return FindingCode.LOCAL_CONFLICT.about(
                names,
                "No local certificate exists for " + Wording.list(names) + cause + gains + shortage(conflict)
                        + " The plant may still be " + goal + (hasFreeGain(names) ? " under some feedback" : "")
                        + ", with stored energy that spans several subsystems.");
    }

    private Finding unproved(Conflict conflict) {
        return FindingCode.UNPROVED_CONFLICT.about(
                conflict.subsystems(),
                "No certificate was found for " + Wording.list(conflict.subsystems())
                        + ", and no proof that there is none. Any certificate would seem to need numbers too far apart for"
                        + " double precision. The plant may still be " + goal
                        + (hasFreeGain(conflict.subsystems()) ? " under some feedback." : "."));
    }

    private String shortage(Conflict conflict) {
        String scope = conflict.subsystems().size() < network.nodes().size()
                ? " Even without the rest of the network, the"
                : " The";
        return conflict.shortage().isEmpty()
                ? ""
                : scope + " damping that is missing there is about "
                        + Wording.number(conflict.shortage().getAsDouble(), 2) + " per unit of time on each state.";
    }

    private boolean hasFreeGain(List<String> names) {
        GainStructure structure = new GainStructure(network);
        return names.stream().anyMatch(name -> structure.hasFreeGain(network.indexOf(name)));
    }

    private Finding stopped(SynthesisFailure failure) {
        List<String> names = failure.subsystems();
        String who = Wording.list(names);
        return switch (failure.kind()) {
            case STEP ->
                FindingCode.STEP_FAILED.about(
                        names,
                        "The step for " + who + " found no solution with what the earlier steps chose, and strategy ="
                                + " sequential does not go back.");
            case BOUND ->
                FindingCode.GAIN_BOUND.about(
                        names,
                        "No design was found that keeps the gains of " + who + " within maxGain. The gentlest that"
                                + " was found has an entry of size " + Wording.number(failure.figure(), 3) + ".");
            case UPSTREAM -> needsUpstream(names);
            case WIDTH ->
                FindingCode.TOO_DENSE.aboutAll("No certificate was found link by link, and the network is too densely"
                        + " meshed for the exact problem. A design may still exist. Checking parts of the network may"
                        + " show the weak spot.");
            case SIZE ->
                FindingCode.TOO_DENSE.about(
                        names,
                        "No certificate was found one subsystem at a time, and " + who
                                + " have too many states to be solved together. A design may still exist. Smaller subsystems, weaker couplings or another order of declaration may give one.");
            case RANGE ->
                FindingCode.STORAGE_RANGE.about(
                        names,
                        (names.isEmpty() ? "The" : "At " + who + " the")
                                + " certificate leaves the reach of double precision: each subsystem amplifies"
                                + " the one before, so their stored energies must be weighted ever further apart. The"
                                + " plant may still be " + goal + ".");
            case PORT, PRECISION, CONFLICT, REFUTED -> lostPrecision(names);
        };
    }

    private Finding needsUpstream(List<String> names) {
        String upstream = network.upstream().orElseThrow().name();
        String problem = names.size() == 1
                ? "What this file adds to the self-coupling of " + upstream + " uses up the margin of its hand-off."
                : "The hand-off of " + upstream + " leaves too little margin for " + names.get(names.size() - 1) + ".";
        return FindingCode.NEEDS_UPSTREAM.about(
                names,
                problem + " A repair would need the other owner's subsystems, which this file cannot see. Only that"
                        + " owner can try a design with more margin.");
    }

    private Finding notPassed(Rejection rejection) {
        return switch (rejection.flaw()) {
            case PERIOD -> periodTooLong(rejection.figure());
            case GROWING_MODE -> growingMode(rejection.figure());
            case TRACKING ->
                FindingCode.LOCK_MISMATCH.about(
                        rejection.subsystems(),
                        "The locked controller of " + Wording.list(rejection.subsystems())
                                + " does not integrate the error of what is regulated now.");
            case SETTLING ->
                FindingCode.NOT_SETTLING.aboutAll("The loop is " + goal
                        + ", but with measure or regulate every motion must die out too, and that could not be shown"
                        + (ClosedLoop.isWhole(network) ? "." : ": it depends on the other owner's dynamics."));
            case GAINS, CLAIM, STORAGE, PORT, DISSIPATION -> lostPrecision(rejection.subsystems());
        };
    }

    private Finding growingMode(double rate) {
        String claim = Claim.of(design).admitsGrowth()
                ? "The loop meets the negative outputIndex, which an unstable loop can do too, but "
                : "The loop is passive within the tolerance, but ";
        return FindingCode.GROWING_MODE.aboutAll(claim
                + (rate > 0
                        ? "has a mode that grows at the rate " + Wording.number(rate, 3)
                        : "is not shown to be stable" + (design.decay() > 0 ? " at this decay" : ""))
                + ", so it is not certified.");
    }

    private Finding periodTooLong(double proved) {
        String limit = proved > 0
                ? " The best gains that were found are stable up to a period of " + Wording.lowerBound(proved) + "."
                : "";
        return FindingCode.PERIOD_TOO_LONG.aboutAll("The loop is " + goal + " in continuous time, but is not"
                + " shown to be stable when sampled at " + timing() + "." + limit);
    }

    private String timing() {
        return "period = " + Wording.setting(design.period().orElseThrow())
                + (design.delay() > 0 ? ", delay = " + Wording.setting(design.delay()) : "")
                + (design.linkDelay() > 0 ? ", linkDelay = " + Wording.setting(design.linkDelay()) : "");
    }

    private Finding lostPrecision(List<String> names) {
        if (!Claim.of(design).isStrict()) {
            PassivityTolerance rates = new PassivityTolerance(network);
            List<String> still = names.stream()
                    .filter(name -> network.node(name) instanceof Subsystem && rates.of(network.indexOf(name)) == 0)
                    .toList();
            if (!still.isEmpty()) {
                return FindingCode.LOST_PRECISION.about(
                        still,
                        "It could not be decided whether " + Wording.list(still) + " can be passive. The tolerance of"
                                + " that goal is a share of a subsystem's own rate, and integrators alone have none:"
                                + " the model has no friction or leakage at all.");
            }
        }
        return FindingCode.LOST_PRECISION.about(
                names,
                "It could not be decided whether " + (names.isEmpty() ? "the network" : Wording.list(names))
                        + " can be " + goal + ": the answer lies within rounding of the boundary, as it"
                        + " does for a mode that neither grows nor decays.");
    }
}
