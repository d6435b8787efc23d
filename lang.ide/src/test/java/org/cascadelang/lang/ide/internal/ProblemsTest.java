package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.assertj.core.groups.Tuple;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.ide.frontend.DocumentStatus;
import org.cascadelang.lang.ide.frontend.EditorProblem;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.junit.jupiter.api.Test;

class ProblemsTest extends EditorTest {
    @Test
    void aConflictIsMarkedOnItsLastSubsystemAndLeadsToTheRest() {
        Snapshot snapshot = solved(Plants.CONFLICT);
        assertThat(snapshot.status().verdict()).contains(Verdict.IMPOSSIBLE);
        EditorProblem conflict = errors(snapshot).get(0);
        assertThat(conflict.span()).isEqualTo(new Span(at(snapshot, "subsystem ‸right"), "right".length()));
        assertThat(conflict.related())
                .extracting(part -> textOf(Plants.CONFLICT, part.location().span()))
                .containsExactlyInAnyOrder("left", "coupling left <- right", "coupling right <- left");
    }

    @Test
    void theProblemsAreThoseOfTheCommandLine() {
        for (String text : List.of(Plants.CONFLICT, Plants.PAIR.replace("[1 0]", "[1 0 0]"), "cascade X param = 1")) {
            Evaluation evaluation =
                    Evaluator.evaluate(EvaluationRequest.of(folder.resolve("plant.cascade"), text), Monitor.NONE);
            List<Tuple> checked = Validator.validate(evaluation, new Engine(), Monitor.NONE).problems().stream()
                    .map(problem -> tuple(
                            problem.code(),
                            problem.message(),
                            problem.location().start()))
                    .toList();
            assertThat(solved(text).problems())
                    .extracting(
                            EditorProblem::code,
                            EditorProblem::message,
                            problem -> problem.span().offset())
                    .isNotEmpty()
                    .isEqualTo(checked);
        }
    }

    @Test
    void aMistakeInAnImportIsMarkedOnTheImportAndLeadsThere() throws IOException {
        Path parts = save("parts.cascade", "param one = 1\nparam k = 1 / 0\n");
        Snapshot snapshot = solved("cascade U\nimport \"parts.cascade\"\nsubsystem s { A = k }");

        EditorProblem problem = errors(snapshot).get(0);
        assertThat(textOf(snapshot.text(), problem.span())).contains("parts.cascade");
        assertThat(problem.message()).startsWith("parts.cascade:2: ");
        assertThat(problem.related().get(0).location().otherFile()).contains(parts);
    }

    @Test
    void theStatusNamesTheFirstMistake() {
        DocumentStatus status =
                solved(Plants.PAIR.replace("A = -5", "A = -five")).status();
        assertThat(status.verdict()).contains(Verdict.INVALID);
        assertThat(status.label()).isEqualTo("invalid, 1 error");
        assertThat(status.detail()).startsWith("Line 10: ").contains("five");
    }

    @Test
    void aFileOfPartsHasNoErrorAndNoVerdict() {
        Snapshot snapshot = solved("param r = 1\nmodel Lag(k) { A = -k }");
        assertThat(snapshot.problems()).isEmpty();
        assertThat(snapshot.status().verdict()).isEmpty();
        assertThat(snapshot.status().solving()).isFalse();
    }

    @Test
    void anUnsavedTextIsSolvedAndImportsFromTheWorkspace() throws IOException {
        save("parts.cascade", "param leak = 5");
        workspace.setFolders(List.of(folder));
        String text = Plants.PAIR.replace("A = -5", "A = -leak") + "import \"parts.cascade\"";
        OpenDocument untitled = workspace.open(Optional.empty(), text, snapshot -> {});
        assertThat(solved(untitled).status().verdict()).contains(Verdict.CERTIFIED);
    }
}
