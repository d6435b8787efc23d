package org.cascadelang.core.internal.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.cascadelang.core.internal.diagnosis.numbers.Exact;
import org.cascadelang.core.internal.diagnosis.numbers.Indices;
import org.cascadelang.core.internal.diagnosis.numbers.Residue;
import org.cascadelang.core.internal.diagnosis.numbers.Rounded;
import org.cascadelang.core.internal.diagnosis.numbers.Table;
import org.cascadelang.core.internal.linalg.Components;
import org.cascadelang.core.internal.linalg.Sparse;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;

/**
 * Modes and zeros that no feedback moves, and that are too slow or unstable. A mode is a row z with {@code z F = s z}
 * and {@code z Bu = 0}. A zero has {@code z F = s z + e C} and {@code z [Bw Bu] = 0}. With {@code X = inv(Q)}, either
 * turns the goal into {@code (Re s + decay) z X z' <= 0}.
 */
final class FixedMotions {
    /** Coupled subsystems are examined as a whole up to this many states, since that takes cubic time. */
    private static final int MOST_STATES = 200;

    /** Beyond this many states, fractions cost more than a look at rounded eigenvalues. */
    private static final int FEW_STATES = 6;

    private final Plant plant;
    private final Ports ports;
    private final Flaws flaws;
    private final Watch watch;
    private final boolean modesCount;
    private final boolean zerosCount;

    FixedMotions(Plant plant, Ports ports, Flaws flaws, Watch watch) {
        this.plant = plant;
        this.ports = ports;
        this.flaws = flaws;
        this.watch = watch;
        // A negative output index pays for growth that shows in the output, as that of a zero does not.
        modesCount = !plant.asksForPassivity() || plant.design().outputIndex() >= 0;
        zerosCount = modesCount || (plant.isWhole() && allPortsBind());
    }

    private boolean allPortsBind() {
        return Indices.upTo(plant.size()).stream()
                .allMatch(i -> ports.binding(i).size() == plant.subsystem(i).ports());
    }

    void blameSingleSubsystems() {
        unblamed().forEach(i -> blame(List.of(i)));
    }

    void blameCoupledSubsystems() {
        TreeSet<Integer> open = new TreeSet<>(unblamed());
        while (!open.isEmpty()) {
            List<Integer> connected = Culprits.ball(open.first(), open, open.size(), plant::neighbours);
            connected.forEach(open::remove);
            if (connected.size() > 1
                    && connected.stream().mapToInt(plant::states).sum() <= MOST_STATES) {
                blame(connected.stream().sorted().toList());
            }
        }
    }

    private List<Integer> unblamed() {
        return Indices.where(plant.size(), i -> !flaws.isBlamed(i));
    }

    private void blame(List<Integer> members) {
        Group group = new Group(plant, ports, members);
        if (modesCount) {
            watch.attempt(() -> blame(group, false));
        }
        if (zerosCount
                && members.stream().noneMatch(flaws::isBlamed)
                && members.stream().anyMatch(i -> !ports.binding(i).isEmpty())) {
            watch.attempt(() -> blame(group, true));
        }
    }

    private void blame(Group group, boolean zeros) {
        // Remainders tell cheaply which states take part, so that the fractions are spared all others.
        Table<Residue> screened = new Deflation<>(group.system(zeros, Residue::of), Residue::of, watch).mixes();
        if (screened.rows() == 0) {
            return;
        }
        List<Integer> involved = screened.usedColumns();
        if (zeros && involved.size() == screened.columns() && involved.size() > FEW_STATES && hasOnlyFastZeros(group)) {
            return;
        }
        Table<Exact> system = group.system(zeros, Exact::of);
        List<Integer> columns = new ArrayList<>(involved);
        columns.addAll(Indices.where(system.columns(), column -> !involved.contains(column)));
        Deflation<Exact> deflation = new Deflation<>(system.pickRows(involved).pickColumns(columns), Exact::of, watch);
        Table<Exact> rest = deflation.rest();
        Table<Exact> mixes = deflation.mixes();
        Map<List<Integer>, Flaw> found = new LinkedHashMap<>();
        for (List<Integer> block : diagonalBlocks(rest)) {
            Eigenvalues eigenvalues = new Eigenvalues(rest.pickRows(block).pickColumns(block), plant, watch);
            watch.attempt(() -> eigenvalues.worst().ifPresent(root -> {
                List<Group.State> states = mixes.pickRows(block).pickRows(root.states()).usedColumns().stream()
                        .map(state -> group.state(involved.get(state)))
                        .toList();
                MotionFlaws words = new MotionFlaws(plant, group, states, root);
                Flaw flaw = zeros ? words.zero() : words.mode();
                found.putIfAbsent(flaw.culprits(), flaw);
            }));
        }
        found.values().forEach(flaws::add);
    }

    /** The eigenvalues of {@code F P} are the zeros, and 0 once for each port. */
    private boolean hasOnlyFastZeros(Group group) {
        Table<Rounded> system = group.system(true, Rounded::of);
        DMatrixRMaj square = Rounded.values(system.pickColumns(Indices.upTo(system.rows())));
        List<Complex_F64> values = Spectrum.of(Sparse.of(square));
        double line = -plant.design().decay() - Eigenvalues.NEAR * Spectrum.radius(values);
        return values.stream().filter(value -> value.real < line).count()
                == values.size()
                        - group.members().stream()
                                .mapToInt(i -> ports.binding(i).size())
                                .sum();
    }

    /** Splits off one-way couplings, which move no eigenvalue. */
    private static List<List<Integer>> diagonalBlocks(Table<Exact> matrix) {
        Sparse.Builder pattern = new Sparse.Builder(matrix.rows(), matrix.rows());
        for (int row = 0; row < matrix.rows(); row++) {
            for (int column = 0; column < matrix.rows(); column++) {
                pattern.add(row, column, matrix.get(row, column).signum());
            }
        }
        return Components.of(pattern.build()).stream()
                .map(block -> Arrays.stream(block).boxed().toList())
                .toList();
    }
}
