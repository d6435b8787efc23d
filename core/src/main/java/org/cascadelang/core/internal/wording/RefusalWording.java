package org.cascadelang.core.internal.wording;

import java.util.List;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Network;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Reason;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.LoopTiming;

/** Says what is wrong with a request. */
final class RefusalWording {
    private RefusalWording() {}

    static Finding of(Network network, Reason.Refused refused) {
        List<String> names = refused.subsystems();
        String who = Wording.list(names);
        return switch (refused.refusal()) {
            case TIME_LIMIT ->
                FindingCode.TIME_LIMIT.aboutAll(
                        "The time limit passed before the network was decided. A design may still exist.");
            case HANDOFF_MISMATCH ->
                FindingCode.HANDOFF_MISMATCH.about(
                        names,
                        "The hand-off of " + who + " promises a loop that is "
                                + Wording.goal(network.upstream().orElseThrow().design())
                                + ". Both owners must prove the same claim: use its goal, decay, indices and gamma.");
            case RANGES_ACROSS_OWNERS ->
                FindingCode.RANGES_UNPROVED.aboutAll("A hand-off or reply holds for one plant only, so ranges cannot be"
                        + " proved between two owners. Check them in a file that holds the whole network.");
            case PERIOD_ACROSS_OWNERS ->
                FindingCode.PERIOD_UNKNOWN.aboutAll(
                        "Whether the sampled loop is stable depends on the other owner's dynamics, which this file cannot"
                                + " see. Remove period, or check it in a file that holds the whole network.");
            case PINNED_ON_CLOSED_UPSTREAM ->
                FindingCode.PINNED_GAIN_BOUND.about(
                        names,
                        "A gain of " + who + " is locked here, but by its hand-off its controller can take no further"
                                + " term. Run `cascade lock --update`, and send a new reply.");
            case PINNED_BEYOND_BOUND ->
                FindingCode.PINNED_GAIN_BOUND.about(
                        names,
                        "The fixed or locked gains of " + who + " exceed maxGain, with an entry of size "
                                + Wording.number(new GainStructure(network).pinnedPeak(), 3)
                                + ". Raise maxGain, change the gain lines, or run"
                                + " `cascade lock --update`.");
            case SET_POINT_WITHOUT_SENSOR ->
                FindingCode.INVALID_DESIGN.about(
                        names, "What " + who + " regulates must be a combination of what it measures.");
            case SET_POINT_WITHOUT_ACTUATOR ->
                FindingCode.INVALID_DESIGN.about(
                        names,
                        "A set point needs an actuator in its own subsystem, and " + who
                                + (names.size() == 1 ? " has" : " have")
                                + " none. Put the regulated signal and the control that holds it into one subsystem.");
            case SET_POINT_WITH_FIXED_GAINS ->
                FindingCode.INVALID_DESIGN.about(
                        names,
                        "The controller of " + who
                                + " is given by fixed gains, so no integrator can be added for its set points.");
            case BAD_WEIGHTS ->
                FindingCode.INVALID_DESIGN.about(
                        names,
                        "The cost of " + who
                                + " needs a positive definite Ru for its controls, and a Qx and Qz that are symmetric and positive semidefinite.");
            case DELAY_WITHOUT_PERIOD ->
                FindingCode.INVALID_DESIGN.aboutAll(
                        "A delay is proved for a sampled loop, so the design needs a period.");
            case LOCKED_FOR_OTHER_SET_POINTS ->
                FindingCode.LOCK_MISMATCH.about(
                        names,
                        "The locked controller of " + who + " was made for other set points than are regulated now.");
            case LOCKED_FOR_OTHER_PERIOD ->
                FindingCode.LOCK_MISMATCH.about(
                        names,
                        "The locked controller of " + who + " has states, which were sampled for period = "
                                + Wording.setting(network.lock().period().orElseThrow())
                                + ". It cannot run at another period.");
            case LOCKED_WITH_FIXED_GAINS ->
                FindingCode.LOCK_MISMATCH.about(
                        names, "The locked controller of " + who + " has states, and a gain line would replace it.");
            case LOCKED_ON_RELEASED_STATES ->
                FindingCode.LOCK_MISMATCH.about(
                        names,
                        "The locked controller of " + who
                                + " reads the states of a controller that is to be designed anew, so it must be updated with it.");
            case DELAY_OF_TOO_MANY_PERIODS ->
                FindingCode.PERIOD_UNKNOWN.aboutAll(
                        "The delays are more than " + Wording.number(LoopTiming.MOST_PERIODS)
                                + " periods, which is more than a proof can cover. Check their units.");
            case NEEDS_LOCKED_CONTROLLERS ->
                FindingCode.LOCK_MISMATCH.about(
                        names,
                        "No design was found that leaves the locked controllers exactly as they are. In a network with sensors or set points, they take no term on a new neighbour.");
            case NEEDS_HIDDEN_STATES ->
                FindingCode.NO_OBSERVER.about(
                        names,
                        "No design was found in which " + who
                                + " read no neighbour. Beside a locked subsystem that has few sensors, or across a hand-off, new controllers are local.");
            case OUTDATED_REPLY ->
                FindingCode.OUTDATED_REPLY.about(
                        names,
                        "The reply of " + who + " answers another hand-off than this design gives now."
                                + " Remove the downstream, send a new hand-off, and ask for a new reply.");
            case REPLY_FAILS ->
                FindingCode.REPLY_FAILS.about(
                        names,
                        "The link and the gain in the reply of " + names.get(1) + " do not pass the check with "
                                + names.get(0) + ". The file may have been edited: ask for a new reply.");
        };
    }
}
