package org.cascadelang.lang.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Finding;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Reply;
import org.cascadelang.core.Result;
import org.cascadelang.core.Verdict;
import org.cascadelang.core.internal.wording.FindingCode;
import org.cascadelang.core.internal.wording.ObstructionCode;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.Validation;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.deploy.HandoffFile;
import org.cascadelang.lang.internal.deploy.LockFile;
import org.cascadelang.lang.internal.deploy.ReplyFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each example of docs/diagnostics.md. */
class DiagnosticsPageTest {
    private static final Pattern PART = Pattern.compile("(?ms)^## (.+?)$|^### `(.+?)`$|^```cascade$(.+?)^```$");
    private static final String TWO_OWNERS = "Between two owners";
    private static final Map<String, Verdict> VERDICTS = Map.of(
            "Impossible", Verdict.IMPOSSIBLE,
            "No local certificate", Verdict.NO_LOCAL_CERTIFICATE,
            "Undecided", Verdict.UNDECIDED,
            "Remarks on a certificate", Verdict.CERTIFIED);

    private static final Monitor LATE = new Monitor() {
        @Override
        public boolean isOutOfTime() {
            return true;
        }
    };

    /** By the code, or else the chapter, that each stands under. */
    private static final Map<String, Example> EXAMPLES = new LinkedHashMap<>();

    private static final List<String> EXPLAINED = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void readThePageAndExchangeItsFiles() throws IOException {
        Matcher part = PART.matcher(Files.readString(Path.of("../docs/diagnostics.md")));
        String chapter = "";
        String heading = "";
        while (part.find()) {
            if (part.group(1) != null) {
                chapter = part.group(1);
                heading = chapter;
            } else if (part.group(2) != null) {
                heading = part.group(2);
                EXPLAINED.add(heading);
            } else {
                assertThat(EXAMPLES.put(heading, new Example(chapter, part.group(3))))
                        .isNull();
            }
        }
        Result first = lock("plant", EXAMPLES.remove(TWO_OWNERS).text());
        Files.writeString(folder.resolve("plant.handoff.json"), HandoffFile.text(first.handoff()));
        Reply reply = lock("newcomer", EXAMPLES.get("rests-on-handoff").text()).reply();
        Files.writeString(folder.resolve("plant.reply.json"), ReplyFile.text(reply));
        Files.writeString(folder.resolve("edited.reply.json"), ReplyFile.text(edited(reply)));
        lock(
                "locked-neighbour-gain",
                EXAMPLES.get("locked-neighbour-gain").text().replaceFirst("design .*", ""));
    }

    static Set<String> codesWithAnExample() {
        return EXAMPLES.keySet();
    }

    @Test
    void everyCodeIsExplainedAndHasAnExampleWhereASmallFileGivesIt() {
        List<String> codes = Stream.concat(
                        Stream.of(ObstructionCode.values()).map(ObstructionCode::code),
                        Stream.of(FindingCode.values()).map(FindingCode::id))
                .toList();
        assertThat(EXPLAINED).containsExactlyInAnyOrderElementsOf(codes);
        assertThat(codes)
                .filteredOn(code -> !EXAMPLES.containsKey(code))
                .containsExactlyInAnyOrder("too-dense", "not-settling", "lock-mismatch", "invalid-design");
    }

    @ParameterizedTest
    @MethodSource("codesWithAnExample")
    void theExampleGivesItsCodeAndNoOtherError(String code) {
        Example example = EXAMPLES.get(code);
        String file = example.text().contains("downstream") ? "plant" : code;
        Validation validation = validate(file, example.text(), code.equals("time-limit") ? LATE : Monitor.NONE);
        String due = code.equals("handoff-mismatch") ? "handoff-conflict" : code;
        assertThat(validation.problems())
                .anyMatch(problem -> problem.code().equals(due))
                .filteredOn(Problem::isError)
                .allMatch(problem -> problem.code().equals(due));
        if (!example.chapter().equals(TWO_OWNERS)) {
            assertThat(validation.verdict()).isEqualTo(VERDICTS.get(example.chapter()));
        }
    }

    @Test
    void theJavaApiRefusesADesignThatAsksForMoreThanItsHandoff() {
        Network network = validate("mismatch", EXAMPLES.get("rests-on-handoff").text(), Monitor.NONE)
                .evaluation()
                .network()
                .orElseThrow();
        Network demanding =
                network.toBuilder().design(network.design().withDecay(0.1)).build();
        assertThat(new Engine().solve(demanding).findings())
                .extracting(Finding::code)
                .containsExactly("handoff-mismatch");
    }

    private static Result lock(String name, String text) throws IOException {
        Validation validation = validate(name, text, Monitor.NONE);
        assertThat(validation.verdict()).as("%s", validation.problems()).isEqualTo(Verdict.CERTIFIED);
        Result result = validation.result().orElseThrow();
        Files.writeString(LockFile.pathFor(folder.resolve(name + ".cascade")), LockFile.text(result));
        return result;
    }

    private static Validation validate(String name, String text, Monitor monitor) {
        EvaluationRequest request = EvaluationRequest.of(folder.resolve(name + ".cascade"), text);
        return Validator.validate(Evaluator.evaluate(request, Monitor.NONE), new Engine(), monitor);
    }

    private static Reply edited(Reply reply) {
        Gain gain = new Gain(reply.gain().to(), reply.gain().from(), Matrix.of(1000));
        return new Reply(
                reply.name(),
                reply.fingerprint(),
                reply.signals(),
                reply.x0(),
                reply.couplings(),
                gain,
                reply.m(),
                reply.qF());
    }

    private record Example(String chapter, String text) {}
}
