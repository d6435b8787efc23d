package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.cascadelang.lang.frontend.Formatter;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.ide.frontend.Edit;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.cascadelang.lang.ide.frontend.Symbol;
import org.junit.jupiter.api.Test;

class StructureTest extends EditorTest {
    private static Stream<String> lines(List<Symbol> symbols, String indent) {
        return symbols.stream()
                .flatMap(symbol ->
                        Stream.concat(Stream.of(indent + symbol.name()), lines(symbol.children(), indent + "  ")));
    }

    @Test
    void theOutlineNestsAsTheTextDoes() {
        assertThat(lines(open(Plants.GRID).snapshot().outline(), ""))
                .containsSubsequence(
                        "n",
                        "Unit",
                        "  V",
                        "  der(V)",
                        "for i in 1..n",
                        "  unit[i]",
                        "for i in 2..n",
                        "  coupling unit[i].line");
    }

    @Test
    void theOutlineShowsSensorsSetPointsAndCosts() {
        assertThat(lines(open(Plants.SERVO).snapshot().outline(), ""))
                .containsSubsequence(
                        "motor", "  u", "  measure speed", "  regulate speed", "  cost speed/2, u/5, integral(speed)");
    }

    @Test
    void aSyntaxErrorDoesNotEmptyTheOutline() {
        assertThat(open(Plants.PAIR.replace("[1 1; -1 -2]", "[1 1; ("))
                        .snapshot()
                        .outline())
                .extracting(Symbol::name)
                .containsExactly("pump", "tank", "coupling pump <- tank", "coupling tank <- pump");
    }

    @Test
    void blocksMatricesAndCommentsOfSeveralLinesFold() {
        String text = "// one\n// two\nsubsystem s {\n A = [1 2\n 3 4]\n C = [1 0] /* three\n*/ }\nsubsystem t { A = }";
        assertThat(open(text).snapshot().folds())
                .extracting(fold -> textOf(text, fold.span()))
                .containsExactly(
                        "// one\n// two",
                        "{\n A = [1 2\n 3 4]\n C = [1 0] /* three\n*/ }",
                        "[1 2\n 3 4]",
                        "/* three\n*/");
    }

    @Test
    void formattingEditsOnlyWhiteSpaceAndAgreesWithTheCommandLine() {
        String text = Plants.GRID.replace("    ", "\t ").replace(" = ", "=");
        List<Edit> edits = open(text).snapshot().format();
        assertThat(edits).isNotEmpty().allMatch(edit -> (textOf(text, edit.span()) + edit.text()).isBlank());
        String formatted = applied(text, edits);
        assertThat(formatted)
                .isEqualTo(Formatter.format(new SourceText(folder, text)).text());
        assertThat(open(formatted).snapshot().format()).isEmpty();
        assertThat(open(text + "param (").snapshot().format()).isEmpty();
    }

    @Test
    void aWordIsColouredByWhatItMeansWhereItStands() {
        String text = "param state = 1  param C = 2\nmodel M { state x  C = C * state * pi }";
        assertThat(open(text).snapshot().tokens())
                .extracting(token -> textOf(text, token.span()) + ":" + token.kind())
                .containsSubsequence(
                        "state:PARAM",
                        "M:MODEL",
                        "state:KEYWORD",
                        "x:SIGNAL",
                        "C:SLOT",
                        "C:PARAM",
                        "state:PARAM",
                        "pi:CONSTANT");
    }

    @Test
    void everyQuestionHasAnAnswerInHalfTypedText() {
        Random random = new Random(5);
        List<String> slips = List.of("", "", "{", "}", "[", "(", "=", "\"", ".", " for ", " state ", "/*", "\n", "😀");
        OpenDocument document = open("");
        for (int trial = 0; trial < 120; trial++) {
            String whole = List.of(Plants.GRID, Plants.PAIR + "design { goal = stable }", Plants.SERVO)
                    .get(trial / 3 % 3);
            int cursor = random.nextInt(whole.length());
            int resumed = trial % 3 == 0 ? whole.length() : Math.min(whole.length(), cursor + random.nextInt(12));
            String text =
                    whole.substring(0, cursor) + slips.get(random.nextInt(slips.size())) + whole.substring(resumed);
            document.update(text);
            assertThatCode(() -> askEverything(solved(document), cursor))
                    .as(text)
                    .doesNotThrowAnyException();
        }
    }

    private static void askEverything(Snapshot snapshot, int cursor) {
        List<Span> spans = new ArrayList<>(snapshot.occurrences(cursor));
        snapshot.hover(cursor).join().ifPresent(hover -> spans.add(hover.span()));
        snapshot.proposals(cursor).forEach(proposal -> spans.add(proposal.replaced()));
        snapshot.definition(cursor).ifPresent(place -> spans.add(place.span()));
        snapshot.problems().forEach(problem -> spans.add(problem.span()));
        snapshot.tokens().forEach(token -> spans.add(token.span()));
        snapshot.folds().forEach(fold -> spans.add(fold.span()));
        snapshot.format().forEach(edit -> spans.add(edit.span()));
        Span all = new Span(0, snapshot.text().length());
        snapshot.fixes(all).forEach(fix -> fix.edits().forEach(edit -> spans.add(edit.span())));

        assertThat(spans).allMatch(span -> isWithin(span, all));
        assertThat(snapshot.problems()).noneMatch(problem -> problem.code().equals("internal-error"));
        assertNested(snapshot.outline(), all);
    }

    /** VS Code throws the whole outline away if one selection lies outside its symbol. */
    private static void assertNested(List<Symbol> symbols, Span outer) {
        for (Symbol symbol : symbols) {
            assertThat(isWithin(symbol.whole(), outer) && isWithin(symbol.selection(), symbol.whole()))
                    .as("%s", symbol)
                    .isTrue();
            assertNested(symbol.children(), symbol.whole());
        }
    }

    private static boolean isWithin(Span inner, Span outer) {
        return inner.length() >= 0 && outer.touches(inner.offset()) && outer.touches(inner.end());
    }
}
