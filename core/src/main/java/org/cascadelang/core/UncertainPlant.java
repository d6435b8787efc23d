package org.cascadelang.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cascadelang.core.UncertainEntry.Of;

/** Writes values of the uncertain entries into a plant's matrices. */
final class UncertainPlant {
    private record Place(String subsystem, Of matrix, String from) {}

    private final Map<Place, List<UncertainEntry>> entries = new LinkedHashMap<>();
    private final Set<Place> used = new HashSet<>();
    private final ToDoubleFunction<Formula> values;

    UncertainPlant(List<UncertainEntry> uncertain, ToDoubleFunction<Formula> values) {
        this.values = values;
        for (UncertainEntry entry : uncertain) {
            entries.computeIfAbsent(
                            new Place(entry.subsystem(), entry.matrix(), entry.from()), place -> new ArrayList<>())
                    .add(entry);
        }
    }

    /** Returns the parameters of the entries, in the order of their first use. */
    static List<UncertainParameter> parameters(List<UncertainEntry> uncertain) {
        Map<String, UncertainParameter> named = new LinkedHashMap<>();
        for (UncertainEntry entry : uncertain) {
            if (!entry.value().isAlwaysFinite()) {
                throw new IllegalArgumentException("an entry of " + entry.matrix() + " of " + entry.subsystem()
                        + " may not be finite for some values in the ranges");
            }
            for (UncertainParameter parameter : entry.value().parameters()) {
                if (!named.computeIfAbsent(parameter.name(), name -> parameter).equals(parameter)) {
                    throw new IllegalArgumentException("two parameters are called " + parameter.name());
                }
            }
        }
        return List.copyOf(named.values());
    }

    Subsystem of(Subsystem s) {
        String name = s.name();
        return s.toBuilder()
                .stateMatrix(filled(s.a(), new Place(name, Of.A, name)))
                .couplingInput(filled(s.bv(), new Place(name, Of.BV, name)))
                .port(filled(s.bw(), new Place(name, Of.BW, name)), filled(s.c(), new Place(name, Of.C, name)))
                .feedthrough(filled(s.d(), new Place(name, Of.D, name)))
                .actuator(filled(s.bu(), new Place(name, Of.BU, name)))
                .build();
    }

    Coupling of(Coupling term) {
        return new Coupling(term.to(), term.from(), filled(term.h(), new Place(term.to(), Of.H, term.from())));
    }

    /** Fails if an entry belongs to none of the subsystems and couplings that were filled. */
    void requireAllUsed() {
        for (Place place : entries.keySet()) {
            if (!used.contains(place)) {
                throw new IllegalArgumentException(
                        place.matrix == Of.H
                                ? "there is no coupling " + place.subsystem + " <- " + place.from
                                : "there is no subsystem " + place.subsystem);
            }
        }
    }

    private Matrix filled(Matrix matrix, Place place) {
        List<UncertainEntry> own = entries.get(place);
        if (own == null) {
            return matrix;
        }
        used.add(place);
        double[] numbers = matrix.toRowMajor();
        Set<Integer> written = new HashSet<>();
        for (UncertainEntry entry : own) {
            int at = entry.row() * matrix.columns() + entry.column();
            boolean fits = entry.row() >= 0
                    && entry.row() < matrix.rows()
                    && entry.column() >= 0
                    && entry.column() < matrix.columns();
            if (!fits || !written.add(at)) {
                throw new IllegalArgumentException("the entry (" + entry.row() + ", " + entry.column() + ") of "
                        + place.matrix + " of " + place.subsystem + (fits ? " is given twice" : " does not exist"));
            }
            numbers[at] = values.applyAsDouble(entry.value());
        }
        return Matrix.rowMajor(matrix.rows(), matrix.columns(), numbers);
    }
}
