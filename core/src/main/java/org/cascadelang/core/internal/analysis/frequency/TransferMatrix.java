package org.cascadelang.core.internal.analysis.frequency;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Ordering;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.SparseLu;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The closed loop's transfer matrix {@code G(s) = C inv(s I - F) B + D}. A complex entry {@code a + j b} is the real
 * block {@code [a, -b; b, a]}, which keeps sums, products, inverses and the eigenvalues of Hermitian matrices.
 */
final class TransferMatrix {
    private static final double PERTURBATION = 4e-15;

    final Sparse f;
    final Sparse b;
    final Sparse c;
    final Sparse d;
    private final Sparse termSizes;
    private final List<Pole> poles;

    private TransferMatrix(Sparse f, Sparse b, Sparse c, Sparse d, Sparse termSizes, List<Pole> poles) {
        this.f = f;
        this.b = b;
        this.c = c;
        this.d = d;
        this.termSizes = termSizes;
        this.poles = poles;
    }

    static TransferMatrix of(Network network, List<Gain> gains) {
        ClosedLoop loop = ClosedLoop.of(network, gains).balanced();

        int[] order = Ordering.of(loop.f(), loop.layout().stateOwners());
        Sparse pick = Sparse.picking(order, order.length);
        Sparse sizes = loop.a().abs().plus(loop.bu().abs().times(loop.k().abs()));
        return new TransferMatrix(
                loop.f().select(order),
                pick.times(loop.bw()),
                loop.c().times(pick.transpose()),
                loop.d(),
                sizes.select(order),
                Poles.ofNetworkOrEach(network, gains));
    }

    int ports() {
        return d.rows();
    }

    List<Pole> poles() {
        return poles;
    }

    /** Returns the modulus of the fastest pole; 1 if all are at the origin. */
    double fastest() {
        return poles.stream()
                .mapToDouble(Pole::modulus)
                .filter(rate -> rate > 0)
                .max()
                .orElse(1);
    }

    /** Returns the modulus of the slowest pole that is not at the origin. */
    double slowest() {
        double fastest = fastest();
        return poles.stream()
                .mapToDouble(Pole::modulus)
                .filter(rate -> rate > 1e-14 * fastest)
                .min()
                .orElse(fastest);
    }

    boolean grows() {
        return Poles.grow(poles);
    }

    /** Returns whether the loop is unstable under the further feedback {@code w = -gain y}. */
    boolean growsUnder(double gain) {
        DMatrixRMaj law = Sparse.identity(ports()).times(1 / gain).plus(d).dense();
        return Dense.inverse(law)
                .map(inverse ->
                        Poles.grow(Poles.of(f.minus(b.times(Sparse.of(inverse)).times(c)))))
                .orElse(true);
    }

    /** Returns {@code V G V'} for a V with orthonormal rows. */
    TransferMatrix through(Sparse v) {
        Sparse back = v.transpose();
        return new TransferMatrix(f, b.times(back), v.times(c), v.times(d).times(back), termSizes, poles);
    }

    /** Returns the loop with its data off by some rounding errors. What that changes is noise. */
    TransferMatrix perturbed(long seed) {
        Random random = new Random(seed);
        Sparse.Mapping error = (row, column, value) -> value * PERTURBATION * random.nextGaussian();
        return new TransferMatrix(
                f.plus(termSizes.map(error)),
                b.plus(b.map(error)),
                c.plus(c.map(error)),
                d.plus(d.map(error)),
                termSizes,
                poles);
    }

    /** Returns {@code G(j frequency)}, for a frequency from 0 to infinity. Empty at a pole. */
    Optional<DMatrixRMaj> at(double frequency) {
        DMatrixRMaj feedthrough = complex(d).dense();
        if (Double.isInfinite(frequency)) {
            return Optional.of(feedthrough);
        }
        Sparse.Builder shifted = new Sparse.Builder(2 * f.rows(), 2 * f.rows()).add(0, 0, complex(f.times(-1)));
        IntStream.range(0, f.rows())
                .forEach(i -> shifted.add(2 * i, 2 * i + 1, -frequency).add(2 * i + 1, 2 * i, frequency));
        Sparse.Builder inputs = new Sparse.Builder(2 * f.rows(), ports());
        b.forEach((row, column, value) -> inputs.add(2 * row, column, value));
        return SparseLu.of(shifted.build())
                .map(lu -> added(complex(c).times(lu.solve(inputs.build().dense())), feedthrough))
                .filter(g -> !MatrixFeatures_DDRM.hasUncountable(g));
    }

    /** Adds a complex matrix that is given by the first column of each block. */
    private static DMatrixRMaj added(DMatrixRMaj parts, DMatrixRMaj sum) {
        for (int row = 0; row < parts.numRows; row += 2) {
            for (int column = 0; column < parts.numCols; column++) {
                sum.add(row, 2 * column, parts.get(row, column));
                sum.add(row + 1, 2 * column + 1, parts.get(row, column));
                sum.add(row + 1, 2 * column, parts.get(row + 1, column));
                sum.add(row, 2 * column + 1, -parts.get(row + 1, column));
            }
        }
        return sum;
    }

    static Sparse complex(Sparse real) {
        Sparse.Builder blocks = new Sparse.Builder(2 * real.rows(), 2 * real.columns());
        real.forEach(
                (row, column, value) -> blocks.add(2 * row, 2 * column, value).add(2 * row + 1, 2 * column + 1, value));
        return blocks.build();
    }
}
