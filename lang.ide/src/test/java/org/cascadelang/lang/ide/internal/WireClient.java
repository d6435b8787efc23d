package org.cascadelang.lang.ide.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.cascadelang.lang.ide.frontend.Workspace;
import org.cascadelang.lang.ide.internal.server.ServerLauncher;

/** An editor that writes and reads the protocol's JSON as it is, with no library to put it right. */
final class WireClient implements AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final OutputStream out;
    private final InputStream in;
    private final Future<Integer> exitStatus;
    private int calls;

    WireClient(Workspace workspace) throws IOException {
        Pipe up = Pipe.open();
        Pipe down = Pipe.open();
        out = Channels.newOutputStream(up.sink());
        in = new BufferedInputStream(Channels.newInputStream(down.source()));
        exitStatus = threads.submit(() -> ServerLauncher.run(
                workspace, Channels.newInputStream(up.source()), Channels.newOutputStream(down.sink())));
    }

    /** Returns the server's capabilities. */
    JsonObject initialize(String capabilities) throws IOException {
        JsonObject answer = call("initialize", "{processId: null, rootUri: null, capabilities: " + capabilities + "}");
        tell("initialized", "{}");
        return answer.getAsJsonObject("result").getAsJsonObject("capabilities");
    }

    void open(String uri, String text) throws IOException {
        tell(
                "textDocument/didOpen",
                "{textDocument: {uri: '%s', languageId: 'cascade', version: 1, text: %s}}"
                        .formatted(uri, new JsonPrimitive(text)));
    }

    /** Sends a notification. Parameters are written as in JavaScript. */
    void tell(String method, String params) throws IOException {
        send(message(method, params));
    }

    /** Sends a request, and returns its number. */
    int ask(String method, String params) throws IOException {
        JsonObject request = message(method, params);
        request.addProperty("id", ++calls);
        send(request);
        return calls;
    }

    /** Sends a request, and returns the whole response. */
    JsonObject call(String method, String params) throws IOException {
        JsonElement id = new JsonPrimitive(ask(method, params));
        return await(message -> !message.has("method") && id.equals(message.get("id")));
    }

    /** Returns the parameters of the next message from the server that has this method. */
    JsonObject hear(String method) throws IOException {
        return await(message -> new JsonPrimitive(method).equals(message.get("method")))
                .getAsJsonObject("params");
    }

    int exitStatus() throws InterruptedException, ExecutionException {
        return exitStatus.get();
    }

    @Override
    public void close() throws IOException {
        out.close();
        threads.shutdown();
    }

    private static JsonObject message(String method, String params) {
        String rest = params.isEmpty() ? "" : ", params: " + params;
        return JsonParser.parseString("{jsonrpc: '2.0', method: '" + method + "'" + rest + "}")
                .getAsJsonObject();
    }

    private void send(JsonObject message) throws IOException {
        byte[] body = message.toString().getBytes(StandardCharsets.UTF_8);
        out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.UTF_8));
        out.write(body);
    }

    private JsonObject await(Predicate<JsonObject> wanted) throws IOException {
        while (true) {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                header.append((char) in.read());
            }
            byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
            JsonObject message = JsonParser.parseString(new String(body, StandardCharsets.UTF_8))
                    .getAsJsonObject();
            if (wanted.test(message)) {
                return message;
            }
        }
    }
}
