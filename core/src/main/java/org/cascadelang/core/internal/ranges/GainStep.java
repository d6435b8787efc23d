package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.cascadelang.core.Gain;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.lmi.LmiSolution;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;
import org.cascadelang.core.internal.ranges.proof.GainTable;
import org.cascadelang.core.internal.ranges.proof.HoldError;
import org.cascadelang.core.internal.ranges.proof.MatrixVariable;
import org.cascadelang.core.internal.ranges.proof.UnitPart;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * One step from gains and storages that meet the claims if the storages may grow at some rate, towards a lower rate.
 * The inequalities are bilinear, so it solves them as linearised there, with a price on every change.
 */
final class GainStep {
    /** How near to the boundary the step aims: about the inverse of the share of the rate that it leaves to spare. */
    private static final double AMBITION = 3;

    /** The price of a change of the gains that is as large as the dynamics, and of one as large as the storage. */
    private static final double GAIN_COST = 8;

    private static final double STORAGE_COST = 2;

    /** What the barriers of a storage and of its dissipation gain when it grows. */
    private static final double PULL = 2;

    /** The changes of the gains, and of each claim's variables. */
    record Direction(Map<GainTable.Reading, DMatrixRMaj> gains, Map<SampledClaim.Key, DMatrixRMaj> variables) {}

    private final ScaledLmi lmi = new ScaledLmi();
    private final GainChanges changes;
    private final ControlLaw law;
    private final Map<SampledClaim.Key, DMatrixRMaj> values;
    private final double growth;
    private final double caution;
    private final ScaledLmi.Variable rate;
    private final Map<GainTable.Reading, Gain> free = new HashMap<>();
    private final Map<GainTable.Reading, ScaledLmi.Variable> gains = new LinkedHashMap<>();
    private final Map<SampledClaim.Key, ScaledLmi.Variable> variables = new LinkedHashMap<>();
    private double ambition;

    /** @param caution multiplies the prices */
    GainStep(
            GainChanges changes,
            ControlLaw law,
            Map<SampledClaim.Key, DMatrixRMaj> values,
            double growth,
            double caution) {
        this.changes = changes;
        this.law = law;
        this.values = values;
        this.growth = growth;
        this.caution = caution;
        rate = lmi.matrix(CommonOps_DDRM.diag(growth), Dense.identity(1));
        law.gains().stream().filter(changes::isFree).forEach(gain -> free.put(changes.readingOf(gain), gain));
    }

    Optional<Direction> find(List<SampledClaim> claims, Runnable poll) {
        for (SampledClaim claim : claims) {
            GainTable table = claim.split.gains(law);
            Map<UnitPart, PolynomialMatrix> flows = new HashMap<>();
            for (SampledClaim.Instance instance : claim.instances(law)) {
                Optional<ScaledLmi.Constraint> dissipation = require(instance);
                if (dissipation.isEmpty()) {
                    return Optional.empty();
                }
                // The margin of every row grows with the rate, and so pulls on it.
                ambition += AMBITION * instance.inequalities().get(0).size();
                if (instance.part() instanceof UnitPart unit) {
                    DMatrixRMaj flow = flows.computeIfAbsent(unit, each -> each.flow(table))
                            .at(instance.point());
                    addChanges(dissipation.get(), claim, instance, table, flow);
                }
            }
        }
        gains.forEach(this::bound);
        rate.unknown().costingTrace(ambition);
        // It aims at no more than the opposite rate, where the linearisation would be poor.
        lmi.require(CommonOps_DDRM.diag(1 / Math.sqrt(growth)), CommonOps_DDRM.diag(1.5 * growth), false)
                .add(Dense.identity(1), rate, CommonOps_DDRM.diag(0.5));
        return lmi.solve(100, poll)
                .map(solution -> new Direction(valuesIn(gains, solution), valuesIn(variables, solution)));
    }

    private static <K> Map<K, DMatrixRMaj> valuesIn(Map<K, ScaledLmi.Variable> variables, LmiSolution solution) {
        Map<K, DMatrixRMaj> found = new HashMap<>();
        variables.forEach((key, variable) -> found.put(key, variable.valueIn(solution)));
        return found;
    }

    /** Adds an instance's inequalities, each scaled to the identity at the present point, and returns the first. */
    private Optional<ScaledLmi.Constraint> require(SampledClaim.Instance instance) {
        List<ScaledLmi.Constraint> constraints = new ArrayList<>();
        for (PointInequality inequality : instance.allowing(growth)) {
            DMatrixRMaj present = inequality.value(instance.in(values));
            DMatrixRMaj t = Dense.inverseRoot(present);
            if (t == null) {
                return Optional.empty();
            }
            ScaledLmi.Constraint constraint = lmi.require(t, present, false);
            for (PointInequality.Product term : inequality.terms()) {
                ScaledLmi.Variable change = variables.computeIfAbsent(
                        instance.key(term.variable()), key -> change(key, Dense.outer(term.left(), t)));
                constraint.add(term.left(), change, term.right());
            }
            constraints.add(constraint);
        }
        return Optional.of(constraints.get(0));
    }

    private ScaledLmi.Variable change(SampledClaim.Key key, DMatrixRMaj signals) {
        DMatrixRMaj root = key.sample() < 0 ? null : Dense.root(Objects.requireNonNull(values.get(key)));
        ScaledLmi.Variable change =
                lmi.symmetric(root == null ? ScaledLmi.normalising(signals) : Dense.transpose(root));
        change.unknown().costingSquares(root == null ? SampledClaim.SUPPLY_COST : caution * STORAGE_COST);
        // Without this the storage would grow at every step, which helps nothing.
        change.unknown().costingTrace(root == null ? 0 : PULL);
        return change;
    }

    /** Adds the first-order effects of the rate and of the gains on a unit's dissipation. */
    private void addChanges(
            ScaledLmi.Constraint dissipation,
            SampledClaim claim,
            SampledClaim.Instance instance,
            GainTable table,
            DMatrixRMaj flow) {
        UnitPart unit = (UnitPart) instance.part();
        ParameterBox point = instance.point();
        PointInequality form = instance.inequalities().get(0);
        Function<MatrixVariable, DMatrixRMaj> own = instance.in(values);
        boolean isSampled = claim.split.claim().isSampled();
        DMatrixRMaj q = instance.inequalities().get(1).value(own);
        DMatrixRMaj root = form.widened(Dense.transpose(Objects.requireNonNull(Dense.root(q))));
        for (int i = 0; i < unit.states(); i++) {
            DMatrixRMaj row = Dense.part(root, i, 0, 1, root.numCols);
            dissipation.add(row, rate, row);
        }

        // A change dG of the flow changes the form by -(M' dG + dG' M).
        DMatrixRMaj m = form.widened(q);
        Map<HoldError, DMatrixRMaj> weights = new LinkedHashMap<>();
        for (HoldError hold : unit.holds()) {
            DMatrixRMaj held = unit.held(hold, table).at(point);
            DMatrixRMaj weight = Dense.times(
                    own.apply(hold.lambda()), Dense.scaled(hold.reach() * hold.reach(), Dense.times(held, flow)));
            hold.upsilon()
                    .ifPresent(upsilon ->
                            Dense.addAt(weight, 0, hold.column(), Dense.scaled(hold.reach(), own.apply(upsilon))));
            Dense.addAt(m, 0, 0, Dense.inner(held, weight));
            weights.put(hold, weight);
        }
        DMatrixRMaj t = claim.scaling.transform(unit, 0);
        for (GainTable.Reading reading : unit.readings()) {
            if (free.containsKey(reading)) {
                DMatrixRMaj input =
                        Dense.times(unit.input(reading.to()).at(point), changes.spread(law, reading.to(), isSampled));
                DMatrixRMaj read = unit.reading(reading.from()).at(point);
                ScaledLmi.Variable change = gains.computeIfAbsent(
                        reading,
                        unused -> lmi.matrix(
                                ScaledLmi.normalising(
                                        Dense.outer(Dense.inner(input, form.widened(claim.scaling.storage(unit))), t)),
                                ScaledLmi.normalising(Dense.outer(read, t))));
                change.unknown().costingSquares(caution * GAIN_COST);
                dissipation.add(Dense.scaled(-1, Dense.inner(input, m)), change, read);
            }
        }
        weights.forEach((hold, weight) -> {
            ScaledLmi.Variable change = gains.get(hold.reading());
            if (change != null) {
                DMatrixRMaj spread = changes.spread(law, hold.reading().to(), true);
                DMatrixRMaj rows =
                        Dense.part(spread, hold.rows().get(0), 0, hold.rows().size(), spread.numCols);
                DMatrixRMaj read = unit.reading(hold.reading().from()).at(point);
                dissipation.add(
                        Dense.scaled(-1, Dense.inner(rows, weight)),
                        change,
                        Dense.times(Dense.part(read, 0, 0, read.numRows, unit.states()), flow));
            }
        });
    }

    private void bound(GainTable.Reading reading, ScaledLmi.Variable change) {
        OptionalDouble bound = changes.bound(reading.to());
        Matrix k = Objects.requireNonNull(free.get(reading)).k();
        int rows = change.left().numCols;
        int columns = change.right().numCols;
        for (int entry = 0; bound.isPresent() && entry < rows * columns; entry++) {
            DMatrixRMaj row = Dense.part(Dense.identity(rows), 0, entry / columns, rows, 1);
            DMatrixRMaj column = Dense.part(Dense.identity(columns), 0, entry % columns, columns, 1);
            for (int sign = -1; sign <= 1; sign += 2) {
                double room = bound.getAsDouble() + sign * k.get(entry / columns, entry % columns);
                lmi.require(CommonOps_DDRM.diag(1 / Math.sqrt(bound.getAsDouble())), CommonOps_DDRM.diag(room), false)
                        .add(Dense.scaled(sign / 2.0, row), change, column);
            }
        }
    }
}
