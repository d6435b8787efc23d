package org.cascadelang.lang;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Pattern;
import org.cascadelang.core.Monitor;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.junit.jupiter.api.Test;

/** Whatever is typed, there is a network or a few errors that an editor can show. */
class HalfTypedTest {
    private static final Pattern JARGON = Pattern.compile("RULE_|EOF|Exception|\\bnull\\b|viable|mismatched");

    @Test
    void everyPrefixOfEachExample() {
        Texts.examples().values().forEach(text -> {
            for (int length = 0; length <= text.length(); length++) {
                requireAnswer(text.substring(0, length));
            }
        });
    }

    @Test
    void randomEditsOfEachExample() {
        Random random = new Random(Long.getLong("seed", 1));
        int evaluated = 0;
        for (String text : Texts.examples().values()) {
            for (int i = 0; i < Integer.getInteger("edits", 250); i++) {
                String edited = RandomEdits.of(text, random);
                Evaluation evaluation = requireAnswer(edited);
                evaluated += evaluation.sourceMap().declarations().isEmpty() ? 0 : 1;
                int offset = random.nextInt(edited.length());
                Evaluator.sample(evaluation, offset, Monitor.NONE)
                        .ifPresent(sample -> assertTrue(sample.location().touches(offset), edited));
            }
        }
        assertTrue(evaluated > 300, "too few edits got past the parser: " + evaluated);
    }

    private static Evaluation requireAnswer(String text) {
        Evaluation evaluation = assertDoesNotThrow(() -> Texts.evaluate(Texts.request(text)), text);
        assertEquals(evaluation.network().isEmpty(), evaluation.hasErrors(), text);
        for (Problem problem : evaluation.problems()) {
            assertFalse(JARGON.matcher(problem.message()).find(), problem.message());
            requireWithin(problem.location(), text);
            problem.fixes().forEach(fix -> requireWithin(fix.location(), text));
        }
        return evaluation;
    }

    private static void requireWithin(Location place, String text) {
        assertTrue(0 <= place.start() && place.start() <= place.end() && place.end() <= text.length(), text);
    }
}
