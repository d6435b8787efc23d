package org.cascadelang.generator.internal.law;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cascadelang.core.Matrix;
import org.cascadelang.generator.internal.law.TakeOverPlan.ScaledAddition;

/**
 * Solves for the change d of the states in a take-over, with K_u and K_c the gains of the controls and states on c:
 *
 * <pre>
 * K_u d                 = wanted - computed                      for each control
 * (I - K_c + E K_u) d   = next - c + E (wanted - computed)       for each estimate
 * </pre>
 *
 * <p>An integral is solved from a control of its own subsystem, and an estimate from one of its estimates. That keeps
 * the elimination as sparse as the network. Controls that are left over are not matched, and states that are left over
 * stay as they are.
 */
final class TakeOverElimination {
    /** What is left of a difference at this size, beside its terms, is rounding. */
    private static final double CANCELLED = 1e-12;

    /** A subsystem with more neighbours comes last, or it would join them all to one another. */
    private static final int HUB = 8;

    private final List<SubsystemLaw> laws;
    private final int firstControl;
    private final int controls;
    private final int firstState;

    private final Map<Integer, Map<Integer, Double>> rows = new HashMap<>();
    private final Map<Integer, Set<Integer>> openRowsByColumn = new HashMap<>();
    private final Map<Integer, Integer> pivotRowByColumn = new LinkedHashMap<>();
    private final List<ScaledAddition> steps = new ArrayList<>();

    TakeOverElimination(List<SubsystemLaw> laws, int firstControl, int controls, int firstState) {
        this.laws = laws.stream().filter(law -> law.states() > 0).toList();
        this.firstControl = firstControl;
        this.controls = controls;
        this.firstState = firstState;
    }

    TakeOverPlan plan() {
        Set<String> unknown = laws.stream().map(SubsystemLaw::identifier).collect(Collectors.toSet());
        laws.forEach(law -> addEquations(law, unknown));
        // A tree is usually written from its root, and has no fill from its leaves.
        laws.stream()
                .sorted(Comparator.comparing(
                                (SubsystemLaw law) -> law.neighbours().size() > HUB)
                        .thenComparing(law -> -stateOf(law.own())))
                .forEach(this::eliminate);
        Set<Integer> pivotRows = new HashSet<>(pivotRowByColumn.values());
        steps.removeIf(step -> !pivotRows.contains(step.to()));
        List<Integer> columns = new ArrayList<>(pivotRowByColumn.keySet());
        for (int i = columns.size() - 1; i >= 0; i--) {
            substituteInto(columns.get(i));
        }
        return new TakeOverPlan(
                steps,
                columns.stream()
                        .sorted()
                        .map(column -> new ScaledAddition(column, pivotRow(column), 1 / pivot(column)))
                        .toList());
    }

    private void addEquations(SubsystemLaw law, Set<String> unknown) {
        int u = controlOf(law);
        int c = stateOf(law.own());
        Matrix e = law.own().states().sampledFromControl();
        for (int control = 0; control < law.controls(); control++) {
            addGains(u + control, law, control, 1, unknown);
        }
        for (int state = law.own().states().integrals(); state < law.states(); state++) {
            int row = controls + c + state;
            add(row, c + state, 1);
            addGains(row, law, law.controls() + state, -1, unknown);
            for (int control = 0; control < law.controls(); control++) {
                if (e.get(state, control) != 0) {
                    addRow(row, u + control, e.get(state, control));
                }
            }
        }
    }

    private void addGains(int row, SubsystemLaw law, int gainRow, double sign, Set<String> unknown) {
        for (GainBlock block : law.blocks()) {
            SignalGroup states = block.from().group(MessagePart.STATE);
            if (unknown.contains(block.from().controllerIdentifier())) {
                for (int state = 0; state < states.size(); state++) {
                    add(row, stateOf(block.from()) + state, sign * block.k().get(gainRow, states.column() + state));
                }
            }
        }
    }

    private void eliminate(SubsystemLaw law) {
        int c = stateOf(law.own());
        int firstEstimate = c + law.own().states().integrals();
        int end = c + law.states();
        eliminate(firstEstimate, end, controls + firstEstimate, controls + end);
        eliminate(c, firstEstimate, controlOf(law), controlOf(law) + law.controls());
    }

    private void eliminate(int firstColumn, int endColumn, int firstRow, int endRow) {
        Map<Integer, Double> scaleByOpenRow = new TreeMap<>();
        for (int row = firstRow; row < endRow; row++) {
            Map<Integer, Double> entries = row(row);
            scaleByOpenRow.put(
                    row,
                    IntStream.range(firstColumn, endColumn)
                            .mapToDouble(column -> Math.abs(entries.getOrDefault(column, 0.0)))
                            .reduce(Double.MIN_NORMAL, Math::max));
        }
        IntStream.range(firstColumn, endColumn)
                .forEach(column -> scaleByOpenRow.entrySet().stream()
                        .filter(open -> entry(open.getKey(), column) != 0)
                        .max(Comparator.comparingDouble(
                                open -> Math.abs(entry(open.getKey(), column)) / open.getValue()))
                        .map(Map.Entry::getKey)
                        .ifPresent(row -> {
                            scaleByOpenRow.remove(row);
                            pivotOn(row, column);
                        }));
        scaleByOpenRow.keySet().forEach(this::close);
    }

    private void pivotOn(int row, int column) {
        close(row);
        pivotRowByColumn.put(column, row);
        for (int other : List.copyOf(openRows(column))) {
            addRow(other, row, -entry(other, column) / pivot(column));
        }
    }

    private void substituteInto(int column) {
        row(pivotRow(column)).forEach((later, entry) -> {
            if (later != column && pivotRowByColumn.containsKey(later)) {
                steps.add(new ScaledAddition(pivotRow(column), pivotRow(later), -entry / pivot(later)));
            }
        });
    }

    private void addRow(int to, int from, double factor) {
        row(from).forEach((column, entry) -> add(to, column, factor * entry));
        steps.add(new ScaledAddition(to, from, factor));
    }

    private void add(int row, int column, double amount) {
        double sum = entry(row, column) + amount;
        if (Math.abs(sum) > CANCELLED * Math.abs(amount)) {
            row(row).put(column, sum);
            openRows(column).add(row);
        } else {
            row(row).remove(column);
            openRows(column).remove(row);
        }
    }

    /** Leaves a row out of all further elimination. */
    private void close(int row) {
        row(row).keySet().forEach(column -> openRows(column).remove(row));
    }

    private Map<Integer, Double> row(int row) {
        return rows.computeIfAbsent(row, unused -> new TreeMap<>());
    }

    private Set<Integer> openRows(int column) {
        return openRowsByColumn.computeIfAbsent(column, unused -> new TreeSet<>());
    }

    private double entry(int row, int column) {
        return row(row).getOrDefault(column, 0.0);
    }

    private int pivotRow(int column) {
        return Objects.requireNonNull(pivotRowByColumn.get(column));
    }

    private double pivot(int column) {
        return entry(pivotRow(column), column);
    }

    private int controlOf(SubsystemLaw law) {
        return law.own().uOffset() - firstControl;
    }

    private int stateOf(NodeLayout node) {
        return node.group(MessagePart.STATE).offset() - firstState;
    }
}
