package org.cascadelang.lang.ide.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.cascadelang.lang.ide.frontend.DesignView;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;

/** An editor's side of a design view: it makes the edits, and keeps the page's messages for a test to read. */
final class RecordingViewHost implements DesignView.Host {
    final BlockingQueue<String> revealed = new LinkedBlockingQueue<>();
    final DesignView view;
    private final OpenDocument document;
    private final BlockingQueue<JsonObject> messages = new LinkedBlockingQueue<>();

    RecordingViewHost(OpenDocument document) {
        this.document = document;
        view = document.openView(this);
    }

    /** Sends a message as the page does. The type is followed by names and values in turn. */
    void send(String type, String... fields) {
        JsonObject message = new JsonObject();
        message.addProperty("type", type);
        for (int i = 0; i < fields.length; i += 2) {
            message.addProperty(fields[i], fields[i + 1]);
        }
        view.receive(message.toString());
    }

    /** Passes over messages until one of this type comes whose JSON has all these parts. */
    JsonObject next(String type, String... parts) throws InterruptedException {
        while (true) {
            JsonObject message = messages.take();
            if (message.get("type").getAsString().equals(type)
                    && Arrays.stream(parts).allMatch(message.toString()::contains)) {
                return message;
            }
        }
    }

    @Override
    public void post(String message) {
        messages.add(JsonParser.parseString(message).getAsJsonObject());
    }

    @Override
    public void reveal(Snapshot version, Span span) {
        revealed.add(EditorTest.textOf(version.text(), span));
    }

    @Override
    public void edit(Snapshot version, Edit edit) {
        document.update(EditorTest.applied(version.text(), List.of(edit)));
    }

    @Override
    public void run(String command) {}

    @Override
    public void wrote(Path file) {}
}
