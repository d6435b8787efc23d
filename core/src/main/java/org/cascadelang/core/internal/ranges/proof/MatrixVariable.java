package org.cascadelang.core.internal.ranges.proof;

/** A symmetric matrix that a search chooses and the checker is given. It is equal only to itself. */
public final class MatrixVariable {
    private final int size;

    MatrixVariable(int size) {
        this.size = size;
    }

    public int size() {
        return size;
    }
}
