package org.cascadelang.lang.ide.internal.explain;

import java.util.Locale;
import java.util.Optional;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Term;

/** The keywords, other than those that declare or list signals. */
public enum KeywordHelp implements Term {
    CASCADE("Names the network, and so the generated classes. It comes first."),
    DESIGN("Holds the settings, such as the goal. Each has a default."),
    SUBSYSTEM("Declares dx/dt = A x + Bv v + Bw w + Bu u with y = C x + D w, by matrices, equations or a model."),
    COUPLING("In 'coupling a <- b = H', adds H times the state of b to the coupling input v of a."),
    PARAM("Names a number or matrix. On the command line, --set replaces it."),
    MODEL("A template for subsystems. Its arguments may have defaults."),
    IMPORT("Brings in the params and models of another file, relative to this one."),
    FOR("Repeats its block. The range a..b includes both ends."),
    IN(
            "In a loop, it precedes the values. After a control, [lo, hi] gives the absolute limits, which may be -inf or inf; the certificate holds while none is reached."),
    IF("Chooses a block. One that is not taken is not evaluated."),
    ELSE("The block that is taken when the condition before it does not hold."),
    GAIN("In 'gain a <- b = K', states the term +K x of b in the control of a. It is verified and never changed."),
    UPSTREAM("The previous owner's last subsystem, from their hand-off file."),
    DOWNSTREAM("The next owner's first subsystem, from their reply file."),
    DER("The time derivative of a state, as a linear sum of signals.");

    private final String meaning;

    KeywordHelp(String meaning) {
        this.meaning = meaning;
    }

    /** Returns the meaning of any keyword. */
    public static Optional<Term> named(String word) {
        return Term.<Term>find(values(), word).or(() -> SignalKind.named(word)).or(() -> ListKind.named(word));
    }

    @Override
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
