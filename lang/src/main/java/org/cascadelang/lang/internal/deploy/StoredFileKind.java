package org.cascadelang.lang.internal.deploy;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The stored files, and the envelope that they share: a JSON object that starts with its format and its kind. */
enum StoredFileKind {
    LOCK("lock", "a lock", "Restore it from version control, or delete it to give up the pinned gains."),
    HANDOFF("handoff", "a hand-off, for `upstream`", "Ask its owner to run `cascade handoff` again."),
    REPLY("reply", "a reply, for `downstream`", "Ask its owner to run `cascade handoff --reply` again.");

    private static final int FORMAT = 1;
    private static final Pattern GSON_LINE = Pattern.compile(" at line (\\d+) column ");
    private static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true))
            .disableHtmlEscaping()
            .create();

    private final String keyword;
    private final String description;
    private final String remedy;

    StoredFileKind(String keyword, String description, String remedy) {
        this.keyword = keyword;
        this.description = description;
        this.remedy = remedy;
    }

    /** Returns the file's text, with a line for each member and for each element of a list, so that it diffs well. */
    String write(Consumer<JsonObject> members) {
        JsonObject file = new JsonObject();
        file.addProperty("format", FORMAT);
        file.addProperty("kind", keyword);
        members.accept(file);
        StringJoiner lines = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        file.asMap().forEach((key, value) -> lines.add('"' + key + "\": " + layOut(value)));
        return lines.toString();
    }

    private static String layOut(JsonElement value) {
        if (!value.isJsonArray() || value.getAsJsonArray().isEmpty()) {
            return GSON.toJson(value);
        }
        StringJoiner lines = new StringJoiner(",\n    ", "[\n    ", "\n  ]");
        value.getAsJsonArray().forEach(element -> lines.add(GSON.toJson(element)));
        return lines.toString();
    }

    /** Reads a file. The reader refuses content with an {@link IllegalArgumentException} that says what is wrong. */
    <T> T read(String text, Function<JsonField, T> reader) throws DeployFileException {
        try {
            JsonField file = JsonField.root(parse(text));
            requireEnvelope(file);
            return reader.apply(file);
        } catch (IllegalArgumentException flaw) {
            throw new DeployFileException(keyword + "-damaged", "is damaged: " + flaw.getMessage() + ". " + remedy);
        }
    }

    private static JsonElement parse(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("it is empty");
        }
        try {
            return GSON.fromJson(text, JsonElement.class);
        } catch (JsonParseException flaw) {
            if (text.lines().anyMatch(line -> line.startsWith("<<<<<<<"))) {
                throw new IllegalArgumentException("it holds the marks of an unresolved merge", flaw);
            }
            Matcher line = GSON_LINE.matcher(String.valueOf(flaw.getMessage()));
            throw new IllegalArgumentException(
                    "it is not complete, valid JSON" + (line.find() ? " (line " + line.group(1) + ")" : ""), flaw);
        }
    }

    private void requireEnvelope(JsonField file) throws DeployFileException {
        int format = file.get("format").count();
        if (format > FORMAT) {
            throw new DeployFileException(
                    keyword + "-newer",
                    "has format " + format + ", and this release of Cascade reads only format " + FORMAT
                            + ". Use a newer release.");
        }
        if (format < 1) {
            throw new IllegalArgumentException("there is no format " + format);
        }
        StoredFileKind found = file.get("kind").oneOf(values(), kind -> kind.keyword);
        if (found != this) {
            throw new DeployFileException(
                    keyword + "-wrong-kind", "is " + found.description + ", but here must be " + description + ".");
        }
    }
}
