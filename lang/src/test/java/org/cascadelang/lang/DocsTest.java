package org.cascadelang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Result;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.junit.jupiter.api.Test;

/** Runs what the reference pages show. */
class DocsTest {
    private static final String REFERENCE = Texts.read(Texts.PROJECT.resolve("docs/language.md"));
    private static final String ERRORS = Texts.read(Texts.PROJECT.resolve("docs/input-errors.md"));
    private static final List<String> FILES = List.of(
            "a.handoff.json", Texts.resource("internal/deploy/format1/a.handoff.json"),
            "b.reply.json", Texts.resource("internal/deploy/format1/b.reply.json"),
            "a.cascade", "param r = 1",
            "b.cascade", "param r = 2",
            "holes.csv", "1,2\n3,\n");

    private static List<MatchResult> find(String pattern, String page) {
        List<MatchResult> found =
                Pattern.compile(pattern).matcher(page).results().toList();
        assertFalse(found.isEmpty(), pattern);
        return found;
    }

    private static EvaluationRequest request(String text, List<String> files) {
        return Texts.request(text, files.toArray(String[]::new)).allowingLibrary();
    }

    @Test
    void theSnippetsOfTheReferenceAreFreeOfProblems() {
        List<String> files = new ArrayList<>(FILES);
        for (MatchResult file : find("(?s)\n`([\\w.]+)`:\n\n```\\w+\n(.*?)```", REFERENCE)) {
            files.addAll(List.of(file.group(1), file.group(2)));
        }
        for (MatchResult snippet : find("(?s)```cascade\n(.*?)```", REFERENCE)) {
            String text = (snippet.group(1).startsWith("cascade ") ? "" : "cascade T ") + snippet.group(1);
            assertEquals(List.of(), Texts.evaluate(request(text, files)).problems(), text);
        }
    }

    @Test
    void theExpressionsOfTheReferenceHaveTheirValues() {
        for (MatchResult row : find("\n\\| `([^`]+)` \\| `(\\[[^`]+])` \\|", REFERENCE)) {
            assertEquals(Texts.matrix(row.group(2)), Texts.value(row.group(1)), row.group());
        }
    }

    @Test
    void theTuningPageQuotesWhatItsExampleGives() {
        String page = Texts.read(Texts.PROJECT.resolve("docs/tuning.md"));
        String text = find("(?s)```cascade\n(.*?)```", page).get(0).group(1);
        Result result = new Engine().solve(Texts.network(Texts.evaluate(Texts.request(text))));
        assertEquals(
                List.of(find("\n> (.*)", page).get(0).group(1)),
                result.findings().stream().map(Finding::message).toList());
    }

    @Test
    void theReferenceNamesEveryWord() {
        Stream.<Term[]>of(Slot.values(), Setting.values(), SignalKind.values(), ListKind.values(), Builtin.values())
                .flatMap(Stream::of)
                .forEach(term -> find("`[^`\n]*\\b" + term.word() + "\\b", REFERENCE));
    }

    @Test
    void everyCodeHasAnExampleThatGivesItsMessage() {
        Set<String> shown = new TreeSet<>();
        for (MatchResult entry : find("(?s)### ([a-z-]+)\n(.*?)```cascade\n(.*?)```\n\n> `([^\n]*)`", ERRORS)) {
            String code = entry.group(1);
            String header = code.equals(ProblemCode.MISSING_HEADER.id()) ? "" : "cascade T ";
            Matcher set = Pattern.compile("--set (\\w+)=(\\w+)").matcher(entry.group(2));
            EvaluationRequest request = request(header + entry.group(3), FILES)
                    .withOverrides(set.find() ? Map.of(set.group(1), set.group(2)) : Map.of());
            assertEquals(
                    List.of(entry.group(4)),
                    Texts.evaluate(request).problems().stream()
                            .map(problem ->
                                    problem.severity().keyword() + "[" + problem.code() + "]: " + problem.message())
                            .toList());
            shown.add(code);
        }
        assertEquals(
                Stream.of(ProblemCode.values()).map(ProblemCode::id).collect(Collectors.toCollection(TreeSet::new)),
                shown);
    }
}
