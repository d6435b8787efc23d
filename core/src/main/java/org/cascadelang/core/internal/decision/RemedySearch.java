package org.cascadelang.core.internal.decision;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Strategy;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.certificate.Rejection;
import org.cascadelang.core.internal.decision.Remedy.Change;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Decimals;
import org.cascadelang.core.internal.synthesis.Conflict;

/** Looks for single changes that give a failed network a certificate. Nothing is offered that has not been tried. */
final class RemedySearch {
    /** Each trial is a whole design, so there are fewer where the cubes of the subsystems' sizes add up to more. */
    private static final double WORK_FOR_VALUES = 1500;

    private static final double WORK_FOR_CHOICES = 30_000;

    private static final int MOST_OFFERED = 4;

    /** The most subsystems that a suggested command lists. */
    private static final int MOST_NAMED = 6;

    private static final int WIDENINGS = 5;
    private static final int BISECTIONS = 3;

    private final Network network;
    private final Design design;
    private final Reason reason;
    private final Predicate<Network> isCertified;
    private final List<Remedy> remedies = new ArrayList<>();

    private RemedySearch(Network network, Reason reason, Predicate<Network> isCertified) {
        this.network = network;
        this.reason = reason;
        this.isCertified = isCertified;
        design = network.design();
    }

    static List<Remedy> of(Network network, Reason reason, Predicate<Network> isCertified) {
        RemedySearch search = new RemedySearch(network, reason, isCertified);
        double work = network.subsystems().stream()
                .mapToDouble(each -> Math.pow(each.states(), 3))
                .sum();
        search.tryUnlocking();
        search.tryWeakerGoals();
        if (work <= WORK_FOR_CHOICES) {
            search.tryOtherFeedback();
        }
        if (work <= WORK_FOR_VALUES) {
            search.trySensors();
            search.tryLooserClaim();
            search.tryLooserBounds();
            search.tryOtherPlants();
        }
        return List.copyOf(search.remedies);
    }

    private void tryUnlocking() {
        Lock lock = network.lock();
        if (lock.storage().isEmpty()) {
            return;
        }
        List<String> locked = reason.subsystems().stream().filter(lock::pins).toList();
        boolean areFew = !locked.isEmpty()
                && locked.size() <= MOST_NAMED
                && lock.released().isEmpty();
        if (!(areFew
                && offer(
                        Change.UNLOCK,
                        locked,
                        0,
                        network.toBuilder().lock(lock.releasing(locked)).build()))) {
            offer(Change.UNLOCK, network.toBuilder().lock(Lock.NONE).build());
        }
    }

    /** With an upstream, the claim is not ours to change. */
    private void tryWeakerGoals() {
        for (Goal goal : Claim.of(design).weakerGoals()) {
            if (network.upstream().isEmpty() && offer(Change.GOAL, under(design.withGoal(goal)))) {
                return;
            }
        }
    }

    private void tryOtherFeedback() {
        if (!network.fixedGains().isEmpty()) {
            Network negated =
                    NetworkEdits.withFixedGains(network, gain -> Optional.of(NetworkEdits.scaled(-1, gain.k())));
            if (!offer(Change.OPPOSITE_SIGN, negated)) {
                offer(Change.FREE_GAINS, NetworkEdits.withFixedGains(network, gain -> Optional.empty()));
            }
        }
        if (design.strategy() == Strategy.SEQUENTIAL && reason.verdict() == Verdict.UNDECIDED) {
            offer(Change.STRATEGY, under(design.withStrategy(Strategy.AUTO)));
        }
        boolean hasActuator =
                network.subsystems().stream().anyMatch(each -> !each.bu().isZero());
        if (design.feedback() != Feedback.NEIGHBOURS && hasActuator) {
            offer(Change.FEEDBACK, under(design.withFeedback(Feedback.NEIGHBOURS)));
        }
    }

    private void trySensors() {
        if (!(reason instanceof Reason.Unobserved || reason instanceof Reason.NoObserver)) {
            return;
        }
        List<Subsystem> sensed = network.subsystems().stream()
                .filter(each -> each.measured().isPresent() && !network.lock().pins(each.name()))
                .filter(each ->
                        reason.subsystems().isEmpty() || reason.subsystems().contains(each.name()))
                .toList();
        List<String> names = sensed.stream().map(Subsystem::name).toList();
        int states = network.fixedGains().isEmpty() && network.lock().gains().isEmpty()
                ? sensed.stream().mapToInt(Subsystem::states).min().orElse(0)
                : 0;
        for (int state = 0; state < states; state++) {
            int added = state;
            if (offer(
                    Change.SENSOR,
                    names,
                    state,
                    NetworkEdits.withSubsystems(
                            network,
                            each -> names.contains(each.name()) ? NetworkEdits.withSensorOn(each, added) : each))) {
                return;
            }
        }
    }

    private void tryLooserClaim() {
        if (network.upstream().isPresent()) {
            return;
        }
        lower(Change.DECAY, design.decay(), value -> under(design.withDecay(value)));
        lower(Change.INPUT_INDEX, design.inputIndex(), value -> under(design.withInputIndex(value)));
        lower(Change.OUTPUT_INDEX, design.outputIndex(), value -> under(design.withOutputIndex(value)));
        if (design.gamma().isPresent() && remedies.stream().anyMatch(remedy -> remedy.change() == Change.GOAL)) {
            nearest(Change.GAMMA, List.of(), design.gamma().getAsDouble(), 2, value -> under(design.withGamma(value)));
        }
    }

    /** A proof that there is no design rests neither on the size of the gains nor on their timing. */
    private void tryLooserBounds() {
        if (reason.verdict() != Verdict.UNDECIDED) {
            return;
        }
        if (design.maxGain().orElse(0) > 0) {
            nearest(
                    Change.MAX_GAIN,
                    List.of(),
                    design.maxGain().getAsDouble(),
                    2,
                    value -> under(design.withMaxGain(value)));
        }
        if (reason instanceof Reason.NotPassed failed && failed.rejection().flaw() == Rejection.Flaw.PERIOD) {
            lower(Change.DELAY, design.delay(), value -> under(design.withDelay(value)));
            lower(Change.LINK_DELAY, design.linkDelay(), value -> under(design.withLinkDelay(value)));
            if (design.delay() + design.linkDelay() == 0) {
                nearest(
                        Change.PERIOD,
                        List.of(),
                        design.period().orElseThrow(),
                        0.5,
                        value -> under(design.withPeriod(value)));
            }
        }
    }

    private void tryOtherPlants() {
        Conflict conflict = reason instanceof Reason.Refuted refuted
                ? refuted.conflict()
                : reason instanceof Reason.Unproved unproved ? unproved.conflict() : null;
        if (conflict == null || conflict.subsystems().isEmpty()) {
            return;
        }
        List<String> names = conflict.subsystems();
        conflict.shortage()
                .ifPresent(shortage -> nearest(Change.DAMPING, names, shortage, 1.1, rate -> damped(names, rate)));
        if (names.size() > 1 && isCertified.test(weakened(names, 0))) {
            nearest(Change.WEAKER_COUPLINGS, names, 1, 0.5, share -> weakened(names, share));
        }
        List<String> bare = names.stream()
                .filter(name -> network.node(name).controls() == 0)
                .toList();
        if (!bare.isEmpty()) {
            offer(Change.ACTUATORS, bare, 0, actuated(bare));
        }
    }

    private Network damped(List<String> names, double rate) {
        return NetworkEdits.withSubsystems(
                network,
                each -> names.contains(each.name())
                        ? NetworkEdits.withStateMatrix(each, each.a().plus(NetworkEdits.scaled(-rate, identity(each))))
                        : each);
    }

    private Network weakened(List<String> names, double share) {
        return NetworkEdits.withCouplings(
                network,
                term -> !term.to().equals(term.from()) && names.contains(term.to()) && names.contains(term.from())
                        ? NetworkEdits.scaled(share, term.h())
                        : term.h());
    }

    private Network actuated(List<String> names) {
        return NetworkEdits.withSubsystems(
                network, each -> names.contains(each.name()) ? NetworkEdits.withActuator(each, identity(each)) : each);
    }

    private static Matrix identity(Subsystem subsystem) {
        return Blocks.identity(subsystem.states());
    }

    /** Offers a smaller value of a positive setting, if zero would do. */
    private void lower(Change change, double value, DoubleFunction<Network> variant) {
        if (value > 0
                && hasRoom()
                && isCertified.test(variant.apply(0))
                && !nearest(change, List.of(), value, 0.5, variant)) {
            remedies.add(new Remedy(change, List.of(), 0, variant.apply(0).design()));
        }
    }

    /** Moves a value by ever larger powers of a factor until it works, and then part of the way back. */
    private boolean nearest(
            Change change, List<String> names, double start, double factor, DoubleFunction<Network> variant) {
        double failing = start;
        for (int widening = 0; widening < WIDENINGS && hasRoom(); widening++) {
            double working = Decimals.rounded(failing * Math.pow(factor, 1 << widening), 2);
            if (!(working > 0 && Double.isFinite(working))) {
                break;
            }
            if (isCertified.test(variant.apply(working))) {
                double value = bisected(failing, working, BISECTIONS + widening, variant);
                return remedies.add(
                        new Remedy(change, names, value, variant.apply(value).design()));
            }
            failing = working;
        }
        return false;
    }

    private double bisected(double failing, double working, int rounds, DoubleFunction<Network> variant) {
        double middle = Decimals.rounded(Math.sqrt(failing) * Math.sqrt(working), 2);
        if (rounds == 0 || middle == failing || middle == working) {
            return working;
        }
        return isCertified.test(variant.apply(middle))
                ? bisected(failing, middle, rounds - 1, variant)
                : bisected(middle, working, rounds - 1, variant);
    }

    private boolean offer(Change change, Network variant) {
        return offer(change, List.of(), 0, variant);
    }

    private boolean offer(Change change, List<String> names, double value, Network variant) {
        return hasRoom()
                && isCertified.test(variant)
                && remedies.add(new Remedy(change, names, value, variant.design()));
    }

    private boolean hasRoom() {
        return remedies.size() < MOST_OFFERED;
    }

    private Network under(Design other) {
        return NetworkEdits.under(network, other);
    }
}
