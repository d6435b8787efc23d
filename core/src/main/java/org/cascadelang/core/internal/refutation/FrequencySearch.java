package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.check.ExactPlant;
import org.cascadelang.core.internal.refutation.check.SystemPencil;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRPDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * Looks for one frequency, or one zero on the right, at which no feedback meets the goal. Complex rows are kept as their
 * real part followed by their imaginary part, and everything is in balanced units.
 */
final class FrequencySearch {
    /** The row u that comes nearest to a witness at s. It is one if its excess, as a share of its terms, is positive. Trials are ranked by their promise, which is the same as a share of the whole form. */
    private record Trial(Complex_F64 s, double excess, double promise, DMatrixRMaj u) {}

    /** The multiplications that all trials together may take, and the limits on their number. */
    private static final double WORK = 3e9;

    private static final int FEWEST_TRIALS = 10;
    private static final int MOST_TRIALS = 120;
    private static final int REFINEMENTS = 12;

    /** A smaller excess could be rounding in the plant. */
    private static final double CLEAR = 1e-9;

    private static final double AMPLE = 1e-5;

    private final List<Integer> members;
    private final Cancellation cancellation;
    private final int n;
    private final int ports;
    private final DMatrixRMaj p;
    private final DMatrixRMaj constant;
    private final DMatrixRMaj floor;
    private final double[] rowUnits;
    private final double[] columnUnits;
    private final List<Complex_F64> poles;

    FrequencySearch(ExactPlant plant, List<Integer> members, Cancellation cancellation) {
        this.members = members;
        this.cancellation = cancellation;
        SystemPencil pencil = SystemPencil.of(plant, members);
        n = pencil.states();
        ports = plant.stacked(members, Subsystem::c).rows();
        p = Rational.values(pencil.p());
        double[] states = BalancedUnits.of(plant, members);
        rowUnits = BalancedUnits.ofDualRows(
                states, IndexLists.upTo(n), Dense.part(p, 0, 0, p.numRows, n), Rational.values(pencil.constant()));
        constant = Dense.congruent(rowUnits, Rational.values(pencil.constant()));
        floor = Dense.congruent(rowUnits, Rational.values(pencil.floor()));
        CommonOps_DDRM.multRows(rowUnits, p);
        poles = Spectrum.of(Sparse.of(
                Rational.values(pencil.p().pickRows(IndexLists.upTo(n)).pickColumns(IndexLists.upTo(n)))));
        columnUnits = new double[p.numCols];
        Arrays.setAll(
                columnUnits,
                j -> j < n
                        ? states[j]
                        : Math.scalb(1.0, Math.getExponent(pace() / Math.sqrt(Dense.columnSquares(p, j)))));
        CommonOps_DDRM.multCols(p, columnUnits);
    }

    private double pace() {
        double radius = Spectrum.radius(poles);
        return radius > 0 ? radius : 1;
    }

    /** With more outputs than inputs, some output is beyond them at every frequency. With as many, only at a zero. */
    Optional<Witness> find() {
        int inputs = p.numCols - n;
        if (ports == 0 || ports < inputs) {
            return Optional.empty();
        }
        Optional<Trial> best = ports > inputs
                ? sweep().filter(trial -> trial.excess() > CLEAR).or(this::onRealAxis)
                : best(zeros().stream().map(s -> at(s, true)));
        return best.filter(trial -> trial.excess() > CLEAR).flatMap(trial -> enclose(trial, ports == inputs));
    }

    /** Returns the first trial whose excess is ample, or else the best. */
    private static Optional<Trial> best(Stream<Optional<Trial>> trials) {
        List<Trial> weak = new ArrayList<>();
        return trials.flatMap(Optional::stream)
                .peek(weak::add)
                .filter(trial -> trial.excess() > AMPLE)
                .findFirst()
                .or(() -> weak.stream().max(Comparator.comparingDouble(Trial::promise)));
    }

    private int trials() {
        return (int) Math.max(FEWEST_TRIALS, Math.min(MOST_TRIALS, WORK / Math.pow(2.0 * p.numRows, 3)));
    }

    /** Tries the sharpest resonances and a logarithmic grid, and climbs from the best of them. */
    private Optional<Trial> sweep() {
        double slowest = poles.stream()
                .mapToDouble(Complex_F64::getMagnitude)
                .filter(size -> size > 0)
                .min()
                .orElse(1);
        double step = Math.pow(1e4 * pace() / slowest, 1.0 / trials());
        Stream<Double> grid =
                Stream.iterate(slowest / 100, omega -> omega * step).limit(trials() + 1);
        Stream<Double> resonances = poles.stream()
                .filter(pole -> pole.imaginary > 0)
                .sorted(Comparator.comparingDouble(pole -> Math.abs(pole.real) / pole.imaginary))
                .limit(trials() / 3)
                .flatMap(pole -> Stream.of(pole.imaginary, pole.imaginary + pole.real, pole.imaginary - pole.real));
        Optional<Trial> best = best(
                Stream.concat(Stream.of(0.0), Stream.concat(grid, resonances)).map(this::atFrequency));
        double reach = Math.sqrt(step);
        for (int round = 0;
                round < REFINEMENTS && best.isPresent() && best.get().excess() <= CLEAR;
                round++) {
            double omega = best.get().s().imaginary;
            best = best(Stream.of(best, atFrequency(omega * reach), atFrequency(omega / reach)));
            reach = Math.sqrt(reach);
        }
        return best;
    }

    /** A direct port can fail on a growing motion alone. */
    private Optional<Trial> onRealAxis() {
        int count = CommonOps_DDRM.elementMaxAbs(floor) > 0 ? FEWEST_TRIALS : 0;
        return best(Stream.iterate(64 * pace(), rate -> rate / 3)
                .limit(count)
                .map(rate -> at(new Complex_F64(rate, 0), false)));
    }

    private Optional<Trial> atFrequency(double omega) {
        return at(new Complex_F64(0, omega), false);
    }

    /** The zeros on the right, from the eigenvalues {@code 1 / (s - shift)} of the inverted system matrix. */
    private List<Complex_F64> zeros() {
        double shift = -pace() / Math.PI;
        DMatrixRMaj system = Dense.part(p, 0, 0, n, p.numCols);
        system.reshape(p.numCols, p.numCols, true);
        // Of w and y, either alone brings in the outputs; y is last, and is there unless the supply has only w'y.
        CommonOps_DDRM.insert(Dense.part(p, p.numRows - ports, 0, ports, p.numCols), system, n, 0);
        for (int k = 0; k < n; k++) {
            system.add(k, k, -shift);
        }
        if (!CommonOps_DDRM.invert(system) || !Dense.isFinite(system)) {
            return List.of();
        }
        return Spectrum.of(Sparse.of(Dense.part(system, 0, 0, n, n))).stream()
                .filter(value -> value.imaginary >= 0 && value.getMagnitude() * pace() > CLEAR)
                .map(value -> new Complex_F64(1, 0).divide(value).plus(new Complex_F64(shift, 0)))
                .filter(s -> s.real > 0)
                .limit(trials())
                .toList();
    }

    private Optional<Trial> at(Complex_F64 s, boolean isZero) {
        cancellation.run();
        int free = p.numRows - n;
        DMatrixRMaj z = new DMatrixRMaj(2 * n, 2 * free);
        if (!CommonOps_DDRM.solve(
                        Dense.transpose(shifted(Dense.part(p, 0, 0, n, n), s)),
                        Dense.transpose(twice(Dense.part(p, n, 0, free, n))),
                        z)
                || !Dense.isFinite(z)) {
            return Optional.empty();
        }
        // Each row is a solution of a = s z, for one real or imaginary unit of w or y.
        DMatrixRMaj solutions = new DMatrixRMaj(2 * free, 2 * p.numRows);
        for (int half = 0; half < 2; half++) {
            Dense.addAt(
                    solutions,
                    0,
                    half * p.numRows,
                    Dense.scaled(-1, Dense.transpose(Dense.part(z, half * n, 0, n, 2 * free))));
            Dense.addAt(solutions, half * free, half * p.numRows + n, Dense.identity(free));
        }
        int inputs = p.numCols - n;
        if (inputs > 0) {
            DMatrixRMaj onInputs = Dense.times(solutions, twice(Dense.part(p, 0, n, p.numRows, inputs)));
            solutions = Dense.times(leastSingularRows(onInputs, 2 * (free - inputs + (isZero ? 1 : 0))), solutions);
        }
        DMatrixRMaj excess = twice(Dense.plus(constant, Dense.scaled(2 * s.real, floor)));
        DMatrixRMaj form = Dense.outer(Dense.times(solutions, excess), solutions);
        double size = NormOps_DDRM.normF(form);
        if (!(size > 0 && Double.isFinite(size))) {
            return Optional.empty();
        }
        // The top eigenvector of S is the least singular vector of the positive matrix 2 I - S / |S|.
        DMatrixRMaj top = leastSingularRows(
                Dense.minus(
                        Dense.scaled(2, Dense.identity(form.numRows)),
                        Dense.scaled(0.5 / size, Dense.plusTranspose(form))),
                1);
        DMatrixRMaj u = Dense.times(top, solutions);
        double terms = valueOn(Dense.abs(u), Dense.abs(excess));
        return Optional.of(new Trial(s, terms > 0 ? valueOn(u, excess) / terms : 0, valueOn(top, form) / size, u));
    }

    private static double valueOn(DMatrixRMaj row, DMatrixRMaj form) {
        return Dense.outer(Dense.times(row, form), row).get(0);
    }

    private static DMatrixRMaj leastSingularRows(DMatrixRMaj matrix, int count) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, false, false);
        if (!svd.decompose(matrix.copy())) {
            throw new ArithmeticException("no singular values");
        }
        DMatrixRMaj rows = svd.getU(null, true);
        SingularOps_DDRM.descendingOrder(
                rows, true, svd.getSingularValues(), svd.numberOfSingularValues(), null, false);
        return Dense.part(rows, rows.numRows - count, 0, count, rows.numCols);
    }

    /** Chooses the variables that solve the equations best, and a box for them that is well above their rounding. */
    private Optional<Witness> enclose(Trial trial, boolean movesS) {
        int variables = 2 * p.numRows + 2;
        DMatrixRMaj jacobian = new DMatrixRMaj(variables, 2 * p.numCols);
        DMatrixRMaj linear = shifted(p, trial.s());
        Dense.addAt(jacobian, 0, 0, linear);
        double unitOfS = Math.scalb(1.0, Math.getExponent(pace()));
        for (int j = 0; j < n && movesS; j++) {
            double real = unitOfS * trial.u().get(j);
            double imaginary = unitOfS * trial.u().get(p.numRows + j);
            jacobian.set(variables - 2, j, -real);
            jacobian.set(variables - 2, p.numCols + j, -imaginary);
            jacobian.set(variables - 1, j, imaginary);
            jacobian.set(variables - 1, p.numCols + j, -real);
        }
        QRPDecomposition_F64<DMatrixRMaj> qr = DecompositionFactory_DDRM.qrp(jacobian.numCols, variables);
        if (!qr.decompose(Dense.transpose(jacobian))) {
            return Optional.empty();
        }
        int[] moving =
                Arrays.stream(qr.getColPivots(), 0, jacobian.numCols).sorted().toArray();
        DMatrixRMaj inverse = CommonOps_DDRM.extract(
                jacobian,
                moving,
                moving.length,
                IntStream.range(0, moving.length).toArray(),
                moving.length,
                null);
        if (!CommonOps_DDRM.invert(inverse)) {
            return Optional.empty();
        }
        DMatrixRMaj doubt = Dense.plus(
                Dense.abs(Dense.times(trial.u(), linear)),
                Dense.scaled(0x1p-50 * variables, Dense.times(Dense.abs(trial.u()), Dense.abs(linear))));
        DMatrixRMaj errors = Dense.times(doubt, Dense.abs(inverse));
        double floor = CLEAR * CommonOps_DDRM.elementMax(errors) + Double.MIN_NORMAL;

        DMatrixRMaj point = Dense.sideBySide(
                trial.u(), new DMatrixRMaj(1, 2, true, trial.s().real / unitOfS, trial.s().imaginary / unitOfS));
        DMatrixRMaj radii = new DMatrixRMaj(1, variables);
        double[] units = DoubleStream.concat(Arrays.stream(twice(rowUnits)), DoubleStream.of(unitOfS, unitOfS))
                .toArray();
        for (int at = 0; at < moving.length; at++) {
            radii.set(moving[at], (4 * errors.get(at) + floor) * units[moving[at]]);
        }
        CommonOps_DDRM.multCols(point, units);
        CommonOps_DDRM.multRows(twice(columnUnits), inverse);
        CommonOps_DDRM.multCols(
                inverse, Arrays.stream(moving).mapToDouble(k -> units[k]).toArray());
        return Stream.of(point, radii, inverse).allMatch(Dense::isFinite)
                ? Optional.of(new Witness.PencilPoint(
                        members, Dense.toMatrix(point), Dense.toMatrix(radii), Dense.toMatrix(inverse)))
                : Optional.empty();
    }

    /** Returns the real form of a matrix less s on the diagonal of its states. */
    private DMatrixRMaj shifted(DMatrixRMaj matrix, Complex_F64 s) {
        DMatrixRMaj both = twice(matrix);
        for (int k = 0; k < n; k++) {
            both.add(k, k, -s.real);
            both.add(matrix.numRows + k, matrix.numCols + k, -s.real);
            both.add(k, matrix.numCols + k, -s.imaginary);
            both.add(matrix.numRows + k, k, s.imaginary);
        }
        return both;
    }

    private static DMatrixRMaj twice(DMatrixRMaj real) {
        DMatrixRMaj both = new DMatrixRMaj(2 * real.numRows, 2 * real.numCols);
        Dense.addAt(both, 0, 0, real);
        Dense.addAt(both, real.numRows, real.numCols, real);
        return both;
    }

    private static double[] twice(double[] units) {
        return DoubleStream.concat(Arrays.stream(units), Arrays.stream(units)).toArray();
    }
}
