package org.cascadelang.lang.ide.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.core.Verdict;
import org.cascadelang.lang.ide.frontend.OpenDocument;
import org.cascadelang.lang.ide.frontend.Proposal;
import org.cascadelang.lang.ide.frontend.Snapshot;
import org.cascadelang.lang.ide.frontend.Span;
import org.junit.jupiter.api.Test;

class SolvingTest extends EditorTest {
    @Test
    void aVersionIsSolvedOnceWhateverIsAskedOfIt() {
        OpenDocument document = open(Plants.PAIR);
        Snapshot first = solved(document);
        assertThat(hover(first, "subsystem ‸pump")).contains("P2");
        assertThat(first.report().join()).contains("<svg");
        assertThat(first.generate(javaIn(folder)).join().mainClass()).exists();
        assertThat(engines.solves).hasValue(1);

        edited(document, "A = -5", "A = -6").hints().join();
        assertThat(engines.solves).hasValue(2);
        assertThat(engines.made)
                .as("engines, each of which remembers its steps")
                .hasValue(1);
    }

    @Test
    void aCommentMovesTheMarksWithoutASolve() {
        OpenDocument document = open(Plants.CONFLICT);
        Span before = errors(solved(document)).get(0).span();
        String comment = "// Two tanks.\n";
        document.update(comment + Plants.CONFLICT);

        assertThat(errors(solved(document)).get(0).span())
                .isEqualTo(new Span(before.offset() + comment.length(), before.length()));
        assertThat(engines.solves).hasValue(1);
    }

    @Test
    void mendingATypoNeedsNoSolve() throws InterruptedException {
        OpenDocument document = open(Plants.PAIR);
        solved(document);
        edited(document, "A = -5", "A = -5 *");
        announced(Verdict.INVALID);
        document.update(Plants.PAIR);

        assertThat(solved(document).status().verdict()).contains(Verdict.CERTIFIED);
        assertThat(engines.solves).hasValue(1);
    }

    @Test
    void anEditCancelsTheSolveAndWhatWaitsForIt() throws InterruptedException {
        engines.held = true;
        OpenDocument document = open(Plants.PAIR);
        Snapshot old = document.snapshot();
        var waiting = List.of(old.hints(), old.hover(at(old, "subsystem ‸tank")), old.generate(javaIn(folder)));
        engines.started.acquire();

        edited(document, "A = -5", "A = -6");
        engines.cancelled.acquire();
        engines.held = false;

        assertThat(waiting).allMatch(CompletableFuture::isCancelled);
        assertThat(hover(solved(document), "subsystem ‸tank")).contains("-6");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aCommentLetsTheRunningSolveGoOn() throws InterruptedException {
        engines.held = true;
        OpenDocument document = open(Plants.PAIR);
        engines.started.acquire();
        document.update(Plants.PAIR + "// done");
        announced(snapshot -> snapshot.text().endsWith("done"));
        engines.held = false;

        assertThat(solved(document).status().verdict()).contains(Verdict.CERTIFIED);
        assertThat(engines.solves).hasValue(1);
    }

    @Test
    void onlyResultsWaitForTheSolver() throws InterruptedException {
        engines.held = true;
        OpenDocument document = open(Plants.GRID);
        Snapshot solving = announced(snapshot -> snapshot.status().solving());

        assertThat(solving.proposals(at(solving, "= Un‸it(")))
                .extracting(Proposal::label)
                .contains("Unit");
        assertThat(hover(solving, "1..‸n")).contains("n = 4");
        assertThat(solving.hints()).isNotDone();

        edited(document, "param n = 4", "param n = (4");
        assertThat(errors(announced(Verdict.INVALID))).hasSize(1);
        engines.cancelled.acquire();
    }

    @Test
    void theFirstCertificateShowsAtOnceAndOnlyTheTunedGainsAreWritten() throws Exception {
        engines.held = true;
        open("cascade Tuned\ndesign { goal = stable }\nsubsystem s { A = 3  Bu = 1  Qx = 16  Ru = 1 }");

        Snapshot first = announced(Verdict.CERTIFIED);
        assertThat(first.status().solving()).isTrue();
        assertThat(first.hintsSoFar().get(0).label()).contains("certified stable, tuning");
        CompletableFuture<String> locked = first.lock();
        assertThat(locked).isNotDone();

        engines.held = false;
        locked.join();
        // The Riccati equation gives K = -(3 + sqrt(3^2 + 16)).
        Matcher gain = Pattern.compile("\"K\"[\\s:\\[]*([-.\\d]+)")
                .matcher(Files.readString(folder.resolve("plant.cascade.lock")));
        assertThat(gain.find()).isTrue();
        assertThat(Double.parseDouble(gain.group(1))).isBetween(-8.05, -7.95);
    }

    @Test
    void aLongSolveTakesTheOldVerdictAway() throws InterruptedException {
        OpenDocument document = open(Plants.CONFLICT);
        announced(Verdict.IMPOSSIBLE);
        engines.held = true;
        edited(document, "= 3", "= 0.5");

        Snapshot solving = announced(snapshot -> snapshot.text().contains("0.5"));
        assertThat(solving.status().verdict()).isEmpty();
        assertThat(solving.problems()).isEmpty();
    }

    @Test
    void aBurstOfTypingEndsAsIfTheLastTextHadBeenOpened() {
        OpenDocument document = open(Plants.GRID);
        for (int k = 1; k <= 100; k++) {
            document.update(Plants.GRID.replace("Cap = 2", "Cap = " + k));
        }
        Snapshot typed = solved(document);
        Snapshot opened = solved(open("other.cascade", typed.text()));
        assertThat(hover(typed, "subsystem ‸unit")).contains("messenger").isEqualTo(hover(opened, "subsystem ‸unit"));
    }

    @Test
    void aStoppedSolveLeavesNoVerdictUntilTheNextEdit() throws InterruptedException {
        engines.held = true;
        OpenDocument document = open(Plants.PAIR);
        announced(snapshot -> snapshot.status().solving());
        document.stopSolving();
        assertThat(solved(document).status().label()).isEqualTo("not solved");

        engines.held = false;
        document.update(Plants.PAIR + "\n");
        assertThat(solved(document).status().verdict()).contains(Verdict.CERTIFIED);
    }

    @Test
    void closingADocumentCancelsItsSolve() throws InterruptedException {
        engines.held = true;
        OpenDocument document = open(Plants.PAIR);
        var hints = document.snapshot().hints();
        engines.started.acquire();
        document.close();
        engines.cancelled.acquire();
        assertThat(hints).isCancelled();
    }

    @Test
    void aFaultOfOursIsAnErrorOnTheHeaderAndNoVerdict() {
        engines.broken = true;
        Snapshot snapshot = solved(Plants.PAIR);
        assertThat(snapshot.status().verdict()).isEmpty();
        assertThat(snapshot.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo("internal-error");
            assertThat(textOf(Plants.PAIR, problem.span())).isEqualTo("cascade Pair");
        });
    }

    @Test
    void theLongestPeriodIsAddedWhenIdle() throws InterruptedException {
        // Sampled, this loop is stable for h < ln(13.5 / 6.5) / 3.5 = 0.2088.
        open("cascade Held\nsubsystem s { A = 3.5  Bw = 1  Bu = 1  C = 1 }\ngain s <- s = -10");
        Snapshot idle = announced(snapshot -> snapshot.status().detail().contains("sampling periods"));

        String header = idle.hints().join().get(0).label();
        assertThat(header).contains("maxPeriod ");
        assertThat(Double.parseDouble(header.substring(header.lastIndexOf(' '))))
                .isBetween(0.188, 0.2088);
        assertThat(idle.status().detail()).contains("no delay");
    }
}
