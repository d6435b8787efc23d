package org.cascadelang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the cases of two files, in which "====" parts the cases, and "-->" begins what is due. */
class CasesTest {
    private record Case(String text, List<String> due) {}

    @TestFactory
    Stream<DynamicTest> expressionsHaveTheirValues() {
        return cases("values.txt")
                .map(given -> dynamicTest(
                        given.text(),
                        () -> assertEquals(Texts.matrix(given.due().get(0)), Texts.value(given.text()), given.text())));
    }

    @TestFactory
    Stream<DynamicTest> mistakesGetTheirMessagesAndNoOthers() {
        return cases("mistakes.txt")
                .map(given -> dynamicTest(
                        given.text(), () -> assertEquals(given.due(), problemsOf(given.text()), given.text())));
    }

    private static List<String> problemsOf(String statements) {
        String text = statements.startsWith("cascade") ? statements : "cascade T\n" + statements;
        return Texts.evaluate(Texts.request(text).allowingLibrary()).problems().stream()
                .map(problem -> problem.severity().keyword() + "[" + problem.code() + "] at `"
                        + problem.location().text().replaceAll("\\s*\n\\s*", " ") + "`: " + problem.message())
                .toList();
    }

    private static Stream<Case> cases(String file) {
        return Pattern.compile("\n====\n")
                .splitAsStream(Texts.resource(file).strip())
                .map(text -> {
                    List<String> parts =
                            Pattern.compile("\n--> ").splitAsStream(text).toList();
                    return new Case(parts.get(0), parts.subList(1, parts.size()));
                });
    }
}
