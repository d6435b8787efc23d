package org.cascadelang.core.internal.decision;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.internal.support.Decimals;

/** Parts of sentences. */
final class Phrases {
    private static final int MOST_LISTED = 6;

    private Phrases() {}

    /** Returns "a", "a and b", "a, b and c", or for many, the first few, the last and their number. */
    static String list(List<String> items) {
        int count = items.size();
        if (count > MOST_LISTED) {
            return String.join(", ", items.subList(0, 3)) + ", ..., " + items.get(count - 1) + " (" + count
                    + " in all)";
        }
        return count < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, count - 1)) + " and " + items.get(count - 1);
    }

    static String number(double value) {
        return Double.isFinite(value) ? Decimals.text(value, 3) : "infinity";
    }

    /** Returns what a design wants the loop to be, such as "strictly passive with decay 0.1". */
    static String goal(Design design) {
        String indices = design.inputIndex() != 0 || design.outputIndex() != 0 ? " with these indices" : "";
        String property = switch (design.goal()) {
            case STRICTLY_PASSIVE -> "strictly passive" + indices;
            case PASSIVE -> "passive" + indices;
            case STABLE -> "stable";
            case L2_GAIN ->
                design.gamma().isEmpty()
                        ? "stable"
                        : "stable with an L2 gain below "
                                + Decimals.text(design.gamma().getAsDouble(), 15);
        };
        return design.decay() > 0 ? property + " at decay " + Decimals.text(design.decay(), 15) : property;
    }
}
