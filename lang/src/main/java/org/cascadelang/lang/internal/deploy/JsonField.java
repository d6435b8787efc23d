package org.cascadelang.lang.internal.deploy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;

/** A value in a stored file. Asking for what it is not throws an {@link IllegalArgumentException} with its place. */
final class JsonField {
    private final Object value;
    private final String path;

    private JsonField(Object value, String path) {
        this.value = value;
        this.path = path;
    }

    static JsonField root(Object value) {
        return new JsonField(value, "");
    }

    JsonField get(String key) {
        return find(key).orElseThrow(() -> flaw("has no \"" + key + "\""));
    }

    Optional<JsonField> find(String key) {
        if (!(value instanceof Map<?, ?> members)) {
            throw flaw("is not a JSON object");
        }
        return Optional.ofNullable(members.get(key))
                .map(member -> new JsonField(member, path.isEmpty() ? key : path + "." + key));
    }

    boolean isList() {
        return value instanceof List;
    }

    <T> List<T> list(Function<JsonField, T> reader) {
        List<?> elements = elements(value);
        return IntStream.range(0, elements.size())
                .mapToObj(i -> reader.apply(new JsonField(elements.get(i), path + "[" + i + "]")))
                .toList();
    }

    String text() {
        return as(String.class, value, "text");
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

    Matrix matrix(int rows, int columns) {
        Matrix matrix = matrix();
        if (matrix.rows() != rows || matrix.columns() != columns) {
            throw flaw("is " + matrix.shape() + ", but must be " + rows + "x" + columns);
        }
        return matrix;
    }

    Matrix symmetricMatrix() {
        Matrix matrix = matrix();
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                if (matrix.rows() != matrix.columns() || matrix.get(i, j) != matrix.get(j, i)) {
                    throw flaw("is not symmetric");
                }
            }
        }
        return matrix;
    }

    IllegalArgumentException flaw(String predicate) {
        return new IllegalArgumentException((path.isEmpty() ? "it" : path) + " " + predicate);
    }

    private double number(Object element) {
        double number = as(Double.class, element, "a number");
        if (!Double.isFinite(number)) {
            throw flaw("holds a number that is too large");
        }
        return number;
    }

    private List<?> elements(Object element) {
        return as(List.class, element, "a list");
    }

    private <T> T as(Class<T> type, Object element, String due) {
        if (!type.isInstance(element)) {
            throw flaw("holds something else where " + due + " is due");
        }
        return type.cast(element);
    }
}
