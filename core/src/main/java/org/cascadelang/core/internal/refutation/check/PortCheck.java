package org.cascadelang.core.internal.refutation.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;

/** Verifies the witnesses that need no storage, since the ports alone settle what it does. */
record PortCheck(ExactPlant plant) {
    /** At x = 0 the storage does not change and {@code y = D w}, so the supply must not be negative. */
    boolean holds(Witness.NegativeSupply witness) {
        ScalarMatrix<Rational> w = witness.w();
        ScalarMatrix<Rational> y = w.times(
                ExactPlant.exact(plant.subsystem(witness.subsystem()).d()).transpose());
        Rational supply = plant.inputWeight()
                .times(w.dot(w))
                .plus(plant.mixedWeight().times(w.dot(y.times(2))))
                .minus(plant.outputWeight().times(y.dot(y)));
        return supply.signum() < 0;
    }

    /** With {@code x = Bw e} and {@code z = C'e = Q x}, the products {@code z'x} are those of a positive definite Q. */
    boolean holds(Witness.PortMismatch witness) {
        int i = witness.subsystem();
        ScalarMatrix<Rational> x = state(i, witness.mixes());
        ScalarMatrix<Rational> z = costate(i, witness.mixes());
        ScalarMatrix<Rational> energy = z.times(x.transpose());
        boolean isContradicted = !energy.minus(energy.transpose()).isZero();
        for (int k = 0; k < energy.rows(); k++) {
            boolean isIdle =
                    x.pickRows(List.of(k)).isZero() && z.pickRows(List.of(k)).isZero();
            isContradicted |= !isIdle && energy.get(k, k).signum() <= 0;
        }
        return isContradicted && isDirect(i, witness.mixes());
    }

    /** There, {@code z'F x + decay z'x + outputIndex y'y} must not be positive, and no gain changes it if z'Bu = 0. */
    boolean holds(Witness.PortImpulse witness) {
        Rational excess = Rational.of(0);
        boolean moves = false;
        for (Map.Entry<Integer, ScalarMatrix<Rational>> impulse :
                witness.impulses().entrySet()) {
            int i = impulse.getKey();
            ScalarMatrix<Rational> x = state(i, impulse.getValue());
            ScalarMatrix<Rational> z = costate(i, impulse.getValue());
            if (!isDirect(i, impulse.getValue())
                    || !z.times(plant.freeActuators(List.of(i))).isZero()) {
                return false;
            }
            ScalarMatrix<Rational> y =
                    x.times(ExactPlant.exact(plant.subsystem(i).c()).transpose());
            excess = excess.plus(z.times(plant.decay()).dot(x))
                    .plus(plant.outputWeight().times(y.times(0.5).dot(y)));
            for (Map.Entry<Integer, ScalarMatrix<Rational>> source :
                    sources(i, witness).entrySet()) {
                int j = source.getKey();
                excess =
                        excess.plus(z.times(plant.flow(i, j, ExactPlant::exact)).dot(state(j, source.getValue())));
            }
            moves |= !x.isZero();
        }
        return excess.signum() > 0 || (excess.isZero() && moves && plant.isStrict());
    }

    /** Returns the impulses at a subsystem and at those that drive it. */
    private Map<Integer, ScalarMatrix<Rational>> sources(int i, Witness.PortImpulse witness) {
        Map<Integer, ScalarMatrix<Rational>> all = witness.impulses();
        return (all.size() <= 2
                        ? all.keySet().stream()
                        : Stream.concat(Stream.of(i), plant.drivers(List.of(i)).stream()))
                .filter(all::containsKey)
                .collect(Collectors.toMap(j -> j, all::get));
    }

    private ScalarMatrix<Rational> state(int i, ScalarMatrix<Rational> mixes) {
        return mixes.times(ExactPlant.exact(plant.subsystem(i).bw()).transpose());
    }

    private ScalarMatrix<Rational> costate(int i, ScalarMatrix<Rational> mixes) {
        return mixes.times(ExactPlant.exact(plant.subsystem(i).c()));
    }

    private boolean isDirect(int i, ScalarMatrix<Rational> mixes) {
        return mixes.usedColumns().stream().allMatch(port -> plant.isDirect(i, port));
    }
}
