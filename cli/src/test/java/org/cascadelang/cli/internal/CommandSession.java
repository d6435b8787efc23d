package org.cascadelang.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cascadelang.cli.internal.command.Cascade;
import org.cascadelang.cli.internal.terminal.Output;
import org.cascadelang.cli.internal.terminal.Terminal;

/** Runs command lines in this process as if they were typed in a folder. */
record CommandSession(Path folder) {
    /** What a command did; {@code screen} has both streams as a terminal would show them. */
    record Run(int status, String out, String err, String screen) {
        Run expect(int due) {
            assertThat(status).as(screen).isEqualTo(due);
            return this;
        }

        JsonObject json() {
            return JsonParser.parseString(out).getAsJsonObject();
        }

        List<JsonObject> jsonLines() {
            return out.lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }
    }

    /** Runs the words after {@code cascade}. */
    Run run(String line) {
        String[] words = line.isEmpty() ? new String[0] : line.split(" +", -1);
        for (int i = 1; i < words.length; i++) {
            boolean namesFile = words[i].endsWith(".cascade") || words[i - 1].matches("--out|--disturbances|new");
            words[i] = namesFile ? folder + File.separator + words[i] : words[i];
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), both(out, screen), both(err, screen), false);
        int status = Cascade.run(terminal, words);
        return new Run(status, text(out), text(err), text(screen));
    }

    void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Returns the text of every file, by its path. */
    Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }

    private String text(ByteArrayOutputStream bytes) {
        return bytes.toString(UTF_8).replace(folder + File.separator, "");
    }

    private static Output both(ByteArrayOutputStream own, ByteArrayOutputStream screen) {
        OutputStream stream = new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int start, int length) {
                own.write(bytes, start, length);
                screen.write(bytes, start, length);
            }
        };
        return new Output(stream, false);
    }
}
