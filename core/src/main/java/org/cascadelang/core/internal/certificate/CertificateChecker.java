package org.cascadelang.core.internal.certificate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cascadelang.core.Design;
import org.cascadelang.core.Goal;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.analysis.Pole;
import org.cascadelang.core.internal.analysis.Poles;
import org.cascadelang.core.internal.certificate.BlockCholesky.Pivots;
import org.cascadelang.core.internal.certificate.Rejection.Flaw;
import org.cascadelang.core.internal.certificate.sampled.SampledStability;
import org.cascadelang.core.internal.graph.EliminationTree;
import org.cascadelang.core.internal.graph.LeastDegree;
import org.cascadelang.core.internal.problem.Candidate;
import org.cascadelang.core.internal.problem.Claim;
import org.cascadelang.core.internal.problem.ClosedLoop;
import org.cascadelang.core.internal.problem.PassivityTolerance;
import org.cascadelang.core.internal.problem.Sensing;
import org.cascadelang.core.internal.support.Cancellation;
import org.cascadelang.core.internal.support.Decimals;

/** The only source of certificates. It trusts nothing that a solver says, and shares no arithmetic with it. */
public final class CertificateChecker {
    /** Beside the fastest pole, a real part above this is growth and not rounding. */
    private static final double GROWTH = 0.9e-11;

    /** Covers the rounding of a messenger to doubles. */
    private static final double SHAVE = 0x1p-51;

    private final Network network;
    private final Candidate candidate;
    private final Monitor monitor;
    private final boolean isLocal;
    private final BlockCholesky form;
    private final EliminationTree order;

    private CertificateChecker(Network network, Candidate candidate, Monitor monitor) throws Rejected {
        this.network = network;
        this.candidate = candidate;
        this.monitor = monitor;
        Admissibility.require(network, candidate);
        isLocal = candidate.crossStorage().isEmpty();
        form = formFor(network.design(), candidate);
        order = form.order(
                network.upstream().isPresent() ? 0 : LeastDegree.ANY,
                network.downstream().isPresent() ? network.nodes().size() - 1 : LeastDegree.ANY);
    }

    /** Tests whether a candidate proves the network's goal, in time linear in the length of a chain. */
    public static CheckOutcome check(Network network, Candidate candidate, Monitor monitor) {
        if (network.hasRanges()) {
            throw new IllegalArgumentException("this check is about one plant, and would pass over the ranges");
        }
        try {
            return new CertificateChecker(network, candidate, monitor).certify();
        } catch (Rejected rejected) {
            return rejected.rejection;
        }
    }

    private BlockCholesky formFor(Design claim, Candidate claimed) throws Rejected {
        double cap = claim.goal() == Goal.PASSIVE ? PassivityTolerance.cap(claim, this::slowestDecay) : 0;
        DissipationInequality loop = new DissipationInequality(network, claim, claimed, cap);
        return claimed.crossStorage().isEmpty() ? loop.local() : loop.whole();
    }

    private double slowestDecay() {
        return Poles.ofNetwork(network, candidate.gains())
                .map(poles -> -poles.get(0).real())
                .orElse(0.0);
    }

    private Certificate certify() throws Rejected {
        Goal goal = network.design().goal();
        Pivots pivots = eliminate(0);
        if (!pivots.arePositive()) {
            throw isLocal
                    ? new Rejected(
                            Flaw.DISSIPATION,
                            network.nodes().get(pivots.failure()).name())
                    : new Rejected(Flaw.DISSIPATION);
        }
        OptionalDouble epsilon =
                goal == Goal.STRICTLY_PASSIVE ? OptionalDouble.of(epsilon(pivots.blocks())) : OptionalDouble.empty();
        if (goal == Goal.PASSIVE || Claim.of(network.design()).admitsGrowth()) {
            requireNoGrowth();
        }
        if (goal == Goal.PASSIVE && network.design().decay() == 0 && Sensing.mustSettle(network)) {
            requireSettling();
        }
        if (network.design().period().isPresent()) {
            requireStableSampling(network.design().period().getAsDouble());
        }
        List<Matrix> messengers =
                pivots.blocks().stream().map(block -> block.roundedDown(SHAVE)).toList();
        return new Certificate(network, candidate, messengers, epsilon);
    }

    private Pivots eliminate(double epsilon) {
        return form.eliminate(
                order,
                cell -> true,
                cell -> !isLocal || network.nodes().get(cell) instanceof Subsystem ? 2 * epsilon : 0,
                network.design().goal() == Goal.PASSIVE,
                () -> Cancellation.poll(monitor));
    }

    /** Returns an epsilon for which {@code W - 2 epsilon I} passed, within a factor of 4 of the best. */
    private double epsilon(List<QuadMatrix> pivots) throws Rejected {
        double tooLarge = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < pivots.size(); cell++) {
            if (!isLocal || network.nodes().get(cell) instanceof Subsystem) {
                tooLarge = Math.min(tooLarge, BlockCholesky.leastPivot(pivots.get(cell)) / 2);
            }
        }
        double proved = 0;
        for (double divisor = 3; proved == 0 || tooLarge > 4 * proved; divisor *= divisor) {
            double guess = proved == 0 ? tooLarge / divisor : Math.sqrt(tooLarge) * Math.sqrt(proved);
            if (!(guess >= Double.MIN_NORMAL)) {
                throw new Rejected(Flaw.DISSIPATION);
            }
            guess = Decimals.rounded(guess, 2);
            if (eliminate(guess).arePositive()) {
                proved = guess;
            } else {
                tooLarge = guess;
            }
        }
        return proved;
    }

    /** The poles decide where they can be had. Elsewhere a supply that admits growth needs the storage to fall too. */
    private void requireNoGrowth() throws Rejected {
        Design design = network.design();
        Optional<List<Pole>> known = Poles.ofNetwork(network, candidate.gains());
        if (known.isPresent()) {
            List<Pole> poles = known.get();
            double fastest = poles.stream().mapToDouble(Pole::modulus).max().orElse(0);
            double edge = Claim.of(design).admitsGrowth() ? -design.decay() : 0;
            boolean isStrict = design.goal() == Goal.STRICTLY_PASSIVE;
            if (!poles.stream()
                    .allMatch(pole -> isStrict ? pole.real() < edge : pole.real() <= edge + GROWTH * fastest)) {
                throw new Rejected(
                        new Rejection(Flaw.GROWING_MODE, List.of(), poles.get(0).real()));
            }
        } else if (Claim.of(design).admitsGrowth() && !(ClosedLoop.isWhole(network) && storageFalls(candidate))) {
            throw new Rejected(Flaw.GROWING_MODE);
        }
    }

    private void requireSettling() throws Rejected {
        Optional<Candidate> second = candidate
                .settling()
                .filter(other -> other.storage().size() == candidate.storage().size());
        if (!ClosedLoop.isWhole(network)
                || !storageFalls(second.orElse(candidate).with(candidate.law()))) {
            throw new Rejected(Flaw.SETTLING);
        }
    }

    private boolean storageFalls(Candidate claimed) throws Rejected {
        BlockCholesky falling = formFor(network.design().withGoal(Goal.STABLE), claimed);
        return falling.eliminate(
                        falling.order(LeastDegree.ANY, LeastDegree.ANY),
                        cell -> true,
                        cell -> 0,
                        false,
                        () -> Cancellation.poll(monitor))
                .arePositive();
    }

    private void requireStableSampling(double period) throws Rejected {
        if (!ClosedLoop.isWhole(network)) {
            throw new Rejected(Flaw.PERIOD);
        }
        SampledStability sampled = SampledStability.of(network, candidate.law(), candidate.storage());
        if (sampled.atDesign(monitor) != SampledStability.Answer.PROVED) {
            throw new Rejected(new Rejection(
                    Flaw.PERIOD,
                    List.of(),
                    sampled.longestPeriod(period, monitor).period()));
        }
    }
}
