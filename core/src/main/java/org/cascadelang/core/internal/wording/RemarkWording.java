package org.cascadelang.core.internal.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Limit;
import org.cascadelang.core.Network;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.decision.Decision;
import org.cascadelang.core.internal.decision.Remark;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.synthesis.Repair;

/** Says what is worth knowing about a certificate. */
final class RemarkWording {
    /** Beyond this many, repairs are reported together. */
    private static final int FEW_REPAIRS = 3;

    private final Certificate certificate;
    private final Network network;
    private final List<Finding> remarks = new ArrayList<>();

    private RemarkWording(Certificate certificate) {
        this.certificate = certificate;
        network = certificate.network();
    }

    static List<Finding> of(Decision.Certified decision) {
        RemarkWording found = new RemarkWording(decision.certificate());
        decision.remarks().forEach(found::add);
        found.addLackOfGains();
        found.addConditions();
        found.addLimits();
        found.addLockedNeighbourGains();
        return found.remarks;
    }

    private void add(Remark remark) {
        if (remark instanceof Remark.Repaired repaired) {
            addRepairs(repaired.repairs());
        } else if (remark instanceof Remark.CostRatio cost) {
            remarks.add(CostWording.of(network, cost));
        } else if (remark instanceof Remark.HoldsOverRanges ranges) {
            remarks.add(new RangeWording(ranges.proof().network()).of(ranges));
        } else if (remark instanceof Remark.TooLargeToTune untuned) {
            remarks.add(CostWording.of(untuned));
        } else if (remark instanceof Remark.PoorlyDamped ringing) {
            remarks.add(RobustnessWording.of(ringing, network));
        } else if (remark instanceof Remark.ThinMargin thin) {
            remarks.add(RobustnessWording.of(thin, network));
        } else if (remark instanceof Remark.PassesUnaided) {
            remarks.add(
                    FindingCode.NO_FEEDBACK_NEEDED.aboutAll(
                            "The plant is " + Wording.goal(network.design()) + " without the new gains too. They"
                                    + " come from solving one subsystem at a time; feedback = none certifies it without them."));
        }
    }

    private void addRepairs(List<Repair> repairs) {
        if (repairs.size() <= FEW_REPAIRS) {
            for (Repair repair : repairs) {
                remarks.add(FindingCode.REPAIRED.about(
                        repair.window(),
                        "The step for " + repair.failed() + " had no usable solution by itself, so "
                                + Wording.list(repair.window()) + " were solved together. "
                                + changes(List.of(repair))));
            }
            return;
        }
        List<String> members = repairs.stream()
                .flatMap(repair -> repair.window().stream())
                .distinct()
                .sorted(Comparator.comparingInt(network::indexOf))
                .toList();
        String failed = Wording.list(repairs.stream().map(Repair::failed).toList());
        remarks.add(FindingCode.REPAIRED.about(
                members,
                "The steps for " + failed + " had no usable solution by themselves, so each was solved together with"
                        + " subsystems before it. " + changes(repairs)));
    }

    private static String changes(List<Repair> repairs) {
        List<String> gains = repairs.stream()
                .flatMap(repair -> repair.changed().stream())
                .distinct()
                .map(pair -> pair.to() + " <- " + pair.from())
                .toList();
        return gains.isEmpty()
                ? "That changed no earlier gain."
                : "That changed the earlier gain" + (gains.size() == 1 ? " " : "s ") + Wording.list(gains)
                        + ". Lock gains that are deployed, and a repair leaves them alone.";
    }

    private void addLackOfGains() {
        if (network.design().feedback() != Feedback.NONE
                && ClosedLoop.isWhole(network)
                && certificate.candidate().gains().isEmpty()) {
            remarks.add(FindingCode.NO_FEEDBACK_NEEDED.aboutAll(
                    "The plant is " + Wording.goal(network.design()) + " as it stands: it needs no feedback."));
        }
    }

    private void addConditions() {
        if (!certificate.isLocal()) {
            remarks.add(FindingCode.CROSS_STORAGE.aboutAll(
                    "The stored energy of this certificate spans several subsystems, as"
                            + " that of a spring between two masses does. It holds for this network as a whole, so it cannot"
                            + " be handed off."));
        }
        if (!Claim.of(network.design()).isStrict() && network.design().decay() == 0) {
            remarks.add(
                    FindingCode.PASSIVE_TOLERANCE.aboutAll("Passive to a tolerance: dV/dt may exceed the supply by 1e-6"
                            + (certificate.isLocal()
                                    ? " rate x'Qx for each subsystem, where rate is the speed of its fastest mode or link."
                                    : " rate x'Qx, where rate is that of the slowest subsystem.")
                            + uncheckedGrowth()));
        }
        network.upstream()
                .ifPresent(upstream -> remarks.add(FindingCode.RESTS_ON_HANDOFF.about(
                        List.of(upstream.name()),
                        "This result rests on the hand-off of " + upstream.name() + ". It holds while its owner keeps"
                                + " that design and takes on the gain of the reply.")));
        network.downstream()
                .ifPresent(reply -> remarks.add(FindingCode.RESTS_ON_REPLY.about(
                        List.of(reply.name()),
                        "This result rests on the reply of " + reply.name()
                                + ". It holds while its owner keeps that design.")));
    }

    private void addLimits() {
        if (network.subsystems().stream()
                .flatMap(each -> each.limits().stream())
                .anyMatch(limit -> !limit.equals(Limit.NONE))) {
            remarks.add(
                    FindingCode.WITHIN_LIMITS.aboutAll(
                            "The certificate holds while no control is at a limit. `cascade simulate` shows what the loop does beyond that."));
        }
    }

    private String uncheckedGrowth() {
        if (Poles.areKnown(network) || Sensing.mustSettle(network)) {
            return "";
        }
        PassivityTolerance rates = new PassivityTolerance(network);
        double fastest = IntStream.range(0, network.nodes().size())
                .mapToDouble(rates::of)
                .max()
                .orElse(0);
        return " The poles of the whole network are not checked, so growth at a rate below "
                + Wording.number(PassivityTolerance.TOLERANCE * fastest, 3) + " is not ruled out"
                + (ClosedLoop.isWhole(network) ? "." : ", nor what the other owner's tolerance admits.");
    }

    private void addLockedNeighbourGains() {
        if (network.design().feedback() != Feedback.LOCAL) {
            return;
        }
        List<String> readers = network.lock().gains().stream()
                .filter(gain -> !gain.to().equals(gain.from()) && network.lock().pins(gain.to()))
                .map(Gain::to)
                .distinct()
                .toList();
        if (!readers.isEmpty()) {
            remarks.add(FindingCode.LOCKED_NEIGHBOUR_GAIN.about(
                    readers,
                    "The design asks for feedback = local, but the locked gains of " + Wording.list(readers)
                            + " read neighbours, and are kept. Run `cascade lock --update` to design them anew."));
        }
    }
}
