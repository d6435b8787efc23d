package org.cascadelang.generator.internal.report;

import java.util.Locale;
import org.cascadelang.core.Step;

/** What became of a subsystem, which gives it its colour throughout the page. */
enum SubsystemStatus {
    P1("P1", "P1", "verified without new gains"),
    P2("P2", "P2", "gains designed"),
    REPAIR("repair", "R", "solved with its neighbours"),
    JOINT("joint", "J", "solved with the whole network"),
    LOCKED("locked", "L", "gains from the lock"),
    TUNED("tuned", "T", "gains tuned"),
    FAULT("at fault", "!", "named in an error"),
    UNSOLVED("not solved", "", "no step reached it"),
    FOREIGN("other owner", "", "known only from a hand-off");

    final String word;
    final String mark;
    final String meaning;

    SubsystemStatus(String word, String mark, String meaning) {
        this.word = word;
        this.mark = mark;
        this.meaning = meaning;
    }

    static SubsystemStatus of(Step step) {
        return switch (step) {
            case P1 -> P1;
            case P2 -> P2;
            case REPAIR -> REPAIR;
            case JOINT -> JOINT;
            case LOCKED -> LOCKED;
            case TUNED -> TUNED;
        };
    }

    String style() {
        return name().toLowerCase(Locale.ROOT);
    }
}
