package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.cascadelang.core.Formula;
import org.cascadelang.core.Matrix;

/** Lets a function that only moves entries about, and fills in zeros, move those with ranges too. */
final class EntryRearrangement {
    private EntryRearrangement() {}

    /** Applies it to the nominal values, and again to matrices that hold a number for each varying entry. */
    static Value of(List<Operand> operands, Function<List<Operand>, Matrix> move) {
        if (!Operand.anyHasRange(operands)) {
            return new Value.Numbers(move.apply(operands));
        }
        Matrix nominal = move.apply(operands.stream().map(Operand::nominal).toList());
        List<Formula> formulas = new ArrayList<>();
        List<Operand> tagged = new ArrayList<>();
        for (Operand operand : operands) {
            RangedMatrix entries = operand.entries();
            double[] tags = new double[entries.rows() * entries.columns()];
            entries.varying().forEach((at, formula) -> {
                formulas.add(formula);
                tags[at] = formulas.size();
            });
            tagged.add(Operand.of(Matrix.rowMajor(entries.rows(), entries.columns(), tags), operand.place()));
        }
        double[] moved = move.apply(tagged).toRowMajor();
        SortedMap<Integer, Formula> varying = new TreeMap<>();
        for (int at = 0; at < moved.length; at++) {
            if (moved[at] != 0) {
                varying.put(at, formulas.get((int) moved[at] - 1));
            }
        }
        return new RangedMatrix(nominal, varying).value();
    }

    static Value of(Operand operand, Function<Operand, Matrix> move) {
        return of(List.of(operand), only -> move.apply(only.get(0)));
    }
}
