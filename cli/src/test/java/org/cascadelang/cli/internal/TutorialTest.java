package org.cascadelang.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page as a reader would. A {@code cascade} block whose first line is a comment such as
 * {@code // add to grid.cascade} goes into that file. Each command of a {@code console} block must print the lines shown
 * below it, in their order; numbers and the terms of control laws may differ. A {@code diff} block edits the file that
 * its first line names. A {@code java} block with a file's name is saved too, and what it prints must match exactly.
 */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("```(cascade|java|diff|console)\n(.*?)```", Pattern.DOTALL);
    private static final Pattern FILE = Pattern.compile("// (add to )?(\\S+\\.(?:cascade|java))\n");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/tutorial.md", "docs/deployment.md", "docs/generated-code.md"})
    void everyCommandPrintsWhatThePageShows(String page, @TempDir Path folder)
            throws IOException, InterruptedException {
        CommandSession session = new CommandSession(folder);
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(Path.of("..", page))).results().toList();
        assertThat(blocks).hasSizeGreaterThan(page.equals("README.md") ? 1 : 3);
        for (MatchResult block : blocks) {
            switch (block.group(1)) {
                case "console" -> replayAll(block.group(2), session);
                case "diff" -> patch(block.group(2), session);
                default -> save(block.group(2), session);
            }
        }
    }

    private static void replayAll(String console, CommandSession session) throws IOException, InterruptedException {
        assertThat(console).startsWith("$ ");
        for (String transcript :
                Pattern.compile("(?m)^\\$ ").splitAsStream(console).skip(1).toList()) {
            if (transcript.startsWith("cascade ")) {
                replay(transcript.substring("cascade ".length()).lines().toList(), session);
            } else {
                replayJdkTool(transcript.lines().toList(), session.folder());
            }
        }
    }

    private static void patch(String diff, CommandSession session) throws IOException {
        String name = diff.substring("--- ".length(), diff.indexOf('\n'));
        for (String hunk : diff.substring(diff.indexOf('\n') + 1).split("@@\n", -1)) {
            String before = without("+", hunk);
            assertThat(session.read(name)).containsOnlyOnce(before);
            session.write(name, session.read(name).replace(before, without("-", hunk)));
        }
    }

    private static String without(String sign, String hunk) {
        return hunk.lines()
                .filter(line -> !line.startsWith(sign))
                .map(line -> line.substring(1) + "\n")
                .collect(Collectors.joining());
    }

    private static void replayJdkTool(List<String> transcript, Path folder) throws IOException, InterruptedException {
        String[] words = transcript.get(0).split(" ", -1);
        assertThat(words[0]).isIn("javac", "java");
        words[0] = Path.of(System.getProperty("java.home"), "bin", words[0]).toString();
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed.lines())
                .filteredOn(line -> !line.startsWith("Picked up "))
                .isEqualTo(transcript.subList(1, transcript.size()));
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
