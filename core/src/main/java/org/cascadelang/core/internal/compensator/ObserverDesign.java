package org.cascadelang.core.internal.compensator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cascadelang.core.Design;
import org.cascadelang.core.Feedback;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.Certificate;
import org.cascadelang.core.internal.compensator.Estimator.Hearing;
import org.cascadelang.core.internal.linalg.Blocks;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.GainStructure;
import org.cascadelang.core.internal.problem.StabilityClaim;
import org.ejml.data.DMatrixRMaj;

/** The ways to realise a state feedback from the sensors that a network has. */
public final class ObserverDesign {
    /** An observer that its sensors leave no freedom is kept if it reaches this share of the target. */
    private static final double FAST_ENOUGH = 0.5;

    /** What an observer treats as unknown, and what it is told. */
    private record Decoupling(boolean ofDisturbances, Hearing hearing, boolean ofLinks) {}

    /** The first keep each error to itself. */
    private static final List<Decoupling> DECOUPLINGS = List.of(
            new Decoupling(true, Hearing.NOTHING, true),
            new Decoupling(true, Hearing.MEASUREMENTS, true),
            new Decoupling(true, Hearing.ESTIMATES, false),
            new Decoupling(false, Hearing.NOTHING, true),
            new Decoupling(false, Hearing.MEASUREMENTS, true),
            new Decoupling(false, Hearing.ESTIMATES, false),
            new Decoupling(true, Hearing.NOTHING, false),
            new Decoupling(false, Hearing.NOTHING, false));

    private record Choice(Estimator estimator, boolean separates) {}

    private final Network network;
    private final Certificate feedback;
    private final Function<Network, Optional<Certificate>> solver;
    private final Runnable poll;
    private final PlantBlocks blocks;
    private final Map<String, SensorBasis> bases = new HashMap<>();
    private final Map<String, Matrix> ownGains = new HashMap<>();

    /**
     * @param feedback the solution of {@link ExtendedNetwork#toDesign}
     * @param solver certifies a network of plain state feedback, if it can
     */
    public ObserverDesign(
            Network network, Certificate feedback, Function<Network, Optional<Certificate>> solver, Runnable poll) {
        this.network = network;
        this.feedback = feedback;
        this.solver = solver;
        this.poll = poll;
        blocks = new PlantBlocks(network);
        for (int i = 0; i < network.subsystems().size(); i++) {
            Subsystem own = network.subsystems().get(i);
            bases.put(
                    own.name(),
                    SensorBasis.of(own, feedback.candidate().storage().get(i)));
        }
        feedback.candidate().gains().stream()
                .filter(gain -> gain.to().equals(gain.from()))
                .forEach(gain -> ownGains.put(gain.to(), gain.k()));
    }

    /** Returns observers of the least order, each designed by itself. Empty if a subsystem's own sensors are too few. */
    public Optional<Observers> local(double speed) {
        Map<String, Choice> chosen = new HashMap<>();
        Deque<String> due = new ArrayDeque<>();
        GainStructure structure = new GainStructure(feedback.network());
        feedback.candidate().gains().stream()
                .filter(gain -> structure.hasFreeGain(network.indexOf(gain.to())))
                .forEach(gain -> due.add(gain.from()));
        while (!due.isEmpty()) {
            poll.run();
            if (network.node(due.remove()) instanceof Subsystem own
                    && !basis(own.name()).seesAll()
                    && !chosen.containsKey(own.name())) {
                Optional<Choice> choice = choose(own, speed);
                if (choice.isEmpty()) {
                    return Optional.empty();
                }
                chosen.put(own.name(), choice.get());
                if (choice.get().estimator().hearing() == Hearing.ESTIMATES) {
                    due.addAll(blocks.links(own.name()).keySet());
                }
            }
        }
        List<Estimator> estimators = network.subsystems().stream()
                .map(own -> chosen.getOrDefault(
                                own.name(),
                                new Choice(Estimator.direct(basis(own.name()).leastState()), true))
                        .estimator())
                .toList();
        boolean separates = chosen.values().stream().allMatch(Choice::separates);
        return Optional.of(new Observers(estimators, separates ? errorStorage(estimators) : Optional.empty()));
    }

    private Optional<Choice> choose(Subsystem own, double speed) {
        UnknownInputObserver.Rates rates =
                new UnknownInputObserver.Rates(network.design().decay(), slowestDecay(own), speed);
        boolean hearsNeighbours = feedback.network().design().feedback() == Feedback.NEIGHBOURS;
        Optional<Choice> best = Optional.empty();
        double bestDecay = 0;
        for (Decoupling way : DECOUPLINGS) {
            boolean separates = separates(own, way);
            if ((way.hearing() != Hearing.NOTHING && !hearsNeighbours)
                    || (!separates && best.filter(Choice::separates).isPresent())) {
                continue;
            }
            Optional<UnknownInputObserver> found = UnknownInputObserver.of(
                    blocks.own(own.name()), basis(own.name()), unknownInputs(own, way), way.hearing(), rates, poll);
            if (found.isPresent() && found.get().decay() > bestDecay) {
                best = Optional.of(new Choice(found.get().estimator(), separates));
                bestDecay = found.get().decay();
            }
            if (best.isPresent() && bestDecay >= FAST_ENOUGH * rates.target()) {
                break;
            }
        }
        return best;
    }

    private boolean separates(Subsystem own, Decoupling way) {
        boolean weighsDisturbances = own.ports() > 0 && !(Claim.of(network.design()) instanceof StabilityClaim);
        return (way.ofDisturbances() || !weighsDisturbances)
                && (way.ofLinks()
                        || way.hearing() == Hearing.ESTIMATES
                        || blocks.links(own.name()).isEmpty());
    }

    private DMatrixRMaj unknownInputs(Subsystem own, Decoupling way) {
        DMatrixRMaj inputs = way.ofDisturbances() ? Dense.of(own.bw()) : new DMatrixRMaj(own.states(), 0);
        if (way.ofLinks()) {
            for (Map.Entry<String, DMatrixRMaj> link : blocks.links(own.name()).entrySet()) {
                boolean isHeard = way.hearing() == Hearing.MEASUREMENTS;
                inputs = Dense.sideBySide(
                        inputs,
                        isHeard
                                ? Products.of(
                                        link.getValue(), basis(link.getKey()).unseen())
                                : link.getValue());
            }
        }
        return inputs;
    }

    /** Returns that of a subsystem under its state feedback, with its neighbours at rest. */
    private double slowestDecay(Subsystem own) {
        Subsystem extended = (Subsystem) feedback.network().node(own.name());
        DMatrixRMaj f = Dense.of(extended.a());
        Dense.addAt(f, 0, 0, Dense.minus(blocks.own(own.name()), Dense.of(own.a())));
        Matrix k = ownGains.getOrDefault(own.name(), Matrix.zeros(extended.controls(), extended.states()));
        return Math.max(
                0,
                -Poles.of(Sparse.of(Dense.plus(f, Dense.times(Dense.of(extended.bu()), Dense.of(k)))))
                        .get(0)
                        .real());
    }

    private SensorBasis basis(String subsystem) {
        return Objects.requireNonNull(bases.get(subsystem));
    }

    /** The errors are a network of their own, with the blocks {@code T_i F_ij N_j}. */
    private Optional<List<Matrix>> errorStorage(List<Estimator> estimators) {
        Network.Builder errors = Network.builder(network.name())
                .design(errorDesign(network.design()).withFeedback(Feedback.NONE));
        int first = network.indexOf(network.subsystems().get(0).name());
        for (int i = 0; i < estimators.size(); i++) {
            Estimator own = estimators.get(i);
            String name = network.subsystems().get(i).name();
            if (own.size() > 0) {
                errors.add(Subsystem.builder(name, Dense.toMatrix(Products.of(own.t(), blocks.own(name), own.n())))
                        .couplingInput(Blocks.identity(own.size()))
                        .build());
            }
            if (own.hearing() == Hearing.ESTIMATES) {
                blocks.links(name).forEach((from, block) -> {
                    DMatrixRMaj link = Products.of(
                            own.t(),
                            block,
                            estimators.get(network.indexOf(from) - first).n());
                    if (link.numCols > 0) {
                        errors.couple(name, from, Dense.toMatrix(link));
                    }
                });
            }
        }
        if (estimators.stream().allMatch(each -> each.size() == 0)) {
            return Optional.of(Collections.nCopies(estimators.size(), Matrix.zeros(0, 0)));
        }
        return solver.apply(errors.build()).filter(Certificate::isLocal).map(found -> {
            Iterator<Matrix> storage = found.candidate().storage().iterator();
            return estimators.stream()
                    .map(each -> each.size() == 0 ? Matrix.zeros(0, 0) : storage.next())
                    .toList();
        });
    }

    /** Returns what the errors must do, for the loop to meet a design. */
    static Design errorDesign(Design design) {
        return Design.DEFAULT.withGoal(Goal.STABLE).withDecay(design.decay());
    }

    /** Returns observers of full order, from a state feedback of the transposed network. They hear their neighbours. */
    public Optional<Observers> networked() {
        if (feedback.network().design().feedback() != Feedback.NEIGHBOURS
                || !network.lock().storage().isEmpty()) {
            return Optional.empty();
        }
        return solver.apply(TransposedNetwork.of(network))
                .filter(Certificate::isLocal)
                .map(dual -> {
                    Map<String, Map<String, DMatrixRMaj>> injections = new HashMap<>();
                    dual.candidate()
                            .gains()
                            .forEach(gain -> injections
                                    .computeIfAbsent(gain.from(), name -> new LinkedHashMap<>())
                                    .put(gain.to(), Dense.scaled(-1, Dense.transpose(Dense.of(gain.k())))));
                    List<Estimator> estimators = network.subsystems().stream()
                            .map(own -> new Estimator(
                                    Dense.identity(own.states()),
                                    new DMatrixRMaj(own.states(), own.measurements()),
                                    Dense.identity(own.states()),
                                    Hearing.ESTIMATES,
                                    injections.getOrDefault(own.name(), Map.of())))
                            .toList();
                    boolean separates = network.subsystems().stream()
                            .allMatch(own -> separates(own, new Decoupling(false, Hearing.ESTIMATES, false)));
                    return new Observers(
                            estimators,
                            Optional.of(dual.candidate().storage().stream()
                                            .map(q -> Dense.toMatrix(inverseOrZero(q)))
                                            .toList())
                                    .filter(storage -> separates));
                });
    }

    /** Returns no observers at all: the sensors stand for the state of least storage that they allow, times a factor. */
    public Observers direct(double factor) {
        List<Estimator> estimators = new ArrayList<>();
        for (Subsystem own : network.subsystems()) {
            SensorBasis basis = basis(own.name());
            DMatrixRMaj q = Dense.of(
                    Blocks.resized(feedback.candidate().storage().get(estimators.size()), own.states(), own.states()));
            DMatrixRMaj weighed = Dense.inner(basis.unseen(), q);
            DMatrixRMaj unseen = Products.of(
                    inverseOrZero(Dense.toMatrix(Dense.times(weighed, basis.unseen()))), weighed, basis.leastState());
            estimators.add(Estimator.direct(
                    Dense.scaled(factor, Dense.minus(basis.leastState(), Dense.times(basis.unseen(), unseen)))));
        }
        return new Observers(estimators, Optional.empty());
    }

    /** Zero where rounding has spoilt a positive matrix; the checker then rejects what is built on it. */
    private static DMatrixRMaj inverseOrZero(Matrix positive) {
        return Dense.positiveInverse(Dense.of(positive))
                .orElseGet(() -> new DMatrixRMaj(positive.rows(), positive.rows()));
    }
}
