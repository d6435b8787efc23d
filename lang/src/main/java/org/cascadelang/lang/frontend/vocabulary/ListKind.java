package org.cascadelang.lang.frontend.vocabulary;

import java.util.List;
import java.util.Optional;

/** The statements of the equation form that list combinations of signals. */
public enum ListKind implements Term {
    COST(
            "cost",
            "Terms whose squares the gains keep small, each over the most that is tolerable: cost V/0.5, u/5.",
            Slot.QX,
            Slot.RU,
            Slot.QZ),
    MEASURE(
            "measure",
            "The signals that have sensors. Controllers read only these; without the line, every state.",
            Slot.CM),
    REGULATE("regulate", "Measured signals that follow set points, with no error at rest.", Slot.CR);

    private static final ListKind[] ALL = values();

    private final String word;
    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Slot> slots;

    ListKind(String word, String meaning, Slot... slots) {
        this.word = word;
        this.meaning = meaning;
        this.slots = List.of(slots);
    }

    /** Returns the slots that say the same with matrices. */
    public List<Slot> slots() {
        return slots;
    }

    /** Returns their names, for a message. */
    public String slotWords() {
        return String.join(", ", slots.stream().map(Slot::word).toList());
    }

    public static Optional<ListKind> named(String word) {
        return Term.find(ALL, word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
