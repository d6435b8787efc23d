package org.cascadelang.lang.internal.compute;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Call;
import org.cascadelang.lang.cascade.CascadePackage;
import org.cascadelang.lang.cascade.Expression;
import org.cascadelang.lang.cascade.Index;
import org.cascadelang.lang.cascade.MatrixLiteral;
import org.cascadelang.lang.cascade.Member;
import org.cascadelang.lang.cascade.NumberGrid;
import org.cascadelang.lang.cascade.NumberLiteral;
import org.cascadelang.lang.cascade.Operation;
import org.cascadelang.lang.cascade.Parenthesized;
import org.cascadelang.lang.cascade.Range;
import org.cascadelang.lang.cascade.Reference;
import org.cascadelang.lang.cascade.Signal;
import org.cascadelang.lang.cascade.Signed;
import org.cascadelang.lang.cascade.StringLiteral;
import org.cascadelang.lang.cascade.Symbol;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.internal.source.InputFiles;
import org.cascadelang.lang.internal.source.ProblemCollector;
import org.cascadelang.lang.internal.source.StatementException;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions. What is wrong with one is thrown as a {@link StatementException} at its smallest part. */
public final class ExpressionEvaluator {
    /** A range, which a loop goes through without making a vector of it. */
    record Bounds(long first, long count) {}

    private final EvaluationLimits budget;
    private final ValueProbe probe;
    private final Bindings bindings;
    private final Operators operators;
    private final BuiltinFunctions functions;
    private final MatrixLiterals brackets;
    private final RangeFunctions ranges;

    public ExpressionEvaluator(
            InputFiles inputs, EvaluationLimits budget, ProblemCollector report, ValueProbe probe, SourceText main) {
        this.budget = budget;
        this.probe = probe;
        this.bindings = new Bindings(this, budget, report, probe);
        this.operators = new Operators(budget);
        this.functions = new BuiltinFunctions(budget, inputs);
        this.brackets = new MatrixLiterals(this, budget);
        this.ranges = new RangeFunctions(budget, main);
    }

    public Bindings bindings() {
        return bindings;
    }

    public Operand evaluate(Expression expression, Environment frame) {
        Location place = frame.place(expression);
        budget.step(place);
        Value value = compute(expression, frame, place);
        probe.observe(expression, value, frame);
        return new Operand(value, place);
    }

    /** Returns the name of a subsystem or signal with its index, as in {@code cell[3]}. */
    public String label(String name, @Nullable Index index, Environment frame) {
        if (index == null) {
            return name;
        }
        StringJoiner label = new StringJoiner(",", name + "[", "]");
        for (Expression position : index.getPositions()) {
            label.add(Long.toString(evaluate(position, frame).whole("an index")));
        }
        return label.toString();
    }

    /** Does the same for a reference to one. */
    public String label(Reference reference, Environment frame) {
        frame.unit().requireLinked(reference);
        if (reference.getTarget() == null && reference.eContainingFeature() != CascadePackage.Literals.MEMBER__SIGNAL) {
            throw StatementException.followUp();
        }
        return label(frame.name(reference), reference.getIndex(), frame);
    }

    Bounds bounds(Range range, Environment frame) {
        long first = evaluate(range.getFirst(), frame).whole("the start of a range");
        long last = evaluate(range.getLast(), frame).whole("the end of a range");
        return new Bounds(first, Math.max(0, last - first + 1));
    }

    // A switch, since a chain of instanceof on EMF's interfaces takes several times as long.
    private Value compute(Expression expression, Environment frame, Location place) {
        return switch (expression.eClass().getClassifierID()) {
            case CascadePackage.NUMBER_GRID ->
                new Value.Numbers(brackets.grid(((NumberGrid) expression).getText(), place));
            case CascadePackage.NUMBER_LITERAL ->
                Value.of(MatrixLiterals.number(((NumberLiteral) expression).getText(), place));
            case CascadePackage.STRING_LITERAL -> new Value.Text(((StringLiteral) expression).getText());
            case CascadePackage.MATRIX_LITERAL -> brackets.literal((MatrixLiteral) expression, frame);
            case CascadePackage.REFERENCE -> reference((Reference) expression, frame, place);
            case CascadePackage.MEMBER -> member((Member) expression, frame);
            case CascadePackage.OPERATION ->
                operation((Operation) expression, frame).value();
            case CascadePackage.SIGNED -> signed((Signed) expression, frame);
            case CascadePackage.PARENTHESIZED ->
                evaluate(((Parenthesized) expression).getInner(), frame).value();
            case CascadePackage.CALL -> call((Call) expression, frame, place);
            default -> vector(bounds((Range) expression, frame), place);
        };
    }

    private Value signed(Signed signed, Environment frame) {
        Operand operand = evaluate(signed.getOperand(), frame);
        return operators.signed(Collections.frequency(signed.getSigns(), "-") % 2 == 0 ? 1 : -1, operand);
    }

    private LinearCombination member(Member member, Environment frame) {
        Reference owner = (Reference) member.getOwner();
        Reference signal = member.getSignal();
        return LinearCombination.of(label(owner, frame), label(signal, frame), frame.place(owner), frame.place(signal));
    }

    private Value vector(Bounds bounds, Location place) {
        double[] entries = budget.allocate(1, bounds.count(), place);
        Arrays.setAll(entries, i -> (double) (bounds.first() + i));
        return new Value.Numbers(Matrix.row(entries));
    }

    private Value reference(Reference reference, Environment frame, Location place) {
        frame.unit().requireLinked(reference);
        Symbol target = reference.getTarget();
        if (target instanceof Signal) {
            return LinearCombination.of("", label(reference, frame), place, place);
        }
        if (target == null && !frame.name(reference).equals(Builtin.PI.word())) {
            throw StatementException.followUp();
        }
        Value value = target == null ? Value.of(Math.PI) : bindings.valueOf(target, frame, place);
        if (reference.getIndex() == null) {
            return value;
        }
        probe.observe(reference.getIndex(), value, frame);
        List<Operand> positions = new ArrayList<>(2);
        for (Expression position : reference.getIndex().getPositions()) {
            positions.add(evaluate(position, frame));
        }
        Operand whole = new Operand(value, frame.namePlace(reference));
        return EntryRearrangement.of(whole, each -> Indexing.select(each, positions, place, budget));
    }

    private Operand operation(Operation operation, Environment frame) {
        Iterator<Expression> operands = operation.getOperands().iterator();
        Operand result = evaluate(operands.next(), frame);
        for (String operator : operation.getOperators()) {
            if (operator.endsWith("'")) {
                result = operators.transposed(result);
            } else if (operator.equals("&&") || operator.equals("||")) {
                Expression next = operands.next();
                boolean holds = result.scalar("a condition") != 0;
                if (holds == operator.equals("&&")) {
                    holds = evaluate(next, frame).scalar("a condition") != 0;
                }
                result = Operand.of(holds ? 1 : 0, result.place().through(frame.place(next)));
            } else {
                result = operators.apply(operator, result, evaluate(operands.next(), frame));
            }
        }
        return result;
    }

    private Value call(Call call, Environment frame, Location place) {
        frame.unit().requireLinked(call);
        List<Operand> arguments = new ArrayList<>(2);
        for (Argument argument : call.getArguments()) {
            if (frame.name(argument).isEmpty()) {
                arguments.add(evaluate(argument.getValue(), frame));
            }
        }
        Optional<Builtin> builtin = Builtin.named(call.getFunction());
        if (builtin.isEmpty()) {
            return arguments.get(0).value();
        }
        return switch (builtin.get()) {
            case INTEGRAL -> SignalFunctions.integral(arguments, place);
            case TF -> SignalFunctions.tf(arguments, place);
            case PADE -> SignalFunctions.pade(arguments, place);
            case TOLERANCE, BETWEEN -> ranges.apply(builtin.get(), arguments, call, frame);
            default -> functions.apply(builtin.get(), arguments, place);
        };
    }
}
