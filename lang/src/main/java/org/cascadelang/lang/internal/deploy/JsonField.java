package org.cascadelang.lang.internal.deploy;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** A value in a stored file. Asking for what it is not throws an {@link IllegalArgumentException} with its place. */
final class JsonField {
    private final JsonElement value;
    private final String path;

    private JsonField(JsonElement value, String path) {
        this.value = value;
        this.path = path;
    }

    static JsonField root(JsonElement value) {
        return new JsonField(value, "");
    }

    JsonField get(String key) {
        return find(key).orElseThrow(() -> flaw("has no \"" + key + "\""));
    }

    Optional<JsonField> find(String key) {
        if (!value.isJsonObject()) {
            throw flaw("is not a JSON object");
        }
        return Optional.ofNullable(value.getAsJsonObject().get(key))
                .map(member -> new JsonField(member, path.isEmpty() ? key : path + "." + key));
    }

    boolean isList() {
        return value.isJsonArray();
    }

    <T> List<T> list(Function<JsonField, T> reader) {
        List<JsonElement> elements = elements(value);
        return IntStream.range(0, elements.size())
                .mapToObj(i -> reader.apply(new JsonField(elements.get(i), path + "[" + i + "]")))
                .toList();
    }

    String text() {
        return primitive(value, JsonPrimitive::isString, "text").getAsString();
    }

    <T> T oneOf(T[] choices, Function<T, String> keyword) {
        String text = text();
        return Arrays.stream(choices)
                .filter(choice -> keyword.apply(choice).equals(text))
                .findFirst()
                .orElseThrow(() ->
                        flaw("is none of " + Arrays.stream(choices).map(keyword).collect(Collectors.joining(", "))));
    }

    double number() {
        return number(value);
    }

    int count() {
        double number = number();
        if (number < 0 || number != (int) number) {
            throw flaw("is not a count");
        }
        return (int) number;
    }

    Matrix matrix() {
        double[][] rows = elements(value).stream()
                .map(row -> elements(row).stream().mapToDouble(this::number).toArray())
                .toArray(double[][]::new);
        if (rows.length == 0 || Arrays.stream(rows).anyMatch(row -> row.length != rows[0].length)) {
            throw flaw("is not a matrix with rows of one length");
        }
        return Matrix.of(rows);
    }

    IllegalArgumentException flaw(String predicate) {
        return new IllegalArgumentException((path.isEmpty() ? "it" : path) + " " + predicate);
    }

    private double number(JsonElement element) {
        double number = primitive(element, JsonPrimitive::isNumber, "a number").getAsDouble();
        if (!Double.isFinite(number)) {
            throw flaw("holds a number that is too large");
        }
        return number;
    }

    private List<JsonElement> elements(JsonElement element) {
        if (!element.isJsonArray()) {
            throw flaw("holds something else where a list is due");
        }
        return element.getAsJsonArray().asList();
    }

    private JsonPrimitive primitive(JsonElement element, Predicate<JsonPrimitive> fits, String due) {
        if (!element.isJsonPrimitive() || !fits.test(element.getAsJsonPrimitive())) {
            throw flaw("holds something else where " + due + " is due");
        }
        return element.getAsJsonPrimitive();
    }
}
