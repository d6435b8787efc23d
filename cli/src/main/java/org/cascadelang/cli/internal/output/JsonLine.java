package org.cascadelang.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;

/** One line of JSON output, streamed: an object that starts with its format. */
final class JsonLine implements AutoCloseable {
    /** Writes the members of one object in a list. */
    @FunctionalInterface
    interface Members<T> {
        void write(T value) throws IOException;
    }

    private static final int FORMAT = 1;

    // The fast writer also gives the same, shortest digits on every JDK.
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private final JsonGenerator json;

    JsonLine(Output out) throws IOException {
        json = FACTORY.createGenerator(out.stream());
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
    }

    void put(String key, String text) throws IOException {
        json.writeStringField(key, text);
    }

    void put(String key, boolean value) throws IOException {
        json.writeBooleanField(key, value);
    }

    /** JSON has no infinity, so that is null. */
    void put(String key, double value) throws IOException {
        json.writeFieldName(key);
        if (Double.isFinite(value)) {
            json.writeNumber(value);
        } else {
            json.writeNull();
        }
    }

    void putOrNull(String key, OptionalDouble value) throws IOException {
        put(key, value.orElse(Double.NaN));
    }

    void putIfPresent(String key, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            put(key, value.getAsDouble());
        }
    }

    void put(String key, Matrix matrix) throws IOException {
        json.writeArrayFieldStart(key);
        double[] entries = matrix.toRowMajor();
        for (int row = 0; row < matrix.rows(); row++) {
            json.writeArray(entries, row * matrix.columns(), matrix.columns());
        }
        json.writeEndArray();
    }

    void put(String key, List<String> names) throws IOException {
        json.writeFieldName(key);
        json.writeArray(names.toArray(String[]::new), 0, names.size());
    }

    /** Writes the members of a block between two subsystems. */
    void putTerm(String to, String from, String letter, Matrix block) throws IOException {
        put("to", to);
        put("from", from);
        put(letter, block);
    }

    <T> void putObject(String key, T value, Members<T> members) throws IOException {
        json.writeObjectFieldStart(key);
        members.write(value);
        json.writeEndObject();
    }

    <T> void putObjects(String key, List<T> values, Members<T> members) throws IOException {
        json.writeArrayFieldStart(key);
        for (T value : values) {
            json.writeStartObject();
            members.write(value);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes nothing for a network without ranges. */
    void putRanges(Network network) throws IOException {
        if (network.hasRanges()) {
            putObjects("ranges", network.parameters(), range -> {
                put("name", range.name());
                put("low", range.low());
                put("high", range.high());
                put("nominal", range.nominal());
            });
        }
    }

    void putDiagnostics(List<Problem> problems) throws IOException {
        putObjects("diagnostics", problems, problem -> {
            put("severity", problem.severity().keyword());
            put("code", problem.code());
            putMessage(problem.message(), problem.location());
            put("subsystems", problem.subsystems());
            putObjects("related", problem.related(), related -> putMessage(related.message(), related.location()));
        });
    }

    private void putMessage(String message, Location place) throws IOException {
        put("message", message);
        put("file", place.file().path().toString());
        json.writeNumberField("line", place.line());
        json.writeNumberField("column", place.column());
    }

    @Override
    public void close() throws IOException {
        json.writeEndObject();
        json.writeRaw('\n');
        json.close();
    }
}
