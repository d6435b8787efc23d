package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page as a reader would. A {@code cascade} block whose first line is a comment such as
 * {@code // add to grid.cascade} goes into that file. Each command of a {@code console} block must print the lines shown
 * below it, in their order; numbers and the terms of control laws may differ.
 */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("```(cascade|console)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern FILE = Pattern.compile("// (add to )?(\\S+\\.cascade)\n");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/deployment.md"})
    void everyCommandPrintsWhatThePageShows(String page, @TempDir Path folder) throws IOException {
        CommandSession session = new CommandSession(folder);
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(Path.of("..", page))).results().toList();
        assertThat(blocks).hasSizeGreaterThan(page.equals("README.md") ? 1 : 3);
        for (MatchResult block : blocks) {
            if (block.group(1).equals("cascade")) {
                save(block.group(2), session);
            } else {
                block.group(2)
                        .lines()
                        .findFirst()
                        .ifPresent(first -> assertThat(first).startsWith("$ "));
                Pattern.compile("(?m)^\\$ cascade ")
                        .splitAsStream(block.group(2))
                        .skip(1)
                        .forEach(transcript -> replay(transcript.lines().toList(), session));
            }
        }
    }

    private static void save(String text, CommandSession session) throws IOException {
        var header = FILE.matcher(text);
        if (header.lookingAt()) {
            String name = header.group(2);
            session.write(name, header.group(1) == null ? text : session.read(name) + text.substring(header.end()));
        }
    }

    private static void replay(List<String> transcript, CommandSession session) {
        CommandSession.Run run = session.run(transcript.get(0));
        List<String> shown = transcript.stream()
                .skip(1)
                .map(TutorialTest::outline)
                .filter(line -> !line.isEmpty() && !line.equals("..."))
                .toList();
        run.expect(
                shown.stream().anyMatch(line -> line.matches("(impossible|undecided|noLocalCertificate):.*")) ? 1 : 0);
        if (!shown.isEmpty()) {
            assertThat(run.screen().lines().map(TutorialTest::outline))
                    .as(transcript.get(0))
                    .containsSubsequence(shown);
        }
    }

    private static String outline(String line) {
        return line.replaceAll("([-+] ?)?(?<![\\w\\[.])\\d[\\d.]*(e-?\\d+)?", "#")
                .replaceAll("(?<== )#.*|^ *#.*", "")
                .replaceAll(" +", " ")
                .strip();
    }
}
