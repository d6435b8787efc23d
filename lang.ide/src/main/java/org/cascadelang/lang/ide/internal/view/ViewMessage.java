package org.cascadelang.lang.ide.internal.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A JSON object that passes between Java and the design view's page. The file messages.d.ts lists them. */
public final class ViewMessage {
    private static final JsonFactory JSON = new JsonFactory();

    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** Starts a message of this type. */
    public static ViewMessage of(String type) {
        return new ViewMessage().with("type", type);
    }

    /** Reads a message of the page, all of whose values are text. What is malformed has no type. */
    public static ViewMessage parse(String json) {
        ViewMessage message = new ViewMessage();
        try (JsonParser parser = JSON.createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING && parser.currentName() != null) {
                    message.with(parser.currentName(), parser.getText());
                }
            }
            return message;
        } catch (IOException malformed) {
            return new ViewMessage();
        }
    }

    /** Adds text, a number, a truth value, a {@code double[]}, another message, or a list of these. */
    public ViewMessage with(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** Returns a field as text, which is empty if there is none. */
    public String text(String name) {
        return fields.getOrDefault(name, "").toString();
    }

    public String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            write(this, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof ViewMessage object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> list) {
            out.writeStartArray();
            for (Object element : list) {
                write(element, out);
            }
            out.writeEndArray();
        } else if (value instanceof double[] numbers) {
            out.writeArray(numbers, 0, numbers.length);
        } else {
            out.writeObject(value);
        }
    }
}
