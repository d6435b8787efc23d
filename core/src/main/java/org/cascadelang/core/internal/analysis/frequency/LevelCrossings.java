package org.cascadelang.core.internal.analysis.frequency;

import java.util.stream.DoubleStream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.internal.analysis.frequency.FrequencyMeasure.Supply;
import org.cascadelang.core.internal.linalg.Balance;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.Complex_F64;

/**
 * The frequencies at which a supply is singular: the imaginary eigenvalues of its Hamiltonian pencil {@code M - s E}.
 *
 * <p>They are found as those of {@code inv(M - shift E) E}, which needs no inverse of D. A shift resolves some decades
 * around itself, so a stiff loop gets several.
 */
final class LevelCrossings {
    private static final double SHIFT_RATIO = 1e4;

    /** Generous, since a false crossing costs only one evaluation. */
    private static final double NEAR_AXIS = 0.02;

    private LevelCrossings() {}

    /** Returns, ascending, frequencies among which are all crossings. */
    static double[] of(TransferMatrix g, Supply supply, Monitor monitor) {
        Sparse m = pencil(g, supply);
        double span = g.fastest() / g.slowest();
        int shifts = 1 + (int) (Math.log(span) / Math.log(SHIFT_RATIO));
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 0; i < shifts; i++) {
            Cancellation.poll(monitor);
            // The odd factor keeps the shift off the mirror image of a pole.
            double shift = 1.0471 * g.slowest() * StrictMath.pow(span, (i + 0.5) / shifts);
            near(m, 2 * g.f.rows(), shift).forEach(found);
        }
        return found.build().sorted().toArray();
    }

    /** Returns M, for the state, the costate and w; E is the identity on the first two. */
    private static Sparse pencil(TransferMatrix g, Supply supply) {
        int n = g.f.rows();
        Sparse identity = Sparse.identity(g.ports());
        Sparse cross = g.c.transpose().times(g.d.times(supply.yy()).plus(identity.times(supply.wy())));
        Sparse corner = g.d.transpose()
                .times(g.d)
                .times(supply.yy())
                .plus(g.d.plusTranspose().times(supply.wy()))
                .plus(identity.times(supply.ww()));
        return new Sparse.Builder(2 * n + g.ports(), 2 * n + g.ports())
                .add(0, 0, g.f)
                .add(0, 2 * n, g.b)
                .add(n, 0, g.c.transpose().times(g.c).times(-supply.yy()))
                .add(n, n, g.f.transpose().times(-1))
                .add(n, 2 * n, cross.times(-1))
                .add(2 * n, 0, cross.transpose())
                .add(2 * n, n, g.b.transpose())
                .add(2 * n, 2 * n, corner)
                .build();
    }

    private static DoubleStream near(Sparse m, int dynamic, double shift) {
        Sparse shifted = new Sparse.Builder(m.rows(), m.rows())
                .add(0, 0, m.map((row, column, value) -> row < dynamic ? value / shift : value))
                .add(0, 0, Sparse.identity(dynamic).times(-1))
                .build();
        return Dense.inverse(shifted.similar(Balance.scales(shifted)).dense()).stream()
                .flatMap(inverse -> Spectrum.of(Sparse.of(Dense.part(inverse, 0, 0, dynamic, dynamic))).stream())
                .filter(mu -> mu.imaginary < 0)
                .map(mu -> new Complex_F64(1 + mu.real / mu.getMagnitude2(), -mu.imaginary / mu.getMagnitude2()))
                .filter(s -> Math.abs(s.real) <= NEAR_AXIS * s.imaginary)
                .mapToDouble(s -> s.imaginary * shift);
    }
}
