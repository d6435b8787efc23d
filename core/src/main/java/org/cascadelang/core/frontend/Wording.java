package org.cascadelang.core.frontend;

import java.util.List;
import org.cascadelang.core.Design;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.SupplyRate;
import org.cascadelang.core.internal.support.Decimals;

/** Numbers, lists and goals as every message, page and comment words them, the same in every locale. */
public final class Wording {
    private static final int DIGITS = 4;
    private static final int MOST_DIGITS = 17;
    private static final int MOST_LISTED = 6;

    private Wording() {}

    /** Returns a number to four significant digits. */
    public static String number(double value) {
        return number(value, DIGITS);
    }

    /** Returns a number with at most this many significant digits, such as {@code 0.208} or {@code 1.5e-7}. */
    public static String number(double value, int digits) {
        return Double.isFinite(value) ? Decimals.text(value, digits) : value > 0 ? "inf" : value < 0 ? "-inf" : "?";
    }

    /** Returns a setting as its author wrote it. */
    public static String setting(double value) {
        return Decimals.asWritten(value);
    }

    /** Returns as many digits as it takes to tell a value from another. */
    public static String numberBeside(double value, double other) {
        int digits = DIGITS;
        while (value != other && digits < MOST_DIGITS && number(value, digits).equals(number(other, digits))) {
            digits++;
        }
        return number(value, digits);
    }

    /** Rounds a proved lower bound so that it still holds. */
    public static String lowerBound(double value) {
        return number(Double.isFinite(value) ? Decimals.roundedDown(value) : value);
    }

    /** Rounds a proved upper bound so that it still holds. */
    public static String upperBound(double value) {
        return number(Double.isFinite(value) ? -Decimals.roundedDown(-value) : value);
    }

    /** Returns the next number that is 1, 2 or 5 times a power of ten. */
    public static double nextRound(double value) {
        return Decimals.nextRound(value);
    }

    /** Returns "1 state" or "3 states". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Returns "a", "a and b", "a, b and c", or for many, the first few, the last and their number. */
    public static String list(List<String> items) {
        return list(items, "and");
    }

    /** Returns a list with this word before its last item. */
    public static String list(List<String> items, String conjunction) {
        int count = items.size();
        if (count > MOST_LISTED) {
            return String.join(", ", items.subList(0, 3)) + ", ..., " + items.get(count - 1) + " (" + count
                    + " in all)";
        }
        return count < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, count - 1)) + " " + conjunction + " " + items.get(count - 1);
    }

    /** Returns "a, b, c", or for more than {@code most}, "a, b and 5 more". */
    public static String firstOf(List<String> items, int most) {
        return items.size() <= most
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
    }

    /** Returns "the state a" or "the states a and b". */
    public static String the(String noun, List<String> names) {
        return "the " + noun + (names.size() == 1 ? " " : "s ") + list(names);
    }

    /** Returns what a design wants the loop to be, by its bare name, such as "strictly passive". */
    public static String property(Design design) {
        return Claim.of(design).property();
    }

    /** Returns that with its settings, such as "passive with outputIndex 0.5 at decay 0.1". */
    public static String goal(Design design) {
        String property = Claim.of(design).propertyInFull();
        return design.decay() > 0 ? property + " at decay " + setting(design.decay()) : property;
    }

    /** Returns the right side of {@code dV/dt <= supply}, such as {@code w'y - 0.5 y'y}, or "0". */
    public static String supply(Design design) {
        SupplyRate rate = Claim.of(design).supply().orElse(new SupplyRate(0, 0, 0));
        String sum = term(rate.mixed(), "w'y") + term(rate.input() / 2, "w'w") + term(-rate.output() / 2, "y'y");
        return sum.isEmpty() ? "0" : sum.startsWith(" + ") ? sum.substring(3) : "-" + sum.substring(3);
    }

    private static String term(double factor, String product) {
        String size = Math.abs(factor) == 1 ? "" : number(Math.abs(factor), 6) + " ";
        return factor == 0 ? "" : (factor > 0 ? " + " : " - ") + size + product;
    }
}
