package org.cascadelang.core.internal.synthesis;

import static org.cascadelang.core.internal.linalg.Dense.inner;
import static org.cascadelang.core.internal.linalg.Dense.minus;
import static org.cascadelang.core.internal.linalg.Dense.outer;
import static org.cascadelang.core.internal.linalg.Dense.plus;
import static org.cascadelang.core.internal.linalg.Dense.scaled;
import static org.cascadelang.core.internal.linalg.Dense.sideBySide;
import static org.cascadelang.core.internal.linalg.Dense.times;
import static org.cascadelang.core.internal.linalg.Dense.transpose;

import java.util.Optional;
import org.cascadelang.core.Design;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.SupplyRate;
import org.ejml.data.DMatrixRMaj;

/**
 * What a goal's supply rate asks of {@code X = inv(Q)}, once the worst disturbance is put in.
 *
 * @param match the equality from the disturbances that the supply does not weigh
 * @param out with {@code in} and {@code loss}: the port takes {@code (X out' + in)(X out' + in)' + loss} from X W X
 * @param exact false if a gain that is not convex in X was left out, so that infeasibility shows nothing
 */
public record PortInequality(PortEquality match, DMatrixRMaj out, DMatrixRMaj in, DMatrixRMaj loss, boolean exact) {
    /** A weight that has cancelled to this share of its terms counts as zero. */
    private static final double CANCELLED = 1e-12;

    /** Returns the one that asks nothing of this many states. */
    public static PortInequality none(int states) {
        return constant(PortEquality.none(states), new DMatrixRMaj(states, states));
    }

    /** Empty if no storage fits the port. */
    public static Optional<PortInequality> of(Subsystem subsystem, Design design) {
        int n = subsystem.states();
        Optional<SupplyRate> asked = Claim.of(design).supply();
        if (asked.isEmpty() || subsystem.ports() == 0) {
            return Optional.of(none(n));
        }
        DMatrixRMaj bw = Dense.of(subsystem.bw());
        DMatrixRMaj c = Dense.of(subsystem.c());
        SupplyRate supply = asked.get();
        if (supply.mixed() == 1 && supply.input() == 0 && subsystem.d().isZero()) {
            // X C' = Bw, which makes the output's share of the supply a constant.
            DMatrixRMaj loss = scaled(supply.output(), outer(bw, bw));
            return PortEquality.of(bw, c).map(match -> constant(match, loss));
        }
        return new PortSupply(bw, c, Dense.of(subsystem.d()), supply).port();
    }

    /** Returns whether it asks nothing, so that it leaves the scale of the storage open. */
    boolean isSilent() {
        return match.rank() == 0 && out.numRows == 0;
    }

    private static PortInequality constant(PortEquality match, DMatrixRMaj loss) {
        return new PortInequality(
                match, new DMatrixRMaj(0, loss.numRows), new DMatrixRMaj(loss.numRows, 0), loss, true);
    }

    /** Twice the supply, as {@code w'Rw + 2 x'C'Tw - weight x'C'Cx}. */
    private static final class PortSupply {
        private final DMatrixRMaj bw;
        private final DMatrixRMaj c;
        private final DMatrixRMaj t;
        private final DMatrixRMaj r;
        private final double[] sizes;
        private final double weight;

        /** Directions of w that R makes orthonormal, and those that it does not weigh. */
        private DMatrixRMaj weighed;

        private DMatrixRMaj unweighed;

        PortSupply(DMatrixRMaj bw, DMatrixRMaj c, DMatrixRMaj d, SupplyRate supply) {
            this.bw = bw;
            this.c = c;
            int p = d.numRows;
            double own = supply.input();
            double mixed = supply.mixed();
            weight = supply.output();
            t = minus(scaled(mixed, Dense.identity(p)), scaled(weight, d));
            r = plus(
                    scaled(own, Dense.identity(p)),
                    minus(scaled(mixed, Dense.plusTranspose(d)), scaled(weight, inner(d, d))));
            sizes = new double[p];
            for (int k = 0; k < p; k++) {
                sizes[k] = Math.abs(own)
                        + Math.abs(2 * d.get(k, k)) * mixed
                        + Math.abs(weight) * Dense.columnSquares(d, k);
            }
            weighed = new DMatrixRMaj(p, 0);
            unweighed = new DMatrixRMaj(p, 0);
        }

        Optional<PortInequality> port() {
            if (!splitDisturbances()) {
                return Optional.empty();
            }
            return PortEquality.of(times(bw, unweighed), inner(times(t, unweighed), c))
                    .map(match -> weight < 0 ? completedSquare(match) : sumOfSquares(match));
        }

        /** Returns false if R is not positive semidefinite. */
        private boolean splitDisturbances() {
            int p = r.numRows;
            for (int k = 0; k < p; k++) {
                DMatrixRMaj w = Dense.part(Dense.identity(p), 0, k, p, 1);
                w = minus(w, times(weighed, inner(weighed, times(r, w))));
                DMatrixRMaj image = times(r, w);
                double value = inner(w, image).get(0);
                if (value > CANCELLED * sizes[k]) {
                    weighed = sideBySide(weighed, scaled(1 / Math.sqrt(value), w));
                    continue;
                }
                for (int j = k; j < p; j++) {
                    if (!(Math.abs(image.get(j)) <= CANCELLED * Math.sqrt(sizes[j]) * Math.sqrt(sizes[k]))) {
                        return false;
                    }
                }
                unweighed = sideBySide(unweighed, w);
            }
            return true;
        }

        private PortInequality sumOfSquares(PortEquality match) {
            int n = bw.numRows;
            DMatrixRMaj out = inner(c, times(t, weighed));
            DMatrixRMaj in = scaled(-1, times(bw, weighed));
            if (weight > 0) {
                out = sideBySide(out, scaled(Math.sqrt(weight), transpose(c)));
                in = sideBySide(in, new DMatrixRMaj(n, c.numRows));
            }
            return new PortInequality(match, transpose(out), in, new DMatrixRMaj(n, n), weight >= 0);
        }

        /**
         * A negative output index gives something back. With {@code Y = X C'} the port takes {@code Y Z Y' - Y J - J'Y'
         * + Bw inv(R) Bw'}, which is convex if Z is positive on the part of Y that the equality leaves free.
         */
        private PortInequality completedSquare(PortEquality match) {
            DMatrixRMaj tied = times(t, unweighed);
            DMatrixRMaj free = Dense.complement(tied);
            DMatrixRMaj tw = times(t, weighed);
            DMatrixRMaj bww = times(bw, weighed);
            DMatrixRMaj z = plus(outer(tw, tw), scaled(weight, Dense.identity(t.numRows)));
            DMatrixRMaj tiedRoot = Dense.inverseRoot(inner(tied, tied));
            DMatrixRMaj zRoot = Dense.root(inner(free, times(z, free)));
            if (tiedRoot == null || zRoot == null) {
                return sumOfSquares(match);
            }
            DMatrixRMaj known = outer(times(times(bw, unweighed), inner(tiedRoot, tiedRoot)), tied);
            DMatrixRMaj j = outer(bww, tw);
            DMatrixRMaj in = outer(times(minus(times(known, z), j), free), Dense.lowerInverse(zRoot));
            DMatrixRMaj loss = plus(
                    minus(outer(times(known, z), known), Dense.plusTranspose(outer(known, j))),
                    minus(outer(bww, bww), outer(in, in)));
            return new PortInequality(match, inner(times(free, zRoot), c), in, loss, true);
        }
    }
}
