package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.lang.frontend.source.TokenKind;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.frontend.vocabulary.ListKind;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.frontend.vocabulary.SignalKind;
import org.cascadelang.lang.frontend.vocabulary.Slot;
import org.cascadelang.lang.frontend.vocabulary.Term;
import org.cascadelang.lang.ide.frontend.ElementKind;
import org.cascadelang.lang.ide.frontend.Hover;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the editors to the language's tables, so that a new word cannot be left out. */
class VocabularyTest extends EditorTest {
    private static final Path TEXTMATE = Path.of("../vscode/syntaxes/cascade.tmLanguage.json");

    private static List<String> keywords() {
        return Arrays.stream(TokenKind.values())
                .filter(kind ->
                        kind.group() == TokenKind.Group.RESERVED_WORD || kind.group() == TokenKind.Group.STATEMENT_WORD)
                .map(TokenKind::spelling)
                .toList();
    }

    private static List<String> colouredByTextMate(String line) throws IOException {
        var patterns = JsonParser.parseString(Files.readString(TEXTMATE))
                .getAsJsonObject()
                .getAsJsonObject("repository")
                .getAsJsonObject("keywords")
                .getAsJsonArray("patterns");
        return patterns.asList().stream()
                .map(rule -> Pattern.compile(rule.getAsJsonObject().get("match").getAsString()))
                .flatMap(pattern -> pattern.matcher(line).results())
                .map(match -> match.group(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("keywords")
    void eachKeywordHasAColourAndAMeaning(String word) throws IOException {
        String line = word + (word.equals("der") ? "(x)" : " x");
        assertThat(colouredByTextMate(line)).containsExactly(word);
        Snapshot snapshot = open(line).snapshot();
        assertThat(snapshot.tokens().get(0).kind()).isEqualTo(ElementKind.KEYWORD);
        assertThat(snapshot.hover(1).join()).isPresent();
    }

    @Test
    void textMateColoursAWordThatIsNotReservedOnlyWhereItBeginsAStatement() throws IOException {
        assertThat(colouredByTextMate("  cost 2*x, u  measure (a - b)  regulate -x"))
                .containsExactly("cost", "measure", "regulate");
        assertThat(colouredByTextMate("A = 2*cost + measure  cost = regulate - 1"))
                .isEmpty();
    }

    @Test
    void eachWordIsOfferedInItsPlace() {
        assertOffered("design { ", Setting.values());
        assertOffered("subsystem s { ", Slot.values(), SignalKind.values(), ListKind.values());
        assertOffered("param p = ", Builtin.values());
    }

    private void assertOffered(String begun, Term[]... tables) {
        assertThat(open(begun).snapshot().proposals(begun.length()))
                .extracting(Proposal::label)
                .containsAll(
                        Stream.of(tables).flatMap(Stream::of).map(Term::word).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "delay, actuation",
        "in [, limits",
        "tf(, transfer function",
        "measure, sensors",
        "regulate, set points",
        "cost, tolerable",
        "integral, regulated"
    })
    void aHoverExplainsTheWordsOfAController(String word, String explanation) {
        Hover hover = open(Plants.SERVO)
                .snapshot()
                .hover(Plants.SERVO.indexOf(word))
                .join()
                .orElseThrow();
        assertThat(hover.markdown()).contains(explanation);
    }
}
