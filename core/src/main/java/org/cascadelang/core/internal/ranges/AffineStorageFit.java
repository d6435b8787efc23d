package org.cascadelang.core.internal.ranges;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.internal.linalg.Dense;
import org.cascadelang.core.internal.problem.ControlLaw;
import org.cascadelang.core.internal.ranges.enclosure.Monomial;
import org.cascadelang.core.internal.ranges.enclosure.ParameterBox;
import org.cascadelang.core.internal.ranges.enclosure.PolynomialMatrix;
import org.cascadelang.core.internal.ranges.proof.GainTable;
import org.cascadelang.core.internal.ranges.proof.InequalityPart;
import org.cascadelang.core.internal.ranges.proof.MatrixVariable;
import org.cascadelang.core.internal.ranges.proof.ParametricInequality;
import org.cascadelang.core.internal.ranges.proof.RangeChecker;
import org.cascadelang.core.internal.ranges.proof.UnitPart;
import org.ejml.data.DMatrixRMaj;

/** Proposes, for given gains and supplies, a storage that is affine in a unit's parameters on a region of them. */
final class AffineStorageFit implements RangeChecker.Proposals {
    /** With more scalar unknowns than this, the storage of a region is constant. */
    private static final int MOST_UNKNOWNS = 1500;

    private final PartScaling scaling;
    private final GainTable gains;
    private final Map<SampledClaim.Key, DMatrixRMaj> solution;
    private final Runnable poll;

    AffineStorageFit(SampledClaim claim, ControlLaw law, Map<SampledClaim.Key, DMatrixRMaj> solution, Runnable poll) {
        scaling = claim.scaling;
        gains = claim.split.gains(law);
        this.solution = solution;
        this.poll = poll;
    }

    @Override
    public Matrix supply(MatrixVariable variable) {
        return Dense.toMatrix(supplyOf(variable));
    }

    private DMatrixRMaj supplyOf(MatrixVariable variable) {
        return Objects.requireNonNull(solution.get(new SampledClaim.Key(variable, -1)));
    }

    @Override
    public Optional<Map<MatrixVariable, PolynomialMatrix>> own(
            InequalityPart part, ParameterBox region, List<ParameterBox> points) {
        if (!(part instanceof UnitPart unit)) {
            return Optional.of(Map.of());
        }
        List<ParameterBox> samples = samples(region, points);
        return fit(part, part.inequalities(gains), samples, basis(unit, samples));
    }

    @Override
    public List<ParameterBox> hopeless(InequalityPart part, ParameterBox region, List<ParameterBox> points) {
        List<ParametricInequality> inequalities = part.inequalities(gains);
        return samples(region, points).stream()
                .filter(point -> fit(part, inequalities, List.of(point), List.of(PolynomialMatrix.identity(1)))
                        .isEmpty())
                .toList();
    }

    private static List<ParameterBox> samples(ParameterBox region, List<ParameterBox> points) {
        List<ParameterBox> samples = Samples.of(region);
        points.forEach(point -> Samples.add(samples, point));
        return samples;
    }

    /** Returns 1, and functions that run from -1 to 1 over the samples. */
    private static List<PolynomialMatrix> basis(UnitPart unit, List<ParameterBox> samples) {
        List<PolynomialMatrix> basis = new ArrayList<>(List.of(PolynomialMatrix.identity(1)));
        for (Monomial monomial : unit.storageFunctions()) {
            PolynomialMatrix function = PolynomialMatrix.of(monomial);
            var values = samples.stream()
                    .mapToDouble(point -> function.at(point).get(0))
                    .summaryStatistics();
            double middle = values.getMin() / 2 + values.getMax() / 2;
            double reach = values.getMax() - middle;
            if (reach > 1e-9 * Math.abs(middle)) {
                basis.add(function.minus(basis.get(0).times(middle)).times(1 / reach));
            }
        }
        int size = unit.storage().size();
        return basis.size() * size * (size + 1) / 2 > MOST_UNKNOWNS ? basis.subList(0, 1) : basis;
    }

    private Optional<Map<MatrixVariable, PolynomialMatrix>> fit(
            InequalityPart part,
            List<ParametricInequality> inequalities,
            List<ParameterBox> samples,
            List<PolynomialMatrix> basis) {
        ScaledLmi lmi = new ScaledLmi();
        Map<MatrixVariable, List<ScaledLmi.Variable>> coefficients = new LinkedHashMap<>();
        for (MatrixVariable own : part.ownVariables()) {
            List<ScaledLmi.Variable> each = basis.stream()
                    .map(unused -> lmi.symmetric(scaling.root(own)))
                    .toList();
            each.get(0).unknown().startingAtIdentity().costingTrace(0.3 * samples.size());
            each.stream().skip(1).forEach(slope -> slope.unknown().costingSquares(0.01 * samples.size()));
            coefficients.put(own, each);
        }
        for (ParameterBox point : samples) {
            double[] weights =
                    basis.stream().mapToDouble(each -> each.at(point).get(0)).toArray();
            List<PointInequality> atPoint = PointInequality.of(inequalities, point);
            for (int k = 0; k < atPoint.size(); k++) {
                PointInequality open =
                        atPoint.get(k).knowing(variable -> !coefficients.containsKey(variable), this::supplyOf);
                ScaledLmi.Constraint constraint = lmi.require(scaling.transform(part, k), open.constant(), k > 0);
                open.terms()
                        .forEach(term -> constraint.add(
                                term.left(),
                                Objects.requireNonNull(coefficients.get(term.variable())),
                                weights,
                                term.right()));
            }
        }
        return lmi.solve(1, poll).map(found -> {
            Map<MatrixVariable, PolynomialMatrix> functions = new HashMap<>();
            coefficients.forEach((own, each) -> {
                for (int b = 0; b < each.size(); b++) {
                    functions.merge(
                            own,
                            PolynomialMatrix.of(each.get(b).valueIn(found)).scaled(basis.get(b)),
                            PolynomialMatrix::plus);
                }
            });
            return functions;
        });
    }
}
