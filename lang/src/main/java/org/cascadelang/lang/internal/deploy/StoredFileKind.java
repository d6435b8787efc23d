package org.cascadelang.lang.internal.deploy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The stored files, and the envelope that they share: a JSON object that starts with its format and its kind. */
enum StoredFileKind {
    LOCK("lock", 2, "a lock", "Restore it from version control, or delete it to give up the pinned gains."),
    HANDOFF("handoff", 2, "a hand-off, for `upstream`", "Ask its owner to run `cascade handoff` again."),
    REPLY("reply", 2, "a reply, for `downstream`", "Ask its owner to run `cascade handoff --reply` again.");

    private final String keyword;
    private final int newestFormat;
    private final String description;
    private final String remedy;

    StoredFileKind(String keyword, int newestFormat, String description, String remedy) {
        this.keyword = keyword;
        this.newestFormat = newestFormat;
        this.description = description;
        this.remedy = remedy;
    }

    /** Returns the file's text. Give the oldest format that holds the content, so that older releases can read it. */
    String write(int format, Consumer<Map<String, Object>> members) {
        Map<String, Object> file = new LinkedHashMap<>();
        file.put("format", format);
        file.put("kind", keyword);
        members.accept(file);
        return JsonText.file(file);
    }

    /** Reads a file. The reader refuses content with an {@link IllegalArgumentException} that says what is wrong. */
    <T> T read(String text, Function<JsonField, T> reader) throws DeployFileException {
        try {
            JsonField file = JsonField.root(JsonText.parse(text));
            requireEnvelope(file);
            return reader.apply(file);
        } catch (IllegalArgumentException flaw) {
            throw new DeployFileException(keyword + "-damaged", "is damaged: " + flaw.getMessage() + ". " + remedy);
        }
    }

    private void requireEnvelope(JsonField file) throws DeployFileException {
        int format = file.get("format").count();
        if (format > newestFormat) {
            throw new DeployFileException(
                    keyword + "-newer",
                    "has format " + format + ", and this release of Cascade reads only formats up to " + newestFormat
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
