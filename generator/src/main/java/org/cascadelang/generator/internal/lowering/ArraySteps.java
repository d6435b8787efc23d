package org.cascadelang.generator.internal.lowering;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.Slice;

/** The same step for each entry of an array. A few are written out, so that a compiler keeps them in registers. */
final class ArraySteps {
    static final int MOST_WRITTEN = 16;

    private static final Expr.Variable INDEX = new Expr.Variable("i");

    private ArraySteps() {}

    static List<Instruction> forEach(int count, Function<Expr, Instruction> step) {
        return count <= MOST_WRITTEN
                ? IntStream.range(0, count)
                        .mapToObj(i -> step.apply(new Expr.Whole(i)))
                        .toList()
                : List.of(loop(count, step));
    }

    static Instruction loop(int count, Function<Expr, Instruction> step) {
        return new Instruction.Repeat(INDEX, new Expr.Whole(count), List.of(step.apply(INDEX)));
    }

    static List<Instruction> copy(Slice from, Slice to, int count) {
        return forEach(count, i -> new Instruction.Assign(to.at(i), from.at(i)));
    }

    static List<Instruction> clear(Slice array, int count) {
        return forEach(count, i -> new Instruction.Assign(array.at(i), new Expr.Real(0)));
    }
}
