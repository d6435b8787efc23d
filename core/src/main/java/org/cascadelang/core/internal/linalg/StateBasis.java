package org.cascadelang.core.internal.linalg;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A change of state, with its inverse up to rounding. */
public record StateBasis(Sparse toNew, Sparse toOld) {
    /** Returns the units of state that balance a matrix. */
    public static StateBasis balancing(Sparse matrix) {
        return units(Balance.scales(matrix));
    }

    /** Returns the states that count in these multiples of the old ones. */
    public static StateBasis units(double[] scales) {
        return new StateBasis(
                Sparse.diagonal(Arrays.stream(scales).map(scale -> 1 / scale).toArray()), Sparse.diagonal(scales));
    }

    /**
     * Returns the states in which the diagonal blocks of a storage are identities. Empty if rounding defeats that.
     *
     * @param owners the block of each state, in runs
     */
    public static Optional<StateBasis> whitening(Sparse storage, int[] owners) {
        Sparse.Builder toNew = new Sparse.Builder(owners.length, owners.length);
        Sparse.Builder toOld = new Sparse.Builder(owners.length, owners.length);
        int start = 0;
        for (int end = 1; end <= owners.length; end++) {
            if (end == owners.length || owners[end] != owners[start]) {
                DMatrixRMaj lower = Dense.root(
                        storage.select(IntStream.range(start, end).toArray()).dense());
                if (lower == null) {
                    return Optional.empty();
                }
                toNew.add(start, start, Dense.transpose(lower));
                toOld.add(start, start, Dense.transpose(Dense.lowerInverse(lower)));
                start = end;
            }
        }
        return Optional.of(new StateBasis(toNew.build(), toOld.build()));
    }
}
