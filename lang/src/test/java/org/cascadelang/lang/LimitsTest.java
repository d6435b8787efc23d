package org.cascadelang.lang;

import static org.cascadelang.lang.Texts.error;
import static org.cascadelang.lang.Texts.evaluate;
import static org.cascadelang.lang.Texts.network;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Problem;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static void assertLimit(String named, String statements) {
        Problem problem = error(statements);
        assertEquals("limit", problem.code());
        assertTrue(problem.message().contains(named), problem.message());
    }

    private static String nested(int depth) {
        return "subsystem s { A = " + "-(1*".repeat(depth) + "1" + ")".repeat(depth) + " }";
    }

    @Test
    void states() {
        assertEquals(100, network("subsystem s { A = eye(100) }").states());
        assertLimit("300", "subsystem s { A = eye(301) }");
        assertLimit("300 states", "subsystem s { for k in 1..301 { state x[k] der(x[k]) = 0 } }");
    }

    @Test
    void subsystems() {
        assertLimit("s[200001] passes the limit of 200,000", "for i in 1..1e6 { subsystem s[i] { A = 1 } }");
    }

    @Test
    void entries() {
        for (String value : List.of("zeros(1e9)", "1..1e8", "ones(4000, 1) * ones(1, 4000)", "diag(1..4000)")) {
            assertLimit("10 million entries", "subsystem s { A = " + value + " }");
        }
        assertLimit("10 million entries", "subsystem s { A = 1  Bw = 1..4000  C = (1..4000)' }");
    }

    @Test
    void entriesCountOverAllMatricesButASharedOneOnlyOnce() {
        String plant = "param wide = ones(100, 3000)\nfor i in 1..400 { subsystem s[i] { A = eye(100)  Bv = wide } }";

        assertEquals(40_000, network(plant).states());
        assertLimit("100 million entries in all", plant.replace("Bv = wide", "Bv = zeros(100, 3000)"));
    }

    @Test
    void iterationsCountOverAllLoops() {
        assertLimit("10 million iterations", "for i in 1..1e15 { }");
        assertLimit("10 million iterations", "for i in 1..9e6 { for j in 1..6e5 { } }");
    }

    @Test
    void nesting() {
        assertEquals(1, network(nested(100)).states());
        assertLimit("100 deep", nested(101));
        assertLimit("100 deep", "if 1 { ".repeat(5000));
    }

    @Test
    void arithmetic() {
        assertLimit("10 billion", "param m = ones(2000)\nparam square = m*m");
    }

    @Test
    void problems() {
        String text = IntStream.range(0, 500)
                .mapToObj(i -> "param p" + i + " = 1/0\n")
                .collect(Collectors.joining());
        assertEquals(100, evaluate(text).problems().size());
    }

    @Test
    void onlyLocalTextFilesAreRead() {
        assertEquals(
                "unreadable-file",
                error("param p = load(\"https://example.org/p.csv\")").code());
        assertEquals("unreadable-file", error("\0\1\2").code());
        assertEquals(
                "unreadable-file",
                error(evaluate(EvaluationRequest.of(Texts.PROJECT))).code());
    }

    @Test
    void aLongLoopCanBeCancelled() {
        Monitor cancelling = new Monitor() {
            private int polls;

            @Override
            public boolean isCancelled() {
                return ++polls > 3;
            }
        };
        EvaluationRequest request = Texts.request("cascade T for i in 1..1e7 { }");
        assertThrows(CancellationException.class, () -> Evaluator.evaluate(request, cancelling));
    }
}
