package org.cascadelang.core.internal.wording;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Network;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.core.internal.decision.Decision;
import org.cascadelang.core.internal.decision.Remedy;
import org.cascadelang.core.internal.decision.Remedy.Change;

/** Adds to an error the changes that have been tried, and give a certificate. */
final class RemedyWording {
    private final Network network;
    private final Decision.Failed failed;

    RemedyWording(Network network, Decision.Failed failed) {
        this.network = network;
        this.failed = failed;
    }

    Finding addedTo(Finding error) {
        Optional<Goal> goal = find(Change.GOAL).map(remedy -> remedy.design().goal());
        List<String> changes = failed.remedies().stream()
                .flatMap(remedy -> change(remedy).stream())
                .toList();
        String message = find(Change.UNLOCK).map(this::unlocking).orElse("")
                + error.message()
                + find(Change.OPPOSITE_SIGN)
                        .map(
                                remedy ->
                                        " The gain lines are certified with the opposite sign: Cascade's law is u = +K x, and that of lqr is u = -K x.")
                        .orElse("")
                + (changes.isEmpty()
                        ? ""
                        : (changes.size() == 1 ? " It is certified with " : " It is certified with any one of these: ")
                                + String.join("; ", changes) + ".")
                + goal.map(weaker -> " The weaker goal = " + weaker.keyword() + " is certified for this network.")
                        .orElse("");
        return new Finding(error.severity(), error.code(), message, error.subsystems(), goal);
    }

    private Optional<Remedy> find(Change change) {
        return failed.remedies().stream()
                .filter(remedy -> remedy.change() == change)
                .findFirst();
    }

    private String unlocking(Remedy remedy) {
        List<String> locked = failed.reason().subsystems().stream()
                .filter(network.lock()::pins)
                .toList();
        // A shell would take the brackets of an index for a pattern.
        String names = remedy.subsystems().stream()
                .map(name -> name.contains("[") ? " \"" + name + "\"" : " " + name)
                .collect(Collectors.joining());
        return "The locked gains" + (locked.isEmpty() ? "" : " of " + Wording.list(locked))
                + " no longer meet the goal; `cascade lock FILE --update" + names + "` designs new ones that do. ";
    }

    /** Empty for the remedies that have a sentence of their own. */
    private Optional<String> change(Remedy remedy) {
        String value = Wording.setting(remedy.value());
        String who = Wording.list(remedy.subsystems());
        return Optional.ofNullable(
                switch (remedy.change()) {
                    case UNLOCK, GOAL, OPPOSITE_SIGN -> null;
                    case FREE_GAINS -> "designed gains in place of the gain lines";
                    case STRATEGY -> "strategy = " + remedy.design().strategy().keyword();
                    case FEEDBACK -> "feedback = " + remedy.design().feedback().keyword();
                    case DECAY -> "decay = " + value;
                    case GAMMA -> "gamma = " + value;
                    case INPUT_INDEX -> "inputIndex = " + value;
                    case OUTPUT_INDEX -> "outputIndex = " + value;
                    case MAX_GAIN -> "maxGain = " + value;
                    case DELAY -> "delay = " + value;
                    case LINK_DELAY -> "linkDelay = " + value;
                    case PERIOD -> "period = " + value;
                    case SENSOR ->
                        "a sensor on "
                                + network.node(remedy.subsystems().get(0))
                                        .signals()
                                        .state((int) remedy.value()) + " in " + who;
                    case DAMPING -> "a further damping of " + value + " on each state of " + who;
                    case WEAKER_COUPLINGS -> "the couplings between " + who + " at " + value + " times their strength";
                    case ACTUATORS -> "an actuator on each state of " + who;
                });
    }
}
