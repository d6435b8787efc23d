package org.cascadelang.lang.internal.compute;

import org.cascadelang.core.Matrix;

/** What an expression stands for. */
public sealed interface Value permits Value.Numbers, Value.Text, RangedMatrix, LinearCombination, TransferFunction {
    record Numbers(Matrix matrix) implements Value {}

    record Text(String text) implements Value {}

    static Value of(double number) {
        return new Numbers(Matrix.of(number));
    }
}
