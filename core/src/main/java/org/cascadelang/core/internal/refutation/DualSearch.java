package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cascadelang.core.Network;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.RowSpace;
import org.cascadelang.core.internal.refutation.check.DualTerms;
import org.cascadelang.core.internal.refutation.check.ExactPlant;
import org.cascadelang.core.internal.refutation.check.Refutation;
import org.cascadelang.core.internal.refutation.check.RefutationChecker;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;

/** Looks for a witness against subsystems on which the solver has failed, where no obstruction explains why. */
public final class DualSearch {
    /** The multiplications of a Newton step that a search may take: one block of about 50 rows. */
    private static final double MOST_WORK = 1e9;

    /** The limits of a dual matrix that is found as a whole. */
    private static final int MOST_DENSE_ROWS = 300;

    private static final int MOST_DENSE_UNKNOWNS = 1500;

    private static final double[] SHARPNESS = {300, 1e5};

    /** The most states in one block of the storage: beyond that, the fractions of its subspace take too long. */
    private static final int MOST_STATES = 50;

    /** The most states and ports at which one frequency is examined, in cubic time. */
    private static final int MOST_PENCIL_ROWS = 360;

    private final Network network;
    private final ExactPlant plant;
    private final RefutationChecker checker;
    private final Cancellation cancellation;

    public DualSearch(Network network, Cancellation cancellation) {
        this(new RefutationChecker(network, cancellation), cancellation);
    }

    private DualSearch(RefutationChecker checker, Cancellation cancellation) {
        this.checker = checker;
        this.cancellation = cancellation;
        network = checker.network();
        plant = new ExactPlant(network);
    }

    /** Returns a proof that these subsystems rule out every storage, whatever drives them from outside. */
    public Optional<Refutation> againstAnyStorage(List<String> subsystems) {
        List<Integer> members = places(subsystems);
        return attempt(() -> byFrequency(members))
                .or(() -> attempt(() -> byDualMatrix(List.of(members), Refutation.Scope.ANY_STORAGE)));
    }

    /** Returns a proof that these subsystems have no storage with one block for each. */
    public Optional<Refutation> againstLocalStorage(List<String> subsystems) {
        return new DualSearch(checker.ofPart(subsystems), cancellation).againstAllOfPart();
    }

    private Optional<Refutation> againstAllOfPart() {
        List<Integer> all = IndexLists.upTo(network.subsystems().size());
        return ObstructionSearch.find(network, () -> checker, cancellation).stream()
                .findFirst()
                .map(ProvedObstruction::refutation)
                .or(() -> attempt(() -> byFrequency(all)))
                .or(() -> attempt(
                        () -> byDualMatrix(all.stream().map(List::of).toList(), Refutation.Scope.LOCAL_STORAGE)));
    }

    private List<Integer> places(List<String> names) {
        int first = network.indexOf(network.subsystems().get(0).name());
        return names.stream()
                .map(name -> network.indexOf(name) - first)
                .sorted()
                .toList();
    }

    private static Optional<Refutation> attempt(Supplier<Optional<Refutation>> search) {
        try {
            return search.get();
        } catch (ArithmeticException expected) {
            // Numbers that overflow, or fractions too long to work with, prove nothing.
            return Optional.empty();
        }
    }

    private Optional<Refutation> byFrequency(List<Integer> members) {
        int rows = members.stream()
                .mapToInt(i -> plant.states(i) + network.subsystems().get(i).ports())
                .sum();
        return plant.hasSupply() && rows <= MOST_PENCIL_ROWS
                ? new FrequencySearch(plant, members, cancellation).find().flatMap(checker::check)
                : Optional.empty();
    }

    private Optional<Refutation> byDualMatrix(List<List<Integer>> blocks, Refutation.Scope scope) {
        if (blocks.stream()
                .anyMatch(block -> block.stream().mapToInt(plant::states).sum() > MOST_STATES)) {
            return Optional.empty();
        }
        List<RowSpace<Rational>> spaces = DualSubspaces.of(plant, blocks, scope, cancellation);
        return spaces.isEmpty() ? Optional.empty() : solve(blocks, spaces, scope);
    }

    private Optional<Refutation> solve(
            List<List<Integer>> blocks, List<RowSpace<Rational>> spaces, Refutation.Scope scope) {
        double[] allUnits =
                BalancedUnits.of(plant, blocks.stream().flatMap(List::stream).toList());
        List<double[]> stateUnits = new ArrayList<>();
        List<Witness.DualPart> parts = new ArrayList<>();
        for (int b = 0, first = 0; b < blocks.size(); b++) {
            double[] units = Arrays.copyOfRange(
                    allUnits, first, first + spaces.get(b).basis().columns());
            first += units.length;
            RowSpace<Rational> space =
                    RowSpace.of(spaces.get(b).basis(), (entry, state) -> Math.abs(entry.value()) * units[state]);
            if (space.dimension() > 0) {
                stateUnits.add(units);
                parts.add(new Witness.DualPart(blocks.get(b), space.basis(), space.pivots()));
            }
        }
        if (work(parts) > MOST_WORK) {
            return scope == Refutation.Scope.LOCAL_STORAGE ? asAWhole(parts, stateUnits) : Optional.empty();
        }
        DualConditions conditions = new DualConditions(plant, parts, stateUnits, cancellation);
        return new DualLmi(conditions)
                .solve(cancellation)
                .flatMap(found -> checker.check(new Witness.DualMatrix(scope, parts, conditions.exact(found))));
    }

    private Optional<Refutation> asAWhole(List<Witness.DualPart> parts, List<double[]> stateUnits) {
        if (parts.stream().mapToInt(part -> DualTerms.size(plant, part)).sum() > MOST_DENSE_ROWS
                || parts.stream()
                                .mapToInt(part ->
                                        part.basis().rows() * part.basis().columns())
                                .sum()
                        > MOST_DENSE_UNKNOWNS) {
            return Optional.empty();
        }
        DualConditions conditions = new DualConditions(plant, parts, stateUnits, cancellation);
        return Arrays.stream(SHARPNESS)
                .mapToObj(sharpness -> new ShortfallLmi(conditions, sharpness)
                        .solve(cancellation)
                        .flatMap(found -> checker.check(new Witness.DualMatrix(
                                Refutation.Scope.LOCAL_STORAGE, parts, conditions.exact(found)))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private double work(List<Witness.DualPart> parts) {
        return DualTerms.cliques(DualTerms.links(
                        plant, parts.stream().map(Witness.DualPart::subsystems).toList()))
                .stream()
                .mapToDouble(clique -> clique.stream()
                        .mapToInt(b -> DualTerms.size(plant, parts.get(b)))
                        .sum())
                .map(rows -> Math.pow(rows * (rows + 1) / 2, 3) / 3)
                .sum();
    }
}
