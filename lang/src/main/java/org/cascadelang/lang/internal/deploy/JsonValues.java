package org.cascadelang.lang.internal.deploy;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Signals;

/** The values that several stored files hold, to JSON and back. */
final class JsonValues {
    private JsonValues() {}

    static <T> JsonArray list(List<T> values, Function<T, JsonElement> writer) {
        JsonArray list = new JsonArray(values.size());
        values.forEach(value -> list.add(writer.apply(value)));
        return list;
    }

    static JsonArray json(Matrix matrix) {
        return list(Arrays.asList(matrix.toArray()), row -> {
            JsonArray entries = new JsonArray(row.length);
            for (double entry : row) {
                entries.add(entry);
            }
            return entries;
        });
    }

    static JsonObject json(Gain gain) {
        return term(gain.to(), gain.from(), "K", gain.k());
    }

    static JsonObject json(Coupling coupling) {
        return term(coupling.to(), coupling.from(), "H", coupling.h());
    }

    static JsonObject json(Signals signals) {
        JsonObject json = new JsonObject();
        json.add("states", names(signals.states()));
        json.add("inputs", names(signals.inputs()));
        json.add("disturbances", names(signals.disturbances()));
        json.add("controls", names(signals.controls()));
        json.add("outputs", names(signals.outputs()));
        return json;
    }

    static JsonArray names(List<String> names) {
        return list(names, JsonPrimitive::new);
    }

    private static JsonObject term(String to, String from, String letter, Matrix block) {
        JsonObject json = new JsonObject();
        json.addProperty("to", to);
        json.addProperty("from", from);
        json.add(letter, json(block));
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

    /** Requires that signals are either unnamed or as many as the matrices say. */
    static void requireCount(String kind, List<String> names, int count) {
        if (!names.isEmpty() && names.size() != count) {
            throw new IllegalArgumentException(
                    "it names " + names.size() + " " + kind + ", but its matrices have " + count);
        }
    }
}
