package org.cascadelang.core.internal.refutation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.check.ExactPlant;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Units for the states of some subsystems that do not depend on those of the file. */
final class BalancedUnits {
    private BalancedUnits() {}

    /** Returns a power of two for each stacked state, balanced against the other states and the ports. */
    static double[] of(ExactPlant plant, List<Integer> members) {
        Map<Integer, Integer> starts = new HashMap<>();
        int n = 0;
        for (int i : members) {
            starts.put(i, n);
            n += plant.states(i);
        }
        int outside = n;
        Sparse.Builder graph = new Sparse.Builder(n + 1, n + 1);
        starts.forEach((i, top) -> {
            List<Integer> own = List.of(i);
            for (int j : Stream.concat(own.stream(), plant.drivers(own).stream())
                    .filter(starts::containsKey)
                    .toList()) {
                graph.add(top, starts.getOrDefault(j, 0), Rational.values(plant.flow(own, List.of(j))));
            }
            DMatrixRMaj bw = Rational.values(plant.stacked(own, Subsystem::bw));
            DMatrixRMaj c = Rational.values(plant.stacked(own, Subsystem::c));
            for (int k = 0; k < bw.numRows && plant.hasSupply(); k++) {
                graph.add(top + k, outside, Math.sqrt(Dense.rowSquares(bw, k)));
                graph.add(outside, top + k, Math.sqrt(Dense.columnSquares(c, k)));
            }
        });
        double[] scales = Balance.scales(graph.build());
        return Arrays.stream(scales, 0, n).map(scale -> scale / scales[outside]).toArray();
    }

    /**
     * Returns a power of two for each row of a dual matrix. A z has the inverse of its state's unit. A w or y is as large
     * as it takes to match z in the rate a, or if that is less, in the constant c.
     *
     * @param pivots the state that each z stands for
     */
    static double[] ofDualRows(double[] stateUnits, List<Integer> pivots, DMatrixRMaj rate, DMatrixRMaj constant) {
        int z = pivots.size();
        double[] units = new double[rate.numRows];
        Arrays.setAll(units, k -> k < z ? 1 / stateUnits[pivots.get(k)] : 1);
        DMatrixRMaj a = Dense.rowsScaled(units, rate);
        CommonOps_DDRM.multCols(a, stateUnits);
        DMatrixRMaj c = Dense.rowsScaled(units, constant);
        double pace = CommonOps_DDRM.elementMaxAbs(Dense.part(a, 0, 0, z, a.numCols));
        for (int k = z; k < units.length; k++) {
            double inA = (pace > 0 ? pace : 1) / Math.sqrt(Dense.rowSquares(a, k));
            double inC = CommonOps_DDRM.elementMaxAbs(Dense.part(c, 0, k, z, 1)) / Math.abs(c.get(k, k));
            double least = DoubleStream.of(inA, inC)
                    .filter(size -> size > 0 && Double.isFinite(size))
                    .min()
                    .orElse(1);
            units[k] = Math.scalb(1.0, Math.getExponent(least));
        }
        return units;
    }
}
