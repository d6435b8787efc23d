package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;
import org.cascadelang.core.internal.ranges.proof.GainTable;
import org.cascadelang.core.internal.ranges.proof.HoldError;
import org.cascadelang.core.internal.ranges.proof.InequalityPart;
import org.cascadelang.core.internal.ranges.proof.MatrixVariable;
import org.cascadelang.core.internal.ranges.proof.ParametricInequality;
import org.cascadelang.core.internal.ranges.proof.SplitInequality;
import org.cascadelang.core.internal.ranges.proof.UnitPart;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The coordinates in which the solver meets the parts of one claim. States are measured by the nominal storage, each
 * row by its own rate, and every other signal by its effect. So the units of the file do not matter.
 */
final class PartScaling {
    private final Map<MatrixVariable, DMatrixRMaj> roots = new HashMap<>();
    private final Map<InequalityPart, List<DMatrixRMaj>> transforms = new HashMap<>();
    private final List<Double> rates = new ArrayList<>();

    /** @param storage the nominal one of a unit */
    PartScaling(SplitInequality split, ControlLaw law, double fraction, Function<UnitPart, DMatrixRMaj> storage) {
        GainTable gains = split.gains(law);
        for (InequalityPart part : split.parts()) {
            List<ParameterBox> points = Samples.of(ParameterBox.of(part.parameters(), fraction));
            List<ParametricInequality> inequalities = part.inequalities(gains);
            transforms.put(
                    part,
                    part instanceof UnitPart unit
                            ? ofUnit(
                                    unit,
                                    gains,
                                    PointInequality.of(inequalities, points.get(0)),
                                    points,
                                    storage.apply(unit))
                            : List.of(ofLink(inequalities, points)));
        }
    }

    /** Returns a matrix U for which the variable is of the order of {@code U'U}. */
    DMatrixRMaj root(MatrixVariable variable) {
        return Objects.requireNonNull(roots.get(variable));
    }

    /** Returns, for one of a part's inequalities, a T for which {@code T W T'} is of the order of 1. */
    DMatrixRMaj transform(InequalityPart part, int inequality) {
        return Objects.requireNonNull(transforms.get(part)).get(inequality);
    }

    /** Returns the storage that a unit's states are measured by. */
    DMatrixRMaj storage(UnitPart unit) {
        DMatrixRMaj root = Dense.lowerInverse(transform(unit, 1));
        return Dense.outer(root, root);
    }

    /** Returns the median speed of a state in the closed loop. */
    double typicalRate() {
        return rates.stream().sorted().toList().get(rates.size() / 2);
    }

    private List<DMatrixRMaj> ofUnit(
            UnitPart unit, GainTable gains, List<PointInequality> nominal, List<ParameterBox> points, DMatrixRMaj q) {
        int n = unit.states();
        DMatrixRMaj lower = Objects.requireNonNullElse(Dense.root(q), Dense.identity(n));
        DMatrixRMaj whitening = Dense.lowerInverse(lower);
        PolynomialMatrix flow = unit.flow(gains);
        List<DMatrixRMaj> flows =
                points.stream().map(point -> Dense.inner(lower, flow.at(point))).toList();
        DMatrixRMaj perRate = ScaledLmi.inverseRoots(rates(flows, whitening));
        double[] effects = new double[unit.size()];
        for (DMatrixRMaj each : flows) {
            DMatrixRMaj scaled = Dense.times(perRate, each);
            Arrays.setAll(effects, j -> Math.max(effects[j], Dense.columnSquares(scaled, j)));
        }
        Arrays.setAll(
                effects,
                j -> Math.max(effects[j], Math.abs(nominal.get(0).constant().get(j, j))));
        DMatrixRMaj t = ScaledLmi.inverseRoots(effects);
        CommonOps_DDRM.insert(Dense.times(perRate, whitening), t, 0, 0);
        for (HoldError hold : unit.holds()) {
            DMatrixRMaj z =
                    unit.held(hold, gains).times(flow).times(hold.reach()).at(points.get(0));
            DMatrixRMaj root =
                    ScaledLmi.normalising(Dense.outer(Dense.part(z, 0, 0, z.numRows, n), Dense.part(t, 0, 0, n, n)));
            roots.put(hold.lambda(), root);
            hold.upsilon().ifPresent(upsilon -> roots.put(upsilon, root));
            CommonOps_DDRM.insert(Dense.lowerInverse(root), t, hold.column(), hold.column());
        }
        // With Q = forced + N P N', P is the inverse of N' inv(Q) N.
        DMatrixRMaj free = Dense.outer(whitening, nominal.get(1).terms().get(0).left());
        roots.put(
                unit.storage(),
                Objects.requireNonNullElse(Dense.inverseRoot(Dense.inner(free, free)), Dense.identity(free.numCols)));
        for (PointInequality.Product term : nominal.get(0).terms()) {
            roots.computeIfAbsent(term.variable(), supply -> ScaledLmi.normalising(Dense.outer(term.left(), t)));
        }
        List<DMatrixRMaj> all = new ArrayList<>(List.of(t, whitening));
        unit.ownVariables().stream().skip(1).forEach(multiplier -> all.add(Dense.lowerInverse(root(multiplier))));
        return all;
    }

    private double[] rates(List<DMatrixRMaj> flows, DMatrixRMaj whitening) {
        int n = whitening.numRows;
        double[] own = new double[n];
        for (DMatrixRMaj flow : flows) {
            DMatrixRMaj f = Dense.outer(Dense.part(flow, 0, 0, n, n), whitening);
            Arrays.setAll(own, i -> Math.max(own[i], Math.sqrt(Dense.rowSquares(f, i) + Dense.columnSquares(f, i))));
        }
        Arrays.stream(own).forEach(rate -> rates.add(rate > 0 ? rate : 1));
        return own;
    }

    private DMatrixRMaj ofLink(List<ParametricInequality> inequalities, List<ParameterBox> points) {
        double[] sizes = new double[inequalities.get(0).constant().rows()];
        for (ParameterBox point : points) {
            for (PointInequality.Product term :
                    PointInequality.of(inequalities, point).get(0).terms()) {
                DMatrixRMaj scaled = Dense.times(root(term.variable()), term.left());
                Arrays.setAll(sizes, j -> Math.max(sizes[j], Dense.columnSquares(scaled, j)));
            }
        }
        return ScaledLmi.inverseRoots(sizes);
    }
}
