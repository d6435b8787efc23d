package org.cascadelang.generator.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.frontend.Wording;

/** A matrix of the whole network, as the blocks of it that are not zero. */
record BlockMatrix(String name, int rows, int columns, List<Block> blocks) {
    /** @param label whose block it is; safe in a comment */
    record Block(String label, int top, int left, Matrix entries) {
        /** Enough for every double to be read back as it is. */
        private static final int ALL_DIGITS = 18;

        static String literal(double value) {
            return Wording.number(value, ALL_DIGITS);
        }

        int bottom() {
            return top + entries.rows();
        }

        int right() {
            return left + entries.columns();
        }

        List<List<String>> literals() {
            return IntStream.range(0, entries.rows())
                    .mapToObj(i -> IntStream.range(0, entries.columns())
                            .mapToObj(j -> literal(entries.get(i, j)))
                            .toList())
                    .toList();
        }
    }

    BlockMatrix(String name, int rows, int columns) {
        this(name, rows, columns, new ArrayList<>());
    }

    void add(String label, int top, int left, Matrix entries) {
        if (!entries.isZero()) {
            blocks.add(new Block(label, top, left, entries));
        }
    }
}
