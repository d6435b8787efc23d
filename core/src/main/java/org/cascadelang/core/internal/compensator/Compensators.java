package org.cascadelang.core.internal.compensator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.ControllerStates;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.compensator.Estimator.Hearing;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.Sensing;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Joins a state feedback, integrators and observers into the controllers' law, and their storages into one. */
public final class Compensators {
    private final Network network;
    private final Candidate feedback;
    private final Observers observers;
    private final PlantBlocks blocks;

    /** @param feedback the solution of {@link ExtendedNetwork#toDesign} */
    public Compensators(Network network, Candidate feedback, Observers observers) {
        this.network = network;
        this.feedback = feedback;
        this.observers = observers;
        blocks = new PlantBlocks(network);
    }

    /** Returns the law in continuous time, with no sampled gains yet. Empty if a gain overflows. */
    public Optional<ControlLaw> law() {
        Map<String, List<Gain>> designed = feedback.gains().stream().collect(Collectors.groupingBy(Gain::to));
        Map<String, List<Gain>> pinned =
                new GainStructure(network).pinned().stream().collect(Collectors.groupingBy(Gain::to));
        List<Gain> gains = new ArrayList<>();
        Map<String, ControllerStates> states = new HashMap<>();
        for (Subsystem own : network.subsystems()) {
            Map<String, DMatrixRMaj> row = new TreeMap<>(Comparator.comparingInt(network::indexOf));
            for (Gain gain : pinned.getOrDefault(own.name(), List.of())) {
                Dense.addAt(block(row, own, gain.from()), 0, 0, Dense.of(gain.k()));
            }
            if (!isLocked(own)) {
                if (row.isEmpty()) {
                    designed.getOrDefault(own.name(), List.of()).forEach(gain -> addFeedback(row, own, gain));
                }
                addEstimator(row, own);
                addIntegrators(row, own);
            }
            if (!row.values().stream().allMatch(Dense::isFinite)) {
                return Optional.empty();
            }
            row.forEach((from, k) -> gains.add(new Gain(own.name(), from, Dense.toMatrix(k))));
            if (size(own) > 0) {
                states.put(own.name(), states(own));
            }
        }
        gains.removeIf(gain -> gain.k().isZero());
        return Optional.of(new ControlLaw(gains, states.isEmpty() ? gains : List.of(), states));
    }

    private ControllerStates states(Subsystem own) {
        if (isLocked(own)) {
            return network.lock().states().getOrDefault(own.name(), ControllerStates.none(own.controls()));
        }
        Estimator estimator = estimator(own);
        int integrals = own.regulated().size();
        Matrix fromControl = Dense.toMatrix(Products.of(estimator.t(), Dense.of(own.bu())));
        int size = integrals + estimator.size();
        return new ControllerStates(
                integrals,
                estimator.size(),
                Blocks.placed(fromControl, integrals, 0, size, own.controls()),
                Matrix.zeros(size, own.controls()));
    }

    private void addFeedback(Map<String, DMatrixRMaj> row, Subsystem own, Gain gain) {
        Subsystem read = (Subsystem) network.node(gain.from());
        DMatrixRMaj k = Dense.of(gain.k());
        DMatrixRMaj sum = block(row, own, gain.from());
        Dense.addAt(sum, 0, 0, Products.of(Dense.part(k, 0, 0, k.numRows, read.states()), estimate(read)));
        Dense.addAt(sum, 0, read.measurements(), Dense.part(k, 0, read.states(), k.numRows, k.numCols - read.states()));
    }

    /** {@code de_i/dt = T (sum_j F_ij xhat_j + Bu u_i) + sum_j L_ij (m_j - Cm xhat_j)}. */
    private void addEstimator(Map<String, DMatrixRMaj> row, Subsystem own) {
        Estimator estimator = estimator(own);
        if (estimator.size() == 0) {
            return;
        }
        int top = own.controls() + own.regulated().size();
        for (DMatrixRMaj block : row.values()) {
            Dense.addAt(
                    block,
                    top,
                    0,
                    Products.of(
                            estimator.t(), Dense.of(own.bu()), Dense.part(block, 0, 0, own.controls(), block.numCols)));
        }
        blocks.row(own.name()).forEach((from, f) -> {
            if (from.equals(own.name()) || estimator.hearing() != Hearing.NOTHING) {
                Dense.addAt(block(row, own, from), top, 0, Products.of(estimator.t(), f, estimate((Subsystem)
                        network.node(from))));
            }
        });
        estimator.injection().forEach((from, l) -> {
            Subsystem read = (Subsystem) network.node(from);
            Dense.addAt(block(row, own, from), top, 0, l);
            Dense.addAt(
                    block(row, own, from),
                    top,
                    0,
                    Dense.scaled(-1, Products.of(l, Dense.of(Sensing.sensors(read)), estimate(read))));
        });
    }

    /** {@code dz/dt = S m - r}, where {@code S Cm = Cr}. */
    private void addIntegrators(Map<String, DMatrixRMaj> row, Subsystem own) {
        int integrals = own.regulated().size();
        if (integrals > 0) {
            DMatrixRMaj block = block(row, own, own.name());
            DMatrixRMaj sensed =
                    SensorBasis.of(own, feedback.storage().get(index(own))).leastState();
            Dense.addAt(
                    block,
                    own.controls(),
                    0,
                    Products.of(Dense.of(own.regulated().matrix()), sensed));
            Dense.addAt(
                    block, own.controls(), own.measurements() + size(own), Dense.scaled(-1, Dense.identity(integrals)));
        }
    }

    /** Returns the matrix from a subsystem's {@code [m; c; r]} to the estimate of its state. */
    private DMatrixRMaj estimate(Subsystem read) {
        Estimator estimator = estimator(read);
        DMatrixRMaj estimate = new DMatrixRMaj(read.states(), readings(read));
        Dense.addAt(estimate, 0, 0, estimator.m());
        Dense.addAt(estimate, 0, read.measurements() + read.regulated().size(), estimator.n());
        return estimate;
    }

    private DMatrixRMaj block(Map<String, DMatrixRMaj> row, Subsystem own, String from) {
        return row.computeIfAbsent(
                from,
                name -> new DMatrixRMaj(
                        own.controls() + size(own),
                        network.node(name) instanceof Subsystem read
                                ? readings(read)
                                : network.node(name).states()));
    }

    private int readings(Subsystem read) {
        return read.measurements() + size(read) + read.regulated().size();
    }

    private int size(Subsystem own) {
        return isLocked(own)
                ? states(own).size()
                : own.regulated().size() + estimator(own).size();
    }

    private boolean isLocked(Subsystem own) {
        return network.lock().pins(own.name());
    }

    private Estimator estimator(Subsystem own) {
        return observers.estimators().get(index(own));
    }

    private int index(Subsystem own) {
        return network.indexOf(own.name()) - (network.upstream().isPresent() ? 1 : 0);
    }

    /**
     * Returns the feedback's storage plus a multiple of the errors'. Empty where the errors cannot be treated apart.
     *
     * @param weight 1 makes the two about equally large
     */
    public Optional<List<Matrix>> storage(double weight) {
        return observers.errorStorage().flatMap(errors -> {
            List<Subsystem> subsystems = network.subsystems();
            double[] ratios = IntStream.range(0, errors.size())
                    .mapToDouble(i -> ratio(i, errors.get(i)))
                    .toArray();
            // Errors that drive each other keep the weights that their own certificate gave them.
            boolean areCoupled = observers.estimators().stream().anyMatch(each -> each.hearing() == Hearing.ESTIMATES);
            double largest = Arrays.stream(ratios).max().orElse(0);
            List<DMatrixRMaj> joined = IntStream.range(0, subsystems.size())
                    .mapToObj(i -> joined(
                            i, Dense.scaled(weight * (areCoupled ? largest : ratios[i]), Dense.of(errors.get(i)))))
                    .toList();
            return joined.stream().allMatch(Dense::isFinite)
                    ? Optional.of(joined.stream().map(Dense::toMatrix).toList())
                    : Optional.empty();
        });
    }

    private double ratio(int subsystem, Matrix errorStorage) {
        DMatrixRMaj n = observers.estimators().get(subsystem).n();
        DMatrixRMaj q = Dense.of(Blocks.resized(feedback.storage().get(subsystem), n.numRows, n.numRows));
        return n.numCols == 0
                ? 0
                : CommonOps_DDRM.trace(Dense.inner(n, Dense.times(q, n)))
                        / CommonOps_DDRM.trace(Dense.of(errorStorage));
    }

    private DMatrixRMaj joined(int subsystem, DMatrixRMaj errorStorage) {
        Estimator estimator = observers.estimators().get(subsystem);
        Matrix own = feedback.storage().get(subsystem);
        int size = own.rows() + estimator.size();
        DMatrixRMaj error = new DMatrixRMaj(estimator.size(), size);
        Dense.addAt(error, 0, 0, estimator.t());
        Dense.addAt(error, 0, own.rows(), Dense.scaled(-1, Dense.identity(estimator.size())));
        DMatrixRMaj q = Dense.scaled(0.5, Dense.plusTranspose(Dense.inner(error, Dense.times(errorStorage, error))));
        Dense.addAt(q, 0, 0, Dense.of(own));
        return q;
    }
}
