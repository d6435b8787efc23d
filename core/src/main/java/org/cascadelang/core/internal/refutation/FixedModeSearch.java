package org.cascadelang.core.internal.refutation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.refutation.arithmetic.IndexLists;
import org.cascadelang.core.internal.refutation.arithmetic.Rational;
import org.cascadelang.core.internal.refutation.arithmetic.Residue;
import org.cascadelang.core.internal.refutation.arithmetic.Rounded;
import org.cascadelang.core.internal.refutation.arithmetic.ScalarMatrix;
import org.cascadelang.core.internal.refutation.check.Witness;
import org.cascadelang.core.internal.support.Cancellation;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;

/**
 * Modes and zeros that no feedback moves, and that are too slow or unstable. A mode is a row z with {@code z F = s z}
 * and {@code z Bu = 0}. A zero has {@code z F = s z + e C} and {@code z [Bw Bu] = 0}. With {@code X = inv(Q)}, either
 * turns the goal into {@code (Re s + decay) z X z' <= 0}.
 */
final class FixedModeSearch {
    /** Coupled subsystems are examined as a whole up to this many states, since that takes cubic time. */
    private static final int MOST_STATES = 200;

    /** Beyond this many states, fractions cost more than a look at rounded eigenvalues. */
    private static final int FEW_STATES = 6;

    private final FixedDynamics plant;
    private final DirectPorts ports;
    private final FoundObstructions found;
    private final Cancellation cancellation;
    private final boolean modesCount;
    private final boolean zerosCount;

    FixedModeSearch(FixedDynamics plant, DirectPorts ports, FoundObstructions found, Cancellation cancellation) {
        this.plant = plant;
        this.ports = ports;
        this.found = found;
        this.cancellation = cancellation;
        // A negative output index pays for growth that shows in the output, as that of a zero does not.
        modesCount = !plant.asksForPassivity() || plant.design().outputIndex() >= 0;
        zerosCount = modesCount || (plant.isWhole() && allPortsBind());
    }

    private boolean allPortsBind() {
        return IndexLists.upTo(plant.size()).stream()
                .allMatch(i -> ports.binding(i).size() == plant.subsystem(i).ports());
    }

    void blameSingleSubsystems() {
        unblamed().forEach(i -> blame(List.of(i)));
    }

    void blameCoupledSubsystems() {
        TreeSet<Integer> open = new TreeSet<>(unblamed());
        while (!open.isEmpty()) {
            List<Integer> connected = MinimalSets.ball(open.first(), open, open.size(), plant::neighbours);
            connected.forEach(open::remove);
            if (connected.size() > 1
                    && connected.stream().mapToInt(plant::states).sum() <= MOST_STATES) {
                blame(connected.stream().sorted().toList());
            }
        }
    }

    private List<Integer> unblamed() {
        return IndexLists.where(plant.size(), i -> !found.isBlamed(i));
    }

    private void blame(List<Integer> members) {
        SubsystemGroup group = new SubsystemGroup(plant, ports, members);
        if (modesCount) {
            found.attempt(() -> blame(group, false));
        }
        if (zerosCount
                && members.stream().noneMatch(found::isBlamed)
                && members.stream().anyMatch(i -> !ports.binding(i).isEmpty())) {
            found.attempt(() -> blame(group, true));
        }
    }

    private void blame(SubsystemGroup group, boolean zeros) {
        // Remainders tell cheaply which states take part, so that the fractions are spared all others.
        ScalarMatrix<Residue> screened =
                new ControllabilityStaircase<>(group.system(zeros, Residue::of), Residue::of, cancellation).mixes();
        if (screened.rows() == 0) {
            return;
        }
        List<Integer> involved = screened.usedColumns();
        if (zeros && involved.size() == screened.columns() && involved.size() > FEW_STATES && hasOnlyFastZeros(group)) {
            return;
        }
        ScalarMatrix<Rational> system = group.system(zeros, Rational::of);
        List<Integer> columns = new ArrayList<>(involved);
        columns.addAll(IndexLists.where(system.columns(), column -> !involved.contains(column)));
        ControllabilityStaircase<Rational> deflation = new ControllabilityStaircase<>(
                system.pickRows(involved).pickColumns(columns), Rational::of, cancellation);
        ScalarMatrix<Rational> rest = deflation.rest();
        ScalarMatrix<Rational> mixes = deflation.mixes();
        ScalarMatrix<Rational> t =
                mixes.times(ScalarMatrix.identity(system.rows(), Rational::of).pickRows(involved));
        Map<Integer, List<Integer>> held = zeros ? group.heldPorts() : Map.of();
        Set<List<Integer>> blamed = new HashSet<>();
        for (List<Integer> block : Rational.diagonalBlocks(rest)) {
            found.attempt(() -> {
                for (UnstableEigenvalue.Root root : new UnstableEigenvalue(
                                rest.pickRows(block).pickColumns(block), plant, cancellation)
                        .candidates()) {
                    Obstruction mode = describe(group, t.pickRows(block).pickRows(root.states()), root, zeros);
                    Witness witness =
                            new Witness.InvariantRows(group.members(), t, rest, held, block, root.resolvent());
                    if (!blamed.contains(mode.subsystems()) && found.offer(witness, mode)) {
                        blamed.add(mode.subsystems());
                        break;
                    }
                }
            });
        }
    }

    private Obstruction describe(
            SubsystemGroup group, ScalarMatrix<Rational> leading, UnstableEigenvalue.Root root, boolean isZero) {
        List<StatePlace> states =
                leading.usedColumns().stream().map(group::state).toList();
        List<Integer> owners =
                states.stream().map(StatePlace::subsystem).distinct().toList();
        List<String> names = states.stream()
                .map(state -> plant.subsystem(state.subsystem()).signals().state(state.index()))
                .distinct()
                .toList();
        return new Obstruction.FixedMode(owners, group.members(), names, states, root.real(), root.imaginary(), isZero);
    }

    /** The eigenvalues of {@code F P} are the zeros, and 0 once for each port. */
    private boolean hasOnlyFastZeros(SubsystemGroup group) {
        ScalarMatrix<Rounded> system = group.system(true, Rounded::of);
        DMatrixRMaj square = Rounded.values(system.pickColumns(IndexLists.upTo(system.rows())));
        List<Complex_F64> values = Spectrum.of(Sparse.of(square));
        double line = -plant.design().decay() - UnstableEigenvalue.NEAR * Spectrum.radius(values);
        return values.stream().filter(value -> value.real < line).count()
                == values.size()
                        - group.members().stream()
                                .mapToInt(i -> ports.binding(i).size())
                                .sum();
    }
}
