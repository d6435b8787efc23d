package org.cascadelang.core.internal.compensator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Lock;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Exponential;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.ejml.data.DMatrixRMaj;

/**
 * The form of a law that runs once a period. A controller's states move as they would if all that it reads, and its
 * own control, were held for that time. So an integral adds {@code period (Cr x - r)}, and every rest stays a rest.
 */
public final class Discretisation {
    private Discretisation() {}

    /** Returns the law with its sampled gains. Those of a lock for this period are kept. Empty if a gain overflows. */
    public static Optional<ControlLaw> of(Network network, ControlLaw law) {
        if (!law.hasStates() || network.design().period().isEmpty()) {
            return Optional.of(law);
        }
        Lock lock = network.lock();
        Map<String, List<Gain>> rows = law.gains().stream().collect(Collectors.groupingBy(Gain::to));
        Map<List<String>, Matrix> locked = new HashMap<>();
        lock.sampledGains().stream()
                .filter(gain -> lock.pins(gain.to()))
                .forEach(gain -> locked.put(List.of(gain.to(), gain.from()), gain.k()));
        List<Gain> sampled = new ArrayList<>();
        Map<String, ControllerStates> states = new HashMap<>(law.states());
        for (Subsystem own : network.subsystems()) {
            List<Gain> row = rows.getOrDefault(own.name(), List.of());
            ControllerStates continuous = law.states().get(own.name());
            if (continuous == null || (lock.pins(own.name()) && lock.period().isPresent())) {
                row.forEach(gain -> sampled.add(new Gain(
                        gain.to(),
                        gain.from(),
                        Blocks.resized(
                                locked.getOrDefault(List.of(gain.to(), gain.from()), gain.k()),
                                gain.k().rows(),
                                gain.k().columns()))));
                continue;
            }
            DMatrixRMaj hold =
                    hold(own, continuous, row, network.design().period().getAsDouble());
            List<DMatrixRMaj> blocks =
                    row.stream().map(gain -> sampled(own, gain, hold)).toList();
            DMatrixRMaj fromControl = Products.of(hold, Dense.of(continuous.fromControl()));
            if (!Dense.isFinite(fromControl) || !blocks.stream().allMatch(Dense::isFinite)) {
                return Optional.empty();
            }
            IntStream.range(0, row.size())
                    .forEach(j -> sampled.add(new Gain(own.name(), row.get(j).from(), Dense.toMatrix(blocks.get(j)))));
            states.put(
                    own.name(),
                    new ControllerStates(
                            continuous.integrals(),
                            continuous.estimates(),
                            continuous.fromControl(),
                            Dense.toMatrix(fromControl)));
        }
        return Optional.of(new ControlLaw(law.gains(), sampled, states));
    }

    /** Returns the integral of {@code exp(E t)} over a period, where E is how the states drive themselves at a fixed control. */
    private static DMatrixRMaj hold(Subsystem own, ControllerStates states, List<Gain> row, double period) {
        int size = states.size();
        DMatrixRMaj e = new DMatrixRMaj(size, size);
        for (Gain gain : row) {
            if (gain.from().equals(own.name())) {
                DMatrixRMaj control = Dense.of(Blocks.part(gain.k(), 0, own.measurements(), own.controls(), size));
                e = Dense.minus(
                        Dense.of(Blocks.part(gain.k(), own.controls(), own.measurements(), size, size)),
                        Dense.times(Dense.of(states.fromControl()), control));
            }
        }
        int first = states.integrals();
        int estimates = states.estimates();
        DMatrixRMaj hold = new DMatrixRMaj(size, size);
        Dense.addAt(hold, 0, 0, Dense.scaled(period, Dense.identity(first)));
        if (estimates > 0) {
            DMatrixRMaj step = Exponential.minusIdentity(
                    Sparse.of(Dense.part(e, first, first, estimates, estimates)), Sparse.identity(estimates), period);
            Dense.addAt(hold, first, first, Dense.part(step, 0, estimates, estimates, estimates));
        }
        return hold;
    }

    /** {@code c(k+1) = c + hold dc/dt}. */
    private static DMatrixRMaj sampled(Subsystem own, Gain gain, DMatrixRMaj hold) {
        Matrix k = gain.k();
        DMatrixRMaj block =
                Dense.of(Blocks.resized(Blocks.resized(k, own.controls(), k.columns()), k.rows(), k.columns()));
        Dense.addAt(
                block,
                own.controls(),
                0,
                Dense.times(hold, Dense.of(Blocks.part(k, own.controls(), 0, hold.numRows, k.columns()))));
        if (gain.from().equals(own.name())) {
            Dense.addAt(block, own.controls(), own.measurements(), Dense.identity(hold.numRows));
        }
        return block;
    }
}
