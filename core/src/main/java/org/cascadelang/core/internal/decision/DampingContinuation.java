package org.cascadelang.core.internal.decision;

import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Coupling;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.NetworkEdits;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.synthesis.SequentialSynthesis;
import org.cascadelang.core.internal.synthesis.StepCache;
import org.cascadelang.core.internal.synthesis.StorageCoordinates;
import org.cascadelang.core.internal.synthesis.SynthesisOptions;

/**
 * A way to certificates that are too ill conditioned for the solver. It adds damping until a design is easy, and takes it
 * away in stages, each solved in the {@link StorageCoordinates} of the one before.
 */
final class DampingContinuation {
    /** The shares of the damping that a stage keeps, from the boldest on. */
    private static final double[] KEPT = {0, 1e-3, 1.0 / 32, 0.25, 0.5, 0.75, 0.9};

    private static final int MOST_STAGES = 40;

    /** Each stage is a whole design, so this limits the sum of the cubes of the subsystems' sizes. */
    private static final double MOST_WORK = 40_000;

    /** A design with less margin has a storage that is less near to singular. */
    private static final double[] EFFORT_WEIGHTS = {1, 16, 256};

    /** Beyond this factor, the units of the states could overflow. */
    private static final double MOST_RANGE = 1e100;

    private final CertificateSearch search;
    private final Network network;
    private final Cancellation cancellation;
    private StorageCoordinates coordinates;

    private DampingContinuation(CertificateSearch search, Cancellation cancellation) {
        this.search = search;
        this.cancellation = cancellation.quiet();
        network = search.network;
        coordinates = StorageCoordinates.of(network);
    }

    /** Returns an attempt that meets the goal, if only in continuous time. */
    static Optional<Attempt> of(CertificateSearch search, Cancellation cancellation) {
        Network network = search.network;
        boolean applies = ClosedLoop.isWhole(network)
                && network.lock().storage().isEmpty()
                && network.subsystems().stream()
                                .mapToDouble(each -> Math.pow(each.states(), 3))
                                .sum()
                        <= MOST_WORK
                && isModerate(network.subsystems().stream()
                        .flatMap(each -> Stream.of(each.a(), each.bv(), each.bw(), each.bu(), each.c())))
                && isModerate(network.couplings().stream().map(Coupling::h))
                && isModerate(network.fixedGains().stream().map(Gain::k));
        return applies ? new DampingContinuation(search, cancellation).run() : Optional.empty();
    }

    private static boolean isModerate(Stream<Matrix> matrices) {
        return matrices.mapToDouble(Matrix::maxAbs)
                .allMatch(size -> size == 0 || (size < MOST_RANGE && size > 1 / MOST_RANGE));
    }

    private Optional<Attempt> run() {
        double damping = 2 * pace();
        if (!fits(damping)) {
            damping *= 64;
            if (!fits(damping)) {
                return Optional.empty();
            }
        }
        for (int stage = 0, caution = 1; stage < MOST_STAGES && caution < KEPT.length; stage++) {
            if (!fits(KEPT[caution] * damping)) {
                caution++;
            } else if (caution == 0) {
                return finished();
            } else {
                damping *= KEPT[caution--];
            }
        }
        return Optional.empty();
    }

    private double pace() {
        double fastest = Poles.ofNetworkOrEach(network, network.fixedGains()).stream()
                        .mapToDouble(Pole::modulus)
                        .max()
                        .orElse(0)
                + network.design().decay();
        return fastest > 0 ? fastest : 1;
    }

    /** Solves the damped plant, and moves on to the coordinates of the solution if there is one. */
    private boolean fits(double damping) {
        Network plant = coordinates.plant(damping);
        if (Claim.of(plant.design()).isOpen()) {
            plant = NetworkEdits.under(plant, plant.design().withGoal(Goal.STABLE));
        }
        SequentialSynthesis steps = new SequentialSynthesis(plant, SynthesisOptions.of(plant), cancellation);
        if (steps.run(new StepCache(), () -> false) != null) {
            return false;
        }
        Optional<StorageCoordinates> fitted = coordinates.fittedTo(plant, steps.candidate());
        coordinates = fitted.orElse(coordinates);
        return fitted.isPresent();
    }

    private Optional<Attempt> finished() {
        Network plant = coordinates.plant(0);
        CertificateSearch inner = new CertificateSearch(plant, new StepCache(), cancellation);
        for (double weight : EFFORT_WEIGHTS) {
            Attempt attempt = Claim.of(plant.design()).isOpen()
                    ? inner.run()
                    : inner.local(SynthesisOptions.of(plant).withEffortWeight(weight));
            Optional<Attempt> ruled = attempt.certificate()
                    .filter(Certificate::isLocal)
                    .flatMap(found -> coordinates.inOwnStates(found.candidate()))
                    .map(candidate -> attempt.ruled(search.check(candidate)))
                    .filter(Attempt::meetsGoal);
            if (ruled.isPresent() || Claim.of(plant.design()).isOpen()) {
                return ruled;
            }
        }
        return Optional.empty();
    }
}
