package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Residue;
import org.cascadelang.core.internal.refutation.arithmetic.Rounded;
import org.cascadelang.core.internal.refutation.arithmetic.Scalar;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;

/**
 * The power that is lost just after an impulse e at the ports. The state is then {@code x = Bw e}, and since
 * {@code Q x = C'e}, the loss depends on no storage. If {@code e'C Bu = 0}, it depends on no gain either:
 *
 * <pre>loss = -e'C F Bw e - decay e'C Bw e - outputIndex |C Bw e|^2</pre>
 */
final class ImpulseLosses {
    private static final double ROUNDING = 1e-15;

    private final FixedDynamics plant;
    private final DirectPorts ports;
    private final Cancellation cancellation;

    /** For each subsystem that has any, rows that span its impulses with {@code e'C Bu = 0}. */
    private final Map<Integer, ScalarMatrix<Rational>> impulses = new HashMap<>();

    private final int[] starts;
    private final QuadraticForm form;
    private final QuadraticForm energies;

    ImpulseLosses(FixedDynamics plant, DirectPorts ports, FoundObstructions found, Cancellation cancellation) {
        List<Integer> subsystems = IndexLists.where(plant.size(), i -> !found.isBlamed(i));
        this.plant = plant;
        this.ports = ports;
        this.cancellation = cancellation;
        starts = new int[plant.size() + 1];
        subsystems.forEach(i -> found.attempt(() -> findImpulses(i)));
        for (int i = 0; i < plant.size(); i++) {
            starts[i + 1] = starts[i] + (covers(i) ? impulses(i).rows() : 0);
        }
        form = new QuadraticForm(starts[plant.size()]);
        energies = new QuadraticForm(starts[plant.size()]);
        assemble(subsystems.stream().filter(this::covers).toList());
    }

    /** Returns whether the subsystem has a port that no free actuator drives directly. */
    boolean covers(int i) {
        return impulses.containsKey(i);
    }

    private ScalarMatrix<Rational> impulses(int i) {
        return Optional.ofNullable(impulses.get(i)).orElseThrow();
    }

    private void findImpulses(int i) {
        boolean free = plant.hasFreeActuator(i);
        if (ports.binding(i).isEmpty() || (free && unreached(i, Residue::of).rows() == 0)) {
            return;
        }
        ScalarMatrix<Rational> rows = free
                ? unreached(i, Rational::of)
                : ScalarMatrix.identity(ports.binding(i).size(), Rational::of);
        ScalarMatrix<Rational> factors = ScalarMatrix.identity(rows.rows(), Rational::of);
        ScalarMatrix<Rounded> energy =
                sides(i, rows.map(Rational::rounded, Rounded::of), Rounded::of).energy();
        for (int row = 0; row < rows.rows(); row++) {
            // Without denominators, a sum along a long run stays short. With unit energy, all losses are rates.
            Rational factor = Rational.of(1);
            for (int column = 0; column < rows.columns() && free; column++) {
                factor = factor.times(rows.get(row, column).times(factor).clearingFactor());
            }
            double size = factor.value() * Math.sqrt(energy.get(row, row).value());
            factors.set(row, row, factor.times(Rational.of(Math.scalb(1.0, -Math.getExponent(size)))));
        }
        if (rows.rows() > 0) {
            impulses.put(i, factors.times(rows));
        }
    }

    private <T extends Scalar<T>> ScalarMatrix<T> unreached(int i, DoubleFunction<T> arithmetic) {
        Subsystem subsystem = plant.subsystem(i);
        return ScalarMatrix.of(subsystem.c(), arithmetic)
                .pickRows(ports.binding(i))
                .times(ScalarMatrix.of(subsystem.bu(), arithmetic))
                .leftNullSpace();
    }

    /** Both forms hold twice their quantity, as a block plus its transpose. */
    private void assemble(List<Integer> set) {
        Map<Integer, Sides<Rounded>> sides = new HashMap<>();
        set.forEach(i -> sides.put(i, sides(i, impulses(i).map(Rational::rounded, Rounded::of), Rounded::of)));
        forEachLoss(set, sides, Rounded::of, (i, j, loss) -> {
            form.add(starts[i], starts[j], loss);
            form.add(starts[j], starts[i], loss.transpose());
        });
        sides.forEach(
                (i, own) -> energies.add(starts[i], starts[i], own.energy().plusTranspose()));
    }

    private <T extends Scalar<T>> void forEachLoss(
            List<Integer> set, Map<Integer, Sides<T>> sides, DoubleFunction<T> arithmetic, Blocks<T> visitor) {
        sides.forEach((i, own) -> {
            cancellation.run();
            for (int j : set.size() < plant.sources(i).size() ? set : plant.sources(i)) {
                Sides<T> other = sides.get(j);
                if (other != null) {
                    ScalarMatrix<T> f = plant.block(i, j, arithmetic);
                    if (i == j && !plant.isStrict()) {
                        plant.allowForNoise(i, f);
                    }
                    ScalarMatrix<T> growth = own.left().times(f).times(other.right());
                    visitor.accept(i, j, (i == j ? growth.plus(demand(i, own, arithmetic)) : growth).times(-1));
                }
            }
        });
    }

    private <T extends Scalar<T>> ScalarMatrix<T> demand(int i, Sides<T> own, DoubleFunction<T> arithmetic) {
        ScalarMatrix<T> y = ScalarMatrix.of(plant.subsystem(i).c(), arithmetic).times(own.right());
        return own.energy()
                .times(plant.design().decay())
                .plus(y.transpose().times(y).times(plant.design().outputIndex()));
    }

    private <T extends Scalar<T>> Sides<T> sides(int i, ScalarMatrix<T> rows, DoubleFunction<T> arithmetic) {
        Subsystem subsystem = plant.subsystem(i);
        return new Sides<>(
                rows.times(ScalarMatrix.of(subsystem.c(), arithmetic).pickRows(ports.binding(i))),
                ScalarMatrix.of(subsystem.bw(), arithmetic)
                        .pickColumns(ports.binding(i))
                        .times(rows.transpose()));
    }

    /** Returns whether the set may have an impulse with too small a loss: clearly so, or else within rounding. */
    boolean isSuspect(List<Integer> set, boolean clearly) {
        return descent(set, clearly).isPresent();
    }

    private Optional<double[]> descent(List<Integer> set, boolean clearly) {
        return form.descent(unknowns(set), clearly ? 2 * plant.margin() : -ROUNDING, cancellation);
    }

    private List<Integer> unknowns(List<Integer> set) {
        List<Integer> unknowns = new ArrayList<>();
        for (int i : set) {
            for (int unknown = starts[i]; unknown < starts[i + 1]; unknown++) {
                unknowns.add(unknown);
            }
        }
        return unknowns;
    }

    /** Returns an impulse at these subsystems whose loss, computed exactly, rules the goal out. */
    Optional<Impulse> prove(List<Integer> set) {
        Optional<Impulse> clear = descent(set, true).flatMap(direction -> confirm(set, direction));
        return clear.isPresent() || !plant.isStrict()
                ? clear
                : descent(set, false)
                        .flatMap(direction -> confirm(set, direction).or(() -> confirm(set, rounded(direction))));
    }

    /** On the boundary only the exact direction will do, and that is often a simple one, such as all ones. */
    private static double[] rounded(double[] direction) {
        return Arrays.stream(direction).map(entry -> (float) entry).toArray();
    }

    private Optional<Impulse> confirm(List<Integer> set, double[] direction) {
        Map<Integer, Sides<Rational>> sides = new HashMap<>();
        List<String> outputs = new ArrayList<>();
        Map<Integer, ScalarMatrix<Rational>> atPorts = new LinkedHashMap<>();
        double energy = 0;
        int next = 0;
        for (int i : set) {
            ScalarMatrix<Rational> weights = new ScalarMatrix<>(1, impulses(i).rows(), Rational::of);
            for (int k = 0; k < weights.columns(); k++) {
                weights.set(0, k, Rational.of(direction[next++]));
            }
            ScalarMatrix<Rational> e = weights.times(impulses(i));
            Sides<Rational> own = sides(i, e, Rational::of);
            sides.put(i, own);
            atPorts.put(
                    i,
                    e.times(ScalarMatrix.identity(plant.subsystem(i).ports(), Rational::of)
                            .pickRows(ports.binding(i))));
            energy += own.energy().get(0, 0).value();
            for (int k = 0; k < e.columns(); k++) {
                if (!e.get(0, k).isZero()) {
                    outputs.add(
                            plant.subsystem(i).signals().output(ports.binding(i).get(k)));
                }
            }
        }
        ScalarMatrix<Rational> sum = new ScalarMatrix<>(1, 1, Rational::of);
        forEachLoss(set, sides, Rational::of, (i, j, loss) -> sum.add(0, 0, loss));
        Rational gain = sum.get(0, 0).negated();
        boolean proves = plant.isStrict() ? gain.signum() >= 0 : gain.rounded().isPositive(plant.margin());
        double shortfall = gain.rounded().isPositive(ROUNDING) ? gain.value() / energy : 0;
        return proves
                ? Optional.of(new Impulse(
                        outputs.stream().distinct().toList(),
                        shortfall,
                        isFedByCouplings(sides, gain),
                        new Witness.PortImpulse(atPorts)))
                : Optional.empty();
    }

    /** A coupling that only fails to damp a motion, as a resistor does between equal voltages, is not at fault. */
    private boolean isFedByCouplings(Map<Integer, Sides<Rational>> sides, Rational excess) {
        ScalarMatrix<Rational> demanded = new ScalarMatrix<>(1, 1, Rational::of);
        ScalarMatrix<Rational> ownGrowth = new ScalarMatrix<>(1, 1, Rational::of);
        sides.forEach((i, own) -> {
            demanded.add(0, 0, demand(i, own, Rational::of));
            ownGrowth.add(0, 0, own.left().times(plant.uncoupled(i)).times(own.right()));
        });
        return excess.minus(demanded.get(0, 0)).rounded().isPositive(ROUNDING)
                && ownGrowth.get(0, 0).signum() <= 0;
    }

    /** Returns the damping, as a rate, that each port of the set lacks for its worst impulse. */
    double worstShortfall(List<Integer> set, Impulse known) {
        double low = known.shortfall();
        List<Integer> unknowns = unknowns(set);
        if (low == 0 || unknowns.size() == 1) {
            return low;
        }
        double high = low;
        do {
            high *= 1e3;
        } while (Double.isFinite(high) && !form.isPositiveWith(energies, high, unknowns, cancellation));
        while (Double.isFinite(high) && high > low * (1 + 1e-5)) {
            double middle = low * Math.sqrt(high / low);
            if (form.isPositiveWith(energies, middle, unknowns, cancellation)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return low;
    }

    /**
     * An impulse that rules the goal out.
     *
     * @param outputs the names of the outputs at whose ports it strikes
     * @param shortfall the damping that it lacks, as a rate; 0 on the boundary
     */
    record Impulse(List<String> outputs, double shortfall, boolean isFedByCouplings, Witness witness) {}

    /** {@code E C} and {@code Bw E'}, for impulses that are the rows of E. */
    private record Sides<T extends Scalar<T>>(ScalarMatrix<T> left, ScalarMatrix<T> right) {
        ScalarMatrix<T> energy() {
            return left.times(right);
        }
    }

    @FunctionalInterface
    private interface Blocks<T extends Scalar<T>> {
        void accept(int i, int j, ScalarMatrix<T> block);
    }
}
