package org.cascadelang.core.internal.ranges.enclosure;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.core.Formula;
import org.cascadelang.core.internal.support.Interval;

/** Writes formulas as polynomials in one set of atoms. Equal formulas get the same atom. */
public final class FormulaExpansion {
    /** A product of sums with more terms than this, or a monomial of a higher degree, becomes an atom. */
    private static final int LARGEST_PRODUCT = 32;

    private final Map<Formula, PolynomialMatrix> expanded = new HashMap<>();
    private final Map<Formula, Atom> atoms = new HashMap<>();
    private int count;

    /** Returns a formula as a matrix of one entry. */
    public PolynomialMatrix of(Formula formula) {
        for (Formula part : formula.parts()) {
            if (!expanded.containsKey(part)) {
                expanded.put(part, expand(part));
            }
        }
        return known(formula);
    }

    /** Returns the reciprocal of a matrix of one entry. It is undefined wherever that may be zero. */
    public PolynomialMatrix reciprocal(PolynomialMatrix scalar) {
        if (scalar.terms.size() == 1) {
            var term = scalar.terms.entrySet().iterator().next();
            return PolynomialMatrix.of(
                    term.getKey().reciprocal(),
                    MidRadiusMatrix.of(term.getValue().entry(0).reciprocal()));
        }
        Atom sum = new Atom(count++, PolynomialMatrix.parameters(List.of(scalar)), box -> enclose(scalar, box));
        return PolynomialMatrix.of(Monomial.of(sum, -1));
    }

    private PolynomialMatrix known(Formula formula) {
        return Objects.requireNonNull(expanded.get(formula));
    }

    private PolynomialMatrix expand(Formula formula) {
        if (formula.operands().isEmpty()) {
            return formula.isConstant() ? PolynomialMatrix.of(Interval.of(formula.nominal())) : atom(formula, 1);
        }
        PolynomialMatrix first = known(formula.operands().get(0));
        Formula operand = formula.operands().get(formula.operands().size() - 1);
        PolynomialMatrix last = known(operand);
        return switch (formula.operator()) {
            case PLUS -> first.plus(last);
            case MINUS -> first.minus(last);
            case TIMES -> product(formula, first, last);
            case OVER -> product(formula, first, last.terms.size() == 1 ? reciprocal(last) : atom(operand, -1));
            case POWER -> power(formula, first, operand.nominal());
            default -> atom(formula, 1);
        };
    }

    private PolynomialMatrix product(Formula formula, PolynomialMatrix first, PolynomialMatrix last) {
        int terms = first.terms.size() * last.terms.size();
        boolean grows = terms > Math.max(first.terms.size(), last.terms.size());
        return (grows && terms > LARGEST_PRODUCT) || degree(first) + degree(last) > LARGEST_PRODUCT
                ? atom(formula, 1)
                : first.times(last);
    }

    private PolynomialMatrix power(Formula formula, PolynomialMatrix base, double exponent) {
        if (base.terms.size() != 1
                || exponent != Math.rint(exponent)
                || Math.abs(exponent) * (1 + degree(base)) > LARGEST_PRODUCT) {
            return atom(formula, 1);
        }
        PolynomialMatrix factor = exponent < 0 ? reciprocal(base) : base;
        PolynomialMatrix power = PolynomialMatrix.identity(1);
        for (int k = 0; k < Math.abs(exponent); k++) {
            power = power.times(factor);
        }
        return power;
    }

    private static int degree(PolynomialMatrix polynomial) {
        return polynomial.monomials().stream().mapToInt(Monomial::degree).max().orElse(0);
    }

    private PolynomialMatrix atom(Formula formula, int exponent) {
        Atom atom = atoms.computeIfAbsent(formula, unused -> {
            List<Formula> parts = formula.parts();
            return new Atom(count++, formula.parameters(), box -> enclose(parts, box));
        });
        return PolynomialMatrix.of(Monomial.of(atom, exponent));
    }

    private static AffineForm enclose(PolynomialMatrix scalar, ParameterBox box) {
        AffineForm sum = box.constant(Interval.of(0));
        for (var term : scalar.terms.entrySet()) {
            sum = sum.plus(box.enclose(term.getKey())
                    .times(box.constant(term.getValue().entry(0))));
        }
        return sum;
    }

    private static AffineForm enclose(List<Formula> parts, ParameterBox box) {
        IdentityHashMap<Formula, AffineForm> forms = new IdentityHashMap<>();
        for (Formula part : parts) {
            List<AffineForm> operands = part.operands().stream()
                    .map(operand -> Objects.requireNonNull(forms.get(operand)))
                    .toList();
            forms.put(
                    part,
                    operands.isEmpty()
                            ? part.parameter()
                                    .map(box::enclose)
                                    .orElseGet(() -> box.constant(Interval.of(part.nominal())))
                            : apply(part, operands.get(0), operands.get(operands.size() - 1)));
        }
        return Objects.requireNonNull(forms.get(parts.get(parts.size() - 1)));
    }

    private static AffineForm apply(Formula formula, AffineForm a, AffineForm b) {
        return switch (formula.operator()) {
            case CONSTANT, PARAMETER -> a;
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case OVER -> a.times(b.power(-1));
            case POWER -> a.power(formula.operands().get(1).nominal());
            case MIN -> a.min(b);
            case MAX -> a.max(b);
            case EXP -> a.exp();
            case LOG -> a.log();
            case ABS -> a.abs();
            case SIN -> a.sin();
            case COS -> a.cos();
            case FLOOR -> a.floor();
        };
    }
}
