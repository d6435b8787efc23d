package org.cascadelang.core.internal.decision;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.support.Decimals;
import org.cascadelang.core.internal.synthesis.Conflict;
import org.cascadelang.core.internal.synthesis.SynthesisFailure;

/** Puts into words why a search found no certificate, and what would help. */
final class Reasons {
    private final Network network;
    private final Design design;
    private final GainStructure structure;

    Reasons(Network network) {
        this.network = network;
        design = network.design();
        structure = new GainStructure(network);
    }

    /** The network as a whole has been refuted, for every storage. */
    Finding noStorage(Conflict conflict) {
        String claim =
                hasFreeGain(network.subsystems().stream().map(Subsystem::name).toList())
                        ? "No state feedback can make this network " + Wording.goal(design)
                                + ", not even one that reads every state."
                        : "This network is not " + Wording.goal(design) + ", and the design leaves no gain to choose.";
        String place = network.subsystems().size() == 1 || conflict.subsystems().isEmpty()
                ? ""
                : " The trouble lies in " + Wording.list(conflict.subsystems()) + ".";
        return FindingCode.NO_STORAGE.about(
                conflict.subsystems(), claim + place + shortage(conflict) + remedy(conflict));
    }

    Finding localConflict(Conflict conflict) {
        List<String> names = conflict.subsystems();
        String cause = names.size() == 1
                ? ": even with its neighbours at rest, it cannot be shown to dissipate enough"
                : ": their couplings can feed in more energy than they can be shown to dissipate";
        String gains = names.stream().anyMatch(network.lock()::pins)
                ? ", with the locked gains."
                : hasFreeGain(names) ? ", whatever the gains." : ".";
        return FindingCode.LOCAL_CONFLICT.about(
                names,
                "No local certificate exists for " + Wording.list(names) + cause
                        + gains + shortage(conflict)
                        + " The plant may still be " + Wording.goal(design)
                        + (hasFreeGain(names) ? " under some feedback" : "")
                        + ", with stored energy that spans several subsystems." + remedy(conflict));
    }

    private String shortage(Conflict conflict) {
        if (conflict.shortage().isEmpty()) {
            return "";
        }
        double missing = conflict.shortage().getAsDouble();
        return " The missing damping is about " + Decimals.text(missing, 2) + " per unit of time on each state"
                + (missing < design.decay() ? ", so a decay that much smaller would do." : ".");
    }

    private String remedy(Conflict conflict) {
        List<String> names = conflict.subsystems();
        List<String> bare = names.stream()
                .filter(name -> ((Subsystem) network.node(name)).bu().isZero())
                .toList();
        String feedback;
        if (bare.size() < names.size() && design.feedback() == Feedback.NONE) {
            feedback = "feedback (the design says feedback = none)";
        } else if (names.stream().anyMatch(network.lock()::pins)) {
            feedback = "other gains than the locked ones";
        } else if (network.fixedGains().stream().anyMatch(gain -> names.contains(gain.to()))) {
            feedback = "other gains than the fixed ones";
        } else if (names.stream()
                .anyMatch(name -> structure.bound(network.indexOf(name)).orElse(1) == 0)) {
            feedback = "a maxGain above 0";
        } else if (!bare.isEmpty()) {
            feedback = "an actuator on " + (bare.size() == 1 ? "" : "one of ") + Wording.list(bare);
        } else {
            feedback = design.feedback() == Feedback.LOCAL && names.size() > 1
                    ? "feedback = neighbours"
                    : "another actuator";
        }
        boolean hasPort = design.goal() != Goal.STABLE
                && names.stream().anyMatch(name -> ((Subsystem) network.node(name)).ports() > 0);
        String plant = names.size() > 1 ? "weaker couplings" : hasPort ? "another output" : "";
        String bound = design.goal() == Goal.L2_GAIN && design.gamma().isPresent() ? "a larger gamma, " : "";
        return " What would help: " + bound + "more damping, " + (plant.isEmpty() ? "" : plant + ", ") + "or "
                + feedback + ".";
    }

    private boolean hasFreeGain(List<String> names) {
        return names.stream().anyMatch(name -> structure.hasFreeGain(network.indexOf(name)));
    }

    /** For a failure that is evidence of nothing. */
    Finding undecided(SynthesisFailure failure) {
        List<String> names = failure.subsystems();
        String who = Wording.list(names);
        return switch (failure.kind()) {
            case STEP ->
                FindingCode.STEP_FAILED.about(
                        names,
                        "The step for " + who + " has no solution with what the earlier steps chose, and strategy ="
                                + " sequential does not go back. A design may still exist: strategy = auto looks"
                                + " for it.");
            case BOUND ->
                FindingCode.GAIN_BOUND.about(
                        names,
                        "No design was found that keeps the gains of " + who + " within maxGain. The gentlest that"
                                + " was found has an entry of size " + Wording.number(failure.figure(), 3)
                                + ". What would help: a larger maxGain, or a stronger actuator.");
            case UPSTREAM -> needsUpstream(names);
            case WIDTH ->
                FindingCode.TOO_DENSE.aboutAll("No certificate was found link by link, and the network is too densely"
                        + " meshed for the exact problem. A design may still exist. What would help: more"
                        + " actuators or damping, or checking parts of the network to find the weak spot.");
            case RANGE ->
                FindingCode.STORAGE_RANGE.about(
                        names,
                        (names.isEmpty() ? "The" : "At " + who + " the")
                                + " certificate leaves the reach of double precision: each subsystem amplifies"
                                + " the one before, so their stored energies must be weighted ever further apart. The"
                                + " plant may still be " + Wording.goal(design) + ". What would help: feedback from"
                                + " neighbours, weaker couplings, or fewer subsystems.");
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
                problem + " A repair would need the other owner's subsystems, which this file cannot see. What would"
                        + " help: a weaker link, an actuator on this side of it, or a new hand-off from a design"
                        + " with more margin.");
    }

    /** For a design that the checker did not pass. */
    Finding undecided(Rejection rejection) {
        return switch (rejection.flaw()) {
            case PERIOD -> periodTooLong(rejection.figure());
            case GROWING_MODE -> growingMode(rejection.figure());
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
                + ", so it is not certified. What would help: more damping, or another actuator.");
    }

    private Finding periodTooLong(double proved) {
        String limit = proved > 0
                ? " The best gains that were found are stable up to a period of " + Wording.number(proved, 3) + "."
                : "";
        return FindingCode.PERIOD_TOO_LONG.aboutAll(
                "The loop is " + Wording.goal(design) + " in continuous time, but is not"
                        + " shown to be stable when sampled at period = "
                        + Decimals.text(design.period().orElseThrow(), 15) + "." + limit
                        + " What would help: a shorter period" + (design.decay() > 0 ? ", or a smaller decay." : "."));
    }

    private Finding lostPrecision(List<String> names) {
        if (design.goal() == Goal.PASSIVE) {
            PassivityTolerance rates = new PassivityTolerance(network);
            List<String> still = names.stream()
                    .filter(name -> network.node(name) instanceof Subsystem && rates.of(network.indexOf(name)) == 0)
                    .toList();
            if (!still.isEmpty()) {
                return FindingCode.LOST_PRECISION.about(
                        still,
                        "It could not be decided whether " + Wording.list(still) + " can be passive. The tolerance of"
                                + " that goal is a share of a subsystem's own rate, and integrators alone have none."
                                + " What would help: a little friction or leakage in the model, however small.");
            }
        }
        return FindingCode.LOST_PRECISION.about(
                names,
                "It could not be decided whether " + (names.isEmpty() ? "the network" : Wording.list(names))
                        + " can be " + Wording.goal(design) + ": the answer lies within rounding of the boundary, as it"
                        + " does for a mode that neither grows nor decays. What would help: a little more damping.");
    }
}
