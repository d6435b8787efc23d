package org.cascadelang.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;

/**
 * Random networks with a local certificate. Each is built around the storage {@code z'z / 2}, with just enough damping
 * for its links; then known gains are taken out, and its states are mixed.
 */
final class Planted {
    private final Random random;
    private double actuated = 0.5;
    private double margin = 0.5;
    private int channels = 1;
    private int fewestStates = 1;
    private double peakGain;

    Planted(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    Planted actuated(double share) {
        actuated = share;
        return this;
    }

    /** A negative margin takes damping away. */
    Planted margin(double rate) {
        margin = rate;
        return this;
    }

    Planted channels(int count) {
        channels = count;
        return this;
    }

    Planted states(int fewest) {
        fewestStates = fewest;
        return this;
    }

    /** Returns the largest entry of the gains that were taken out. */
    double peakGain() {
        return peakGain;
    }

    Network chain(int size) {
        return graph(size, i -> i == 0 ? List.of() : List.of(i - 1));
    }

    Network ring(int size) {
        return graph(size, i -> i == 0 ? List.of() : i == size - 1 ? List.of(0, i - 1) : List.of(i - 1));
    }

    Network tree(int size) {
        return graph(size, i -> i == 0 ? List.of() : List.of(random.nextInt(i)));
    }

    Network star(int size) {
        return graph(size, i -> i == 0 ? List.of() : List.of(0));
    }

    Network mesh(int side) {
        return graph(
                side * side,
                i -> List.of(i % side > 0 ? i - 1 : -1, i - side).stream()
                        .filter(other -> other >= 0)
                        .toList());
    }

    private Network graph(int size, IntFunction<List<Integer>> earlier) {
        List<DMatrixRMaj> flows = new ArrayList<>();
        List<DMatrixRMaj> inputs = new ArrayList<>();
        List<DMatrixRMaj> mixes = new ArrayList<>();
        Network.Builder network = Network.builder("Planted");
        for (int i = 0; i < size; i++) {
            int fewest = Math.max(channels, fewestStates);
            int n = random.nextInt(fewest, fewest + 4);
            DMatrixRMaj f = draw(n, n);
            CommonOps_DDRM.subtractEquals(f, CommonOps_DDRM.transpose(f, null));
            CommonOps_DDRM.addEquals(f, -margin, CommonOps_DDRM.identity(n));
            flows.add(f);
            inputs.add(draw(n, channels));
            mixes.add(RandomMatrices_DDRM.symmetricWithEigenvalues(
                    n, random, random.doubles(n, 0.4, 2.5).toArray()));
            for (int j : earlier.apply(i)) {
                DMatrixRMaj there = draw(channels, flows.get(j).numRows);
                DMatrixRMaj back = draw(channels, n);
                network.couple("s" + i, "s" + j, matrix(times(there, mixes.get(j))));
                network.couple("s" + j, "s" + i, matrix(times(back, mixes.get(i))));
                DMatrixRMaj r = times(inputs.get(i), there);
                CommonOps_DDRM.multAddTransAB(back, inputs.get(j), r);
                // [R R' / t, R; R', t I] is positive semidefinite for every t, so either end may carry the link.
                double t = NormOps_DDRM.normF(r) * Math.exp(random.nextDouble(-2, 2));
                CommonOps_DDRM.multAddTransB(-0.5 / t, r, r, f);
                CommonOps_DDRM.addEquals(flows.get(j), -0.5 * t, CommonOps_DDRM.identity(r.numCols));
            }
        }
        for (int i = 0; i < size; i++) {
            network.add(hidden("s" + i, flows.get(i), inputs.get(i), mixes.get(i)));
        }
        return network.build();
    }

    /** With {@code z = mix x}. */
    private Subsystem hidden(String name, DMatrixRMaj f, DMatrixRMaj bv, DMatrixRMaj mix) {
        DMatrixRMaj unmix = mix.copy();
        CommonOps_DDRM.invert(unmix);
        DMatrixRMaj a = times(unmix, times(f, mix));
        DMatrixRMaj bw = draw(f.numRows, channels);
        DMatrixRMaj bu = draw(f.numRows, random.nextDouble() < actuated ? channels : 0);
        DMatrixRMaj k = draw(bu.numCols, f.numRows);
        CommonOps_DDRM.scale(4, k);
        peakGain = Math.max(peakGain, matrix(k).maxAbs());
        CommonOps_DDRM.multAdd(-1, bu, k, a);
        return Subsystem.builder(name, matrix(a))
                .couplingInput(matrix(times(unmix, bv)))
                .port(matrix(times(unmix, bw)), matrix(CommonOps_DDRM.multTransA(bw, mix, null)))
                .actuator(matrix(bu))
                .build();
    }

    /** Returns the same plant with every state, control and the time in units up to this many decades away. */
    Network inOtherUnits(Network network, double decades) {
        double time = Math.pow(10, random.nextDouble(-decades, decades));
        Map<String, DMatrixRMaj> perUnit = new HashMap<>();
        Network.Builder scaled = Network.builder(network.name()).design(network.design());
        for (Subsystem s : network.subsystems()) {
            DMatrixRMaj rows = units(s.states(), decades);
            DMatrixRMaj columns = rows.copy();
            for (int k = 0; k < s.states(); k++) {
                columns.set(k, k, 1 / rows.get(k, k));
            }
            perUnit.put(s.name(), columns);
            CommonOps_DDRM.scale(time, rows);
            scaled.add(Subsystem.builder(s.name(), matrix(times(rows, times(dense(s.a()), columns))))
                    .couplingInput(matrix(times(rows, dense(s.bv()))))
                    .port(matrix(times(rows, dense(s.bw()))), matrix(times(dense(s.c()), columns)))
                    .actuator(matrix(times(rows, times(dense(s.bu()), units(s.controls(), decades)))))
                    .build());
        }
        network.couplings()
                .forEach(term -> scaled.couple(
                        term.to(), term.from(), matrix(times(dense(term.h()), perUnit.get(term.from())))));
        return scaled.build();
    }

    private DMatrixRMaj units(int count, double decades) {
        return CommonOps_DDRM.diag(random.doubles(count, -decades, decades)
                .map(exponent -> Math.pow(10, exponent))
                .toArray());
    }

    private DMatrixRMaj draw(int rows, int columns) {
        return RandomMatrices_DDRM.rectangleGaussian(rows, columns, 0, 0.8, random);
    }

    private static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
        return CommonOps_DDRM.mult(left, right, null);
    }

    private static DMatrixRMaj dense(Matrix matrix) {
        return DMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.toRowMajor());
    }

    private static Matrix matrix(DMatrixRMaj dense) {
        return Matrix.rowMajor(dense.numRows, dense.numCols, dense.data);
    }
}
