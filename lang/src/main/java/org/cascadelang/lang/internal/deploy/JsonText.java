package org.cascadelang.lang.internal.deploy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cascadelang.core.Matrix;

/** JSON as maps, lists, strings, numbers and truth values, from text and back. A matrix is written as its rows. */
final class JsonText {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonText() {}

    /** @throws IllegalArgumentException if the text is not one JSON value */
    static Object parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("it is empty");
        }
        try (JsonParser parser = FACTORY.createParser(text.startsWith("\uFEFF") ? text.substring(1) : text)) {
            parser.nextToken();
            Object value = value(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "text follows the value");
            }
            return value;
        } catch (IOException flaw) {
            if (text.lines().anyMatch(line -> line.startsWith("<<<<<<<"))) {
                throw new IllegalArgumentException("it holds the marks of an unresolved merge", flaw);
            }
            JsonLocation place = flaw instanceof JsonProcessingException placed ? placed.getLocation() : null;
            throw new IllegalArgumentException(
                    "it is not complete, valid JSON" + (place == null ? "" : " (line " + place.getLineNr() + ")"),
                    flaw);
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> members(parser);
            case START_ARRAY -> elements(parser);
            case VALUE_STRING -> parser.getText();
            // From the text, since the parser would take -0 for the whole number 0.
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.valueOf(parser.getText());
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> Optional.empty();
        };
    }

    private static Map<String, Object> members(JsonParser parser) throws IOException {
        Map<String, Object> members = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            members.put(key, value(parser));
        }
        return members;
    }

    private static List<Object> elements(JsonParser parser) throws IOException {
        List<Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(parser));
        }
        return elements;
    }

    /** Writes a line for each member, and for each element of a member that is a list, so that files diff well. */
    static String file(Map<String, Object> members) {
        return members.entrySet().stream()
                .map(member -> line(member.getKey()) + ": " + lines(member.getValue()))
                .collect(Collectors.joining(",\n  ", "{\n  ", "\n}\n"));
    }

    private static String lines(Object value) {
        Object plain = value instanceof Matrix matrix ? Arrays.asList(matrix.toArray()) : value;
        return plain instanceof List<?> list && !list.isEmpty()
                ? list.stream().map(JsonText::line).collect(Collectors.joining(",\n    ", "[\n    ", "\n  ]"))
                : line(plain);
    }

    private static String line(Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> line(member.getKey()) + ": " + line(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(JsonText::line).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Matrix matrix) {
            return Arrays.deepToString(matrix.toArray());
        }
        if (value instanceof double[] row) {
            return Arrays.toString(row);
        }
        return value instanceof String text
                ? '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"'
                : value.toString();
    }
}
