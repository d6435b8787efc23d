package org.cascadelang.generator.internal.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.Slice;

/**
 * Ends a routine before it changes anything, if an input is not finite or a result has overflowed. An input that has a
 * gain shows in the results, so only the others are looked at themselves.
 */
final class FinitenessCheck {
    private static final int MOST_SUMMED = 2 * ArraySteps.MOST_WRITTEN;

    private final List<Expr.Term> terms = new ArrayList<>();
    private final List<Instruction> loops = new ArrayList<>();

    /** Starts with the results, which fill the work array. */
    FinitenessCheck(int results) {
        add(Slice.WORK, results, entry -> false);
    }

    /** Returns the check of results that were computed from checked ones. */
    static List<Instruction> ofOverflow(Slice results, int length) {
        List<Instruction> steps = new ArrayList<>(List.of(new Instruction.Comment("That may have overflowed.")));
        steps.addAll(ArraySteps.forEach(length, i -> refusal(results.at(i))));
        return steps;
    }

    void add(Slice array, int length, IntPredicate showsInResults) {
        List<Expr.Term> unseen = IntStream.range(0, length)
                .filter(showsInResults.negate())
                .mapToObj(entry -> new Expr.Term(1, array.at(entry)))
                .toList();
        if (!unseen.isEmpty()) {
            terms.addAll(unseen);
            loops.add(ArraySteps.loop(length, i -> refusal(array.at(i))));
        }
    }

    List<Instruction> instructions() {
        List<Instruction> steps = new ArrayList<>();
        if (terms.size() > MOST_SUMMED) {
            steps.add(new Instruction.Comment("An input that is not finite shows in the results, if it has a gain."));
            steps.addAll(loops);
        } else if (!terms.isEmpty()) {
            steps.add(new Instruction.Comment("Any input that is not finite shows in this sum."));
            steps.add(refusal(new Expr.Sum(terms)));
        }
        return steps;
    }

    private static Instruction refusal(Expr value) {
        return new Instruction.If(new Expr.NotFinite(value), new Instruction.Return(false));
    }
}
