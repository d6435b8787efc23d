package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.deploy.LockRevision;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.junit.jupiter.api.Test;

class RefreshTest extends EditorTest {
    private static final String LAG = "cascade Lag\nsubsystem s { A = rate  Bw = 1  C = 1 }\n";
    private static final String IMPORTING = LAG + "import \"rate.cascade\"";

    @Test
    void anImportThatIsMadeChangedOrDeletedIsNoticedWithoutAWordFromTheEditor() throws Exception {
        open(IMPORTING);
        announced(Verdict.INVALID);
        save("rate.cascade", "param rate = -1");
        announced(Verdict.CERTIFIED);
        Path rate = save("rate.cascade", "param rate = 100");
        announced(Verdict.IMPOSSIBLE);
        Files.delete(rate);
        assertThat(announced(Verdict.INVALID).dependencies()).contains(rate);
    }

    @Test
    void aLoadedTableIsReadAgainWhenTheEditorReportsIt() throws IOException {
        save("rate.csv", "-1\n");
        OpenDocument document = open(LAG + "param rate = load(\"rate.csv\")");
        assertThat(solved(document).status().verdict()).contains(Verdict.CERTIFIED);

        workspace.fileChanged(save("rate.csv", "+1\n"));
        assertThat(solved(document).status().verdict()).contains(Verdict.IMPOSSIBLE);
    }

    @Test
    void anOpenImportCountsAsItIsTypedUntilItIsClosed() throws IOException {
        save("rate.cascade", "param rate = -1");
        OpenDocument user = open(IMPORTING);
        OpenDocument rate = open("rate.cascade", "param rate = -1");
        assertThat(solved(user).status().verdict()).contains(Verdict.CERTIFIED);

        edited(rate, "-1", "1");
        assertThat(solved(user).status().verdict()).contains(Verdict.IMPOSSIBLE);
        rate.close();
        assertThat(solved(user).status().verdict()).contains(Verdict.CERTIFIED);
    }

    @Test
    void aLockKeepsItsGainsThroughEditsForAsLongAsItExists() throws Exception {
        OpenDocument document = open(Plants.PAIR);
        String designed = gainOfPump(solved(document));
        Path lock = save("plant.cascade.lock", lockOf(Plants.PAIR));
        assertThat(announced(snapshot -> snapshot.status().detail().contains("lock file"))
                        .hints()
                        .join())
                .filteredOn(hint -> hint.label().startsWith("locked"))
                .hasSize(2);

        edited(document, "[1 1; -1 -2]", "[0.9 1; -1 -2]");
        assertThat(gainOfPump(solved(document))).isEqualTo(designed);

        edited(document, "[0.9 1; -1 -2]", "[900 1; -1 -2]");
        assertThat(errors(solved(document))).anyMatch(error -> error.message().contains("pump"));

        Files.delete(lock);
        workspace.fileChanged(lock);
        assertThat(gainOfPump(solved(document))).isNotEqualTo(designed);
    }

    @Test
    void aDamagedLockIsAnErrorAndIsLeftAsItIs() throws IOException {
        Path lock = save("plant.cascade.lock", "{\"format\": 1, ");
        Snapshot snapshot = solved(Plants.PAIR);
        assertThat(snapshot.status().verdict()).contains(Verdict.INVALID);
        assertThat(errors(snapshot).get(0).message()).contains("plant.cascade.lock");
        assertThat(lock).hasContent("{\"format\": 1, ");
    }

    private static String gainOfPump(Snapshot snapshot) {
        return hover(snapshot, "subsystem ‸pump")
                .lines()
                .filter(line -> line.startsWith("K pump <- pump"))
                .findFirst()
                .orElseThrow();
    }

    private String lockOf(String text) {
        EvaluationRequest request = EvaluationRequest.of(folder.resolve("plant.cascade"), text);
        return LockRevision.of(folder.resolve("plant.cascade"))
                .text(new Engine()
                        .solve(Evaluator.evaluate(request, Monitor.NONE)
                                .network()
                                .orElseThrow()));
    }
}
