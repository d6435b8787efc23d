package org.cascadelang.core.internal.ranges.enclosure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cascadelang.core.Formula;
import org.cascadelang.core.UncertainParameter;
import org.junit.jupiter.api.Test;

/** The enclosures hold every value, so that a proof on a box is one at each of its points. */
class EnclosureTest {
    private static final List<UncertainParameter> PARAMETERS =
            List.of(UncertainParameter.between("a", 0.5, 2, 1), UncertainParameter.between("b", -1, 1.5, 0));

    private static Formula draw(Random random, int depth) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? Formula.of(random.nextGaussian())
                    : Formula.of(PARAMETERS.get(random.nextInt(2)));
        }
        Formula x = draw(random, depth - 1);
        Formula y = draw(random, random.nextInt(depth));
        List<Formula> choices = List.of(
                x.plus(y),
                x.minus(y),
                x.times(y),
                x.over(y),
                x.min(y),
                x.max(y),
                x.abs(),
                x.sin(),
                x.cos(),
                x.exp(),
                x.log(),
                x.floor(),
                x.power(Formula.of(random.nextInt(7) - 3)),
                x.power(Formula.of(random.nextGaussian())));
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void noBoundThatAPointBreaksIsProved() {
        Random random = new Random(1);
        int proved = 0;
        int tried = 0;
        while (tried < 200) {
            Formula formula = draw(random, 3);
            if (formula.isConstant() || !Double.isFinite(formula.nominal()) || !formula.isAlwaysFinite()) {
                continue;
            }
            DoubleSummaryStatistics values = IntStream.range(0, 200)
                    .mapToDouble(k -> {
                        double[] place = {k < 4 ? k % 2 : random.nextDouble(), k < 4 ? k >> 1 : random.nextDouble()};
                        return formula.at(p -> p.low() + place[PARAMETERS.indexOf(p)] * (p.high() - p.low()));
                    })
                    .summaryStatistics();
            double size = 1 + Math.abs(values.getMin()) + Math.abs(values.getMax());
            assertThat(isProvedAbove(formula, values.getMin() + 1e-9 * size))
                    .as("%s", formula.parts())
                    .isFalse();
            proved += isProvedAbove(formula, values.getMin() - 0.2 * size) ? 1 : 0;
            tried++;
        }
        assertThat(proved).isGreaterThan(180);
    }

    private static boolean isProvedAbove(Formula formula, double bound) {
        PolynomialMatrix excess = new FormulaExpansion().of(formula.minus(Formula.of(bound)));
        return DefinitenessProof.of(excess, ParameterBox.of(PARAMETERS, 1), 300, () -> {})
                .isProved();
    }

    @Test
    void aMatrixThatIsSingularAtOneValueIsNotProved() {
        PolynomialMatrix b = new FormulaExpansion()
                .of(Formula.of(PARAMETERS.get(1)).minus(Formula.of(0.3)).cos());
        for (double diagonal : new double[] {1, 1.000001}) {
            PolynomialMatrix w = PolynomialMatrix.identity(2)
                    .times(diagonal)
                    .plus(b.placed(2, 2, 0, 1).plusTranspose());
            assertThat(DefinitenessProof.of(w, ParameterBox.of(PARAMETERS, 1), 4000, () -> {})
                            .isProved())
                    .isEqualTo(diagonal > 1);
        }
    }
}
