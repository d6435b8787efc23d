package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.internal.compute.Derivation;
import org.cascadelang.lang.internal.compute.LinearCombination;
import org.cascadelang.lang.internal.compute.Operand;
import org.cascadelang.lang.internal.source.InputLimits;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** The signals of one subsystem, numbered within their kinds. */
final class SignalTable {
    /** The value is the operating point of a state or control, or the equation of an output. */
    record Declared(
            String name,
            SignalKind kind,
            int position,
            Location place,
            @Nullable Operand value) {}

    private final ProblemCollector report;
    private final Map<String, Declared> signals = new HashMap<>();
    private final Map<SignalKind, List<Declared>> kinds = new EnumMap<>(SignalKind.class);
    private final Set<String> used = new HashSet<>();

    SignalTable(ProblemCollector report) {
        this.report = report;
    }

    Declared declare(String name, SignalKind kind, Location place, @Nullable Operand value) {
        Declared declared = new Declared(name, kind, of(kind).size(), place, value);
        Declared first = signals.putIfAbsent(name, declared);
        if (first != null) {
            throw new StatementException(DuplicateErrors.of("the signal " + name, place, first.place()));
        }
        of(kind).add(declared);
        if (kind == SignalKind.STATE && declared.position() == InputLimits.STATES) {
            throw report.halt(ProblemCode.LIMIT.error(
                    place,
                    name + " passes the limit of " + InputLimits.STATES + " states for a subsystem; split it up"));
        }
        return declared;
    }

    /** Lets the spelling of a derived signal stand for a state. */
    void alias(String spelling, Declared state) {
        signals.put(spelling, state);
    }

    @Nullable
    Declared named(String name) {
        return signals.get(name);
    }

    /** Returns the signal of a term, or fails at the term. */
    Declared find(LinearCombination.Term term) {
        if (!term.subsystem().isEmpty()) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    term.ownerPlace().through(term.place()),
                    "an equation uses only its subsystem's own signals; declare an input, and add " + term.name()
                            + " to it with a coupling");
        }
        if (term.derivation() instanceof Derivation.Integral) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    term.place(),
                    "integral(...) stands only in a cost; an integrator of the plant is a state, as in der(z) = x");
        }
        Declared signal = signals.get(term.signal());
        if (signal == null) {
            throw ProblemCode.WRONG_SIGNAL.failure(
                    term.place(),
                    "this subsystem has no signal " + term.signal() + ": no line that declares it was run");
        }
        used.add(signal.name());
        return signal;
    }

    /** Returns whether {@link #find} has returned it so far. */
    boolean isUsed(Declared signal) {
        return used.contains(signal.name());
    }

    List<Declared> of(SignalKind kind) {
        return kinds.computeIfAbsent(kind, none -> new ArrayList<>());
    }

    org.cascadelang.core.Signals names() {
        return new org.cascadelang.core.Signals(
                namesOf(SignalKind.STATE),
                namesOf(SignalKind.INPUT),
                namesOf(SignalKind.DISTURBANCE),
                namesOf(SignalKind.CONTROL),
                namesOf(SignalKind.OUTPUT));
    }

    private List<String> namesOf(SignalKind kind) {
        List<String> names = new ArrayList<>();
        of(kind).forEach(signal -> names.add(signal.name()));
        return names;
    }
}
