package org.cascadelang.lang;

import static org.cascadelang.lang.Texts.error;
import static org.cascadelang.lang.Texts.evaluate;
import static org.cascadelang.lang.Texts.matrix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.ProbedValue;
import org.cascadelang.lang.frontend.evaluation.SourceMap;
import org.cascadelang.lang.frontend.source.Fix;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.junit.jupiter.api.Test;

/** What editors are given beside the problems: fixes, places and values. */
class EditingTest {
    private static final String LADDER = """
            design { decay = 0.5 }
            param caps = [2 4]
            model Cell(c) { A = -1/c  Bv = 1 }
            for i in 1..2 { subsystem cell[i] = Cell(caps[i]) }
            coupling cell[2] <- cell[1] = 3 + 4
            """;

    private static void assertFixed(String before, String after) {
        Fix fix = error(before).fixes().get(0);
        String text = "cascade T\n" + before;
        String fixed = text.substring(0, fix.location().start())
                + fix.replacement()
                + text.substring(fix.location().end());
        assertEquals("cascade T\n" + after, fixed);
        assertFalse(evaluate(after).hasErrors(), after);
    }

    private static ProbedValue sample(String at) {
        Evaluation evaluation = evaluate(LADDER);
        return Evaluator.sample(evaluation, evaluation.source().text().indexOf(at), Monitor.NONE)
                .orElseThrow();
    }

    @Test
    void aTransposeIsAddedOrRemoved() {
        assertFixed("subsystem s { A = -eye(2) Bu = [1 2] }", "subsystem s { A = -eye(2) Bu = [1 2]' }");
        assertFixed("subsystem s { A = -eye(2) Bu = [1 2] + 1 }", "subsystem s { A = -eye(2) Bu = ([1 2] + 1)' }");
        assertFixed("subsystem s { A = -eye(2) Bu = [1; 2]' }", "subsystem s { A = -eye(2) Bu = [1; 2] }");
        assertFixed("subsystem s { A = -eye(2) Bu = -[1 2].^2 }", "subsystem s { A = -eye(2) Bu = (-[1 2].^2)' }");
    }

    @Test
    void aNameIsCorrected() {
        assertFixed("param mass = 1 subsystem s { A = -mas }", "param mass = 1 subsystem s { A = -mass }");
        assertFixed("subsystem s { A = -1 B3 = 1 }", "subsystem s { A = -1 Bu = 1 }");
        assertFixed("param p = [1 2] subsystem s { A = -p(2) }", "param p = [1 2] subsystem s { A = -p[2] }");
    }

    @Test
    void whatIsMissingIsAddedInTheLayoutOfItsBlock() {
        assertFixed(
                "subsystem s {\n    A = -eye(2)\n    Bw = [1; 0]\n}",
                "subsystem s {\n    A = -eye(2)\n    Bw = [1; 0]\n    C = [0 0]\n}");
        assertFixed("subsystem s { A = -1 } coupling s <- s = 1", "subsystem s { A = -1  Bv = 0 } coupling s <- s = 1");
        assertFixed("subsystem s { state x }", "subsystem s { state x  der(x) = 0 }");
    }

    @Test
    void aSecondCouplingBecomesAnAddition() {
        String first = "subsystem s { A = -1 Bv = 1 } coupling s <- s = 1 ";
        assertFixed(first + "coupling s <- s = 2", first + "coupling s <- s += 2");
    }

    @Test
    void theSourceMapLeadsFromTheNetworkToTheText() {
        SourceMap map = evaluate(LADDER).sourceMap();
        assertEquals("cascade T", map.header().text());
        assertEquals("cell[i]", map.nameOf("cell[2]").text());
        assertEquals(List.of("cell[1]", "cell[2]"), map.declarations().get(0).instances());
        assertEquals(
                "coupling cell[2] <- cell[1]",
                map.coupling("cell[2]", "cell[1]").orElseThrow().text());
        assertEquals("0.5", map.setting(Setting.DECAY).orElseThrow().value().text());
    }

    @Test
    void aSampleIsTheValueOfTheSmallestExpression() {
        assertEquals("3", sample("3 +").text());
        assertEquals("7", sample("+ 4").text());
        assertFalse(sample("+ 4").varies());
        assertEquals(matrix("2 4"), sample("caps[i]").matrix().orElseThrow());
    }

    @Test
    void aSampleInATemplateSaysWhichInstanceItIsFrom() {
        ProbedValue quotient = sample("/c");
        assertEquals("-0.5", quotient.text());
        assertEquals("cell[1]", quotient.context());
        assertTrue(quotient.varies());
        assertEquals("i = 1", sample("i in").context());
    }
}
