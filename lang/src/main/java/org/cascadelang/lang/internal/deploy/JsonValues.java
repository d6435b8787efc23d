package org.cascadelang.lang.internal.deploy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Signals;

/** The values that several stored files hold, to JSON and back. */
final class JsonValues {
    private JsonValues() {}

    static Map<String, Object> json(Gain gain) {
        return term(gain.to(), gain.from(), "K", gain.k());
    }

    static Map<String, Object> json(Coupling coupling) {
        return term(coupling.to(), coupling.from(), "H", coupling.h());
    }

    static Map<String, Object> json(Signals signals) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("states", signals.states());
        json.put("inputs", signals.inputs());
        json.put("disturbances", signals.disturbances());
        json.put("controls", signals.controls());
        json.put("outputs", signals.outputs());
        return json;
    }

    private static Map<String, Object> term(String to, String from, String letter, Matrix block) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("to", to);
        json.put("from", from);
        json.put(letter, block);
        return json;
    }

    /** Reads a gain. One without rows belongs to a subsystem without controls, and JSON does not keep its width. */
    static Gain gain(JsonField field, int states) {
        JsonField k = field.get("K");
        return new Gain(
                field.get("to").text(),
                field.get("from").text(),
                k.list(row -> row).isEmpty() ? Matrix.zeros(0, states) : k.matrix());
    }

    static Coupling coupling(JsonField field) {
        return new Coupling(
                field.get("to").text(), field.get("from").text(), field.get("H").matrix());
    }

    static Signals signals(JsonField field) {
        return new Signals(
                names(field.get("states")),
                names(field.get("inputs")),
                names(field.get("disturbances")),
                names(field.get("controls")),
                names(field.get("outputs")));
    }

    static List<String> names(JsonField field) {
        List<String> names = field.list(JsonField::text);
        if (Set.copyOf(names).size() < names.size()) {
            throw field.flaw("holds a name twice");
        }
        return names;
    }

    /** Says how many rows of a messenger belong to a controller. */
    static void putControllerStates(Map<String, Object> json, Matrix m, int states) {
        if (m.rows() > states) {
            json.put("controllerStates", m.rows() - states);
        }
    }

    /** Reads the operating point, which has an entry for each row of the messenger that is not a controller's. */
    static Matrix operatingPoint(JsonField owner, Matrix m) {
        int controllerStates =
                owner.find("controllerStates").map(JsonField::count).orElse(0);
        if (controllerStates >= m.rows()) {
            throw owner.get("controllerStates").flaw("leaves no row of M for the plant");
        }
        return owner.get("x0").matrix(m.rows() - controllerStates, 1);
    }

    /** Requires that signals are either unnamed or as many as the matrices say. */
    static void requireCount(String kind, List<String> names, int count) {
        if (!names.isEmpty() && names.size() != count) {
            throw new IllegalArgumentException(
                    "it names " + names.size() + " " + kind + ", but its matrices have " + count);
        }
    }
}
