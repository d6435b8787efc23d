package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.linalg.Spectrum;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.proof.GainTable;
import org.cascadelang.core.internal.ranges.proof.InequalityPart;
import org.cascadelang.core.internal.ranges.proof.MatrixVariable;
import org.cascadelang.core.internal.ranges.proof.ParametricInequality;
import org.cascadelang.core.internal.ranges.proof.RangeChecker;
import org.cascadelang.core.internal.ranges.proof.SplitInequality;
import org.cascadelang.core.internal.ranges.proof.UnitPart;
import org.ejml.data.DMatrixRMaj;

/**
 * One claim at sample values of the parameters. Each sample of a unit has a storage of its own, and all have the same
 * gains and supplies. The samples grow by the points at which the checker finds a gap.
 */
final class SampledClaim {
    /** Keeps the supplies finite, but hardly weighs against the margins. */
    static final double SUPPLY_COST = 1e-3;

    /** A variable at one sample of its part; a supply has the sample -1. */
    record Key(MatrixVariable variable, int sample) {}

    /** The inequalities of one part at one sample. */
    record Instance(InequalityPart part, int sample, ParameterBox point, List<PointInequality> inequalities) {
        Key key(MatrixVariable variable) {
            return new Key(variable, part.ownVariables().contains(variable) ? sample : -1);
        }

        /** Returns the inequalities with each storage allowed to grow at a rate. */
        List<PointInequality> allowing(double growth) {
            if (growth == 0 || !(part instanceof UnitPart)) {
                return inequalities;
            }
            List<PointInequality> relaxed = new ArrayList<>(inequalities);
            relaxed.set(0, inequalities.get(0).plus(2 * growth, inequalities.get(1)));
            return relaxed;
        }

        /** Returns by how much it could do with a lower rate, or 0 if it does not hold at this one. */
        double spare(Map<Key, DMatrixRMaj> values, double growth) {
            List<DMatrixRMaj> matrices = allowing(growth).stream()
                    .map(inequality -> inequality.value(in(values)))
                    .toList();
            DMatrixRMaj t = Dense.inverseRoot(matrices.get(0));
            if (t == null || matrices.stream().skip(1).anyMatch(matrix -> Dense.root(matrix) == null)) {
                return 0;
            }
            if (!(part instanceof UnitPart unit)) {
                return Double.POSITIVE_INFINITY;
            }
            DMatrixRMaj onStates = Dense.part(t, 0, 0, t.numRows, unit.states());
            DMatrixRMaj scaled = Dense.times(onStates, Objects.requireNonNull(Dense.root(matrices.get(1))));
            double[] spectrum = Spectrum.ofSymmetric(Dense.inner(scaled, scaled));
            return 1 / (2 * spectrum[spectrum.length - 1]);
        }

        Function<MatrixVariable, DMatrixRMaj> in(Map<Key, DMatrixRMaj> values) {
            return variable -> Objects.requireNonNull(values.get(key(variable)));
        }
    }

    final SplitInequality split;
    final PartScaling scaling;
    final double fraction;
    private final Map<InequalityPart, List<ParameterBox>> samples = new LinkedHashMap<>();

    SampledClaim(SplitInequality split, PartScaling scaling, double fraction) {
        this.split = split;
        this.scaling = scaling;
        this.fraction = fraction;
        split.parts().forEach(part -> samples.put(part, Samples.of(ParameterBox.of(part.parameters(), fraction))));
    }

    /** Adds the points of a gap, and returns whether any was new. */
    boolean learn(RangeChecker.Gap gap) {
        boolean isNew = false;
        for (ParameterBox point : gap.points()) {
            isNew |= Samples.add(Objects.requireNonNull(samples.get(gap.part())), point);
        }
        return isNew;
    }

    List<Instance> instances(ControlLaw law) {
        GainTable gains = split.gains(law);
        List<Instance> instances = new ArrayList<>();
        samples.forEach((part, points) -> {
            List<ParametricInequality> inequalities = part.inequalities(gains);
            for (int s = 0; s < points.size(); s++) {
                instances.add(new Instance(part, s, points.get(s), PointInequality.of(inequalities, points.get(s))));
            }
        });
        return instances;
    }

    /** Finds storages and supplies for given gains, if the storages may grow at a rate. */
    Optional<Map<Key, DMatrixRMaj>> solve(ControlLaw law, double growth, Runnable poll) {
        ScaledLmi lmi = new ScaledLmi();
        Map<Key, ScaledLmi.Variable> variables = new LinkedHashMap<>();
        for (Instance instance : instances(law)) {
            List<PointInequality> inequalities = instance.allowing(growth);
            for (int k = 0; k < inequalities.size(); k++) {
                ScaledLmi.Constraint constraint = lmi.require(
                        scaling.transform(instance.part, k), inequalities.get(k).constant(), k > 0);
                for (PointInequality.Product term : inequalities.get(k).terms()) {
                    constraint.add(
                            term.left(),
                            variables.computeIfAbsent(instance.key(term.variable()), key -> variable(lmi, key)),
                            term.right());
                }
            }
        }
        return lmi.solve(1, poll).map(solution -> {
            Map<Key, DMatrixRMaj> values = new HashMap<>();
            variables.forEach((key, variable) -> values.put(key, variable.valueIn(solution)));
            return values;
        });
    }

    private ScaledLmi.Variable variable(ScaledLmi lmi, Key key) {
        ScaledLmi.Variable variable = lmi.symmetric(scaling.root(key.variable));
        if (key.sample < 0) {
            variable.unknown().costingSquares(SUPPLY_COST);
        } else {
            variable.unknown().startingAtIdentity().costingTrace(1);
        }
        return variable;
    }
}
