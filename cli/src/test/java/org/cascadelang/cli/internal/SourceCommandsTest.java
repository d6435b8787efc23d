package org.cascadelang.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that need no solver: new, format, completion and help. */
class SourceCommandsTest {
    private CommandSession session;

    @BeforeEach
    void open(@TempDir Path folder) {
        session = new CommandSession(folder);
    }

    @Test
    void theStarterIsTidyAndCertified() throws IOException {
        session.run("new water-plant").expect(0);
        assertThat(session.read("water-plant.cascade")).startsWith("cascade WaterPlant\n");
        session.run("format --check water-plant.cascade").expect(0);
        assertThat(session.run("check water-plant.cascade").expect(0).err()).doesNotContain("warning");
    }

    @Test
    void formatsInPlaceAndInTheSameEncoding() throws IOException {
        Path file = session.folder().resolve("a.cascade");
        Files.writeString(file, "cascade T\r\nparam µ=1", UTF_16);
        assertThat(session.run("format --check a.cascade").expect(1).out()).contains("a.cascade is not formatted");
        session.run("format a.cascade").expect(0);
        assertThat(Files.readString(file, UTF_16)).isEqualTo("cascade T\r\nparam µ = 1\r\n");
    }

    @Test
    void theManualAndTheCompletionKnowEveryCommandAndOption() throws IOException {
        String manual = Files.readString(Path.of("../docs/commands.md"));
        String completion = session.run("completion").expect(0).out();
        List<String> commands = words(session.run("--help").expect(0).out(), "(?m)(?<=^  )[a-z]+(?=  )")
                .toList();
        assertThat(commands).contains("check", "generate", "lsp");
        for (String command : commands) {
            assertThat(manual).contains("`" + command);
            words(session.run(command + " --help").expect(0).out(), "--[a-z-]+").forEach(option -> {
                assertThat(manual).contains(option);
                assertThat(completion).contains(option);
            });
        }
    }

    @Test
    void printsItsVersion() {
        assertThat(session.run("--version").expect(0).out()).matches("cascade \\d+\\.\\d+\\.\\d+\\R");
    }

    private static Stream<String> words(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group());
    }
}
