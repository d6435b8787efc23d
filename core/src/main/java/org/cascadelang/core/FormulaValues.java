package org.cascadelang.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.cascadelang.core.Formula.Operator;
import org.cascadelang.core.internal.support.Interval;

/** Evaluates a formula at a point, and bounds it by interval arithmetic on ever smaller parts of the ranges. */
final class FormulaValues {
    /** The work after which a bound stays as it is, in operations on intervals. */
    private static final int MOST_OPERATIONS = 400_000;

    private static final double ACCURACY = 1e-5;

    /** One operation on the results of two earlier steps. The leaf is a constant or a parameter. */
    record Instruction(Operator operator, int first, int last, Object leaf) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Bounded(Interval[] box, double low) {}

    final List<Instruction> steps = new ArrayList<>();
    private final List<UncertainParameter> parameters = new ArrayList<>();

    FormulaValues(Formula formula) {
        IdentityHashMap<Formula, Integer> positions = new IdentityHashMap<>();
        for (Formula part : formula.parts()) {
            List<Integer> from = part.operands().stream()
                    .map(operand -> Objects.requireNonNull(positions.get(operand)))
                    .toList();
            positions.put(part, steps.size());
            if (part.parameter().isPresent()) {
                UncertainParameter parameter = part.parameter().get();
                if (!parameters.contains(parameter)) {
                    parameters.add(parameter);
                }
                steps.add(new Instruction(Operator.PARAMETER, parameters.indexOf(parameter), 0, parameter));
            } else if (from.isEmpty()) {
                steps.add(new Instruction(Operator.CONSTANT, 0, 0, part.nominal()));
            } else {
                steps.add(new Instruction(part.operator(), from.get(0), from.get(from.size() - 1), ""));
            }
        }
    }

    static double apply(Operator operator, double a, double b) {
        return switch (operator) {
            case CONSTANT, PARAMETER -> a;
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case POWER -> StrictMath.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case ABS -> Math.abs(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case FLOOR -> Math.floor(a);
        };
    }

    static Interval apply(Operator operator, Interval a, Interval b) {
        return switch (operator) {
            case CONSTANT, PARAMETER -> a;
            case PLUS -> a.plus(b);
            case MINUS -> a.minus(b);
            case TIMES -> a.times(b);
            case OVER -> a.times(b.reciprocal());
            case POWER -> b.isFinite() ? a.power(b.low()) : b;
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

    double at(ToDoubleFunction<UncertainParameter> values) {
        double[] results = new double[steps.size()];
        for (int i = 0; i < results.length; i++) {
            Instruction step = steps.get(i);
            results[i] = switch (step.operator) {
                case CONSTANT -> (Double) step.leaf;
                case PARAMETER -> values.applyAsDouble(parameters.get(step.first));
                default -> apply(step.operator, results[step.first], results[step.last]);
            };
        }
        return results[results.length - 1] + 0.0;
    }

    private Interval over(Interval[] box) {
        Interval[] results = new Interval[steps.size()];
        for (int i = 0; i < results.length; i++) {
            Instruction step = steps.get(i);
            results[i] = switch (step.operator) {
                case CONSTANT -> Interval.of((Double) step.leaf);
                case PARAMETER -> box[step.first];
                default ->
                    step.operator == Operator.TIMES && step.first == step.last
                            ? results[step.first].power(2)
                            : apply(step.operator, results[step.first], results[step.last]);
            };
        }
        return results[results.length - 1];
    }

    boolean isAlwaysFinite() {
        Deque<Interval[]> open = new ArrayDeque<>();
        open.add(ranges());
        for (int work = 0; work < MOST_OPERATIONS && !open.isEmpty(); work += steps.size()) {
            Interval[] box = open.pop();
            if (!over(box).isFinite()) {
                halves(box).forEach(open::push);
            }
        }
        return open.isEmpty();
    }

    double lowerBound() {
        PriorityQueue<Bounded> open = new PriorityQueue<>(Comparator.comparingDouble(Bounded::low));
        open.add(new Bounded(ranges(), over(ranges()).low()));
        double reached = Double.POSITIVE_INFINITY;
        for (int work = 0; work < MOST_OPERATIONS; work += 3 * steps.size()) {
            Bounded lowest = open.remove();
            Interval[] centre = Arrays.stream(lowest.box)
                    .map(side -> Interval.of(side.middle()))
                    .toArray(Interval[]::new);
            reached = Math.min(reached, over(centre).high());
            if (Double.isFinite(reached) && reached - lowest.low <= ACCURACY * Math.abs(reached)) {
                return lowest.low;
            }
            halves(lowest.box)
                    .forEach(half -> open.add(new Bounded(half, over(half).low())));
        }
        return open.remove().low;
    }

    private Interval[] ranges() {
        return parameters.stream()
                .map(parameter -> Interval.of(parameter.low(), parameter.high()))
                .toArray(Interval[]::new);
    }

    /** Cuts the side that has been cut least. */
    private List<Interval[]> halves(Interval[] box) {
        Interval[] lower = box.clone();
        Interval[] upper = box.clone();
        int widest = -1;
        double largest = 0;
        for (int k = 0; k < box.length; k++) {
            double share = box[k].radius()
                    / (parameters.get(k).high() - parameters.get(k).low());
            if (share > largest) {
                largest = share;
                widest = k;
            }
        }
        if (widest >= 0) {
            lower[widest] = Interval.of(box[widest].low(), box[widest].middle());
            upper[widest] = Interval.of(box[widest].middle(), box[widest].high());
        }
        return List.of(lower, upper);
    }
}
