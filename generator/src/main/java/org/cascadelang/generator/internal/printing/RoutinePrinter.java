package org.cascadelang.generator.internal.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cascadelang.generator.internal.program.Argument;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** Prints the body of one routine in the syntax that Java and C share. A subclass supplies what differs. */
public abstract class RoutinePrinter {
    private static final String INDENT = "    ";

    private final Precision precision;

    protected RoutinePrinter(Precision precision) {
        this.precision = precision;
    }

    /** Returns the keyword of a precision. */
    public static String realType(Precision precision) {
        return precision == Precision.SINGLE ? "float" : "double";
    }

    /** Returns a comment of one line, for text in any characters. */
    protected abstract String comment(String text);

    /** Returns the name of a local variable, or of a parameter that is a count. */
    protected abstract String variable(String name);

    /** Returns the name of one of the controller's constants. */
    protected abstract String constant(String name);

    /** Returns the whole array of a slice, without its row. */
    protected abstract String array(Slice slice);

    /** Returns where a slice starts in its {@link #array}. */
    protected abstract Expr start(Slice slice);

    /** Returns the arguments that pass a slice for a parameter. */
    protected abstract String argument(Slice slice, RoutineParameter parameter);

    /** Returns the name under which a routine is called from here. */
    protected abstract String callee(Routine routine);

    /** Returns the function that tells whether a number is finite. */
    protected abstract String finiteTest();

    /** Returns the lines of some statements. */
    public final String statements(List<Instruction> body) {
        return body.stream().map(this::statement).collect(Collectors.joining("\n"));
    }

    private String statement(Instruction instruction) {
        if (instruction instanceof Instruction.Comment remark) {
            return remark.text().isEmpty() ? "" : comment(remark.text());
        } else if (instruction instanceof Instruction.Declare declare) {
            return realType(precision) + " " + variable(declare.name()) + " = " + expression(declare.value()) + ";";
        } else if (instruction instanceof Instruction.Assign assign) {
            return assignment(assign);
        } else if (instruction instanceof Instruction.If branch) {
            return branches(branch);
        } else if (instruction instanceof Instruction.Repeat loop) {
            String i = expression(loop.index());
            return "for (int " + i + " = 0; " + i + " < " + expression(loop.count()) + "; " + i + "++) "
                    + block(loop.body());
        } else if (instruction instanceof Instruction.Call call) {
            return call(call);
        }
        return "return " + ((Instruction.Return) instruction).done() + ";";
    }

    private String assignment(Instruction.Assign assign) {
        String place = expression(assign.place());
        if (assign.value() instanceof Expr.Operation change && change.left().equals(assign.place())) {
            return place + " " + change.operator().symbol() + "= " + expression(change.right()) + ";";
        }
        return place + " = " + expression(assign.value()) + ";";
    }

    private String branches(Instruction.If branch) {
        String first = "if (" + expression(branch.condition()) + ") " + block(branch.then());
        List<Instruction> rest = branch.otherwise();
        if (rest.isEmpty()) {
            return first;
        }
        return first + " else "
                + (rest.size() == 1 && rest.get(0) instanceof Instruction.If next ? branches(next) : block(rest));
    }

    private String block(List<Instruction> body) {
        return "{\n" + INDENT + statements(body).replace("\n", "\n" + INDENT) + "\n}";
    }

    private String call(Instruction.Call call) {
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Argument argument = call.arguments().get(i);
            arguments.add(
                    argument instanceof Slice slice
                            ? argument(slice, call.routine().parameters().get(i))
                            : expression((Expr) argument));
        }
        return SourceLines.parenthesised(callee(call.routine()), arguments) + ";";
    }

    /** Returns an expression, with just those parentheses that keep its order of rounding. */
    public final String expression(Expr value) {
        if (value instanceof Expr.Real real) {
            return NumberLiterals.real(real.value(), precision);
        } else if (value instanceof Expr.Whole whole) {
            return Integer.toString(whole.value());
        } else if (value instanceof Expr.Size size) {
            return constant(size.name());
        } else if (value instanceof Expr.Variable variable) {
            return variable(variable.name());
        } else if (value instanceof Expr.Element element) {
            return arrayOrRow(element.array()) + "["
                    + index(start(element.array()).plus(element.index())) + "]";
        } else if (value instanceof Expr.Sum sum) {
            return sum(sum.terms());
        } else if (value instanceof Expr.NotFinite test) {
            return "!" + finiteTest() + "(" + expression(test.value()) + ")";
        }
        Expr.Operation operation = (Expr.Operation) value;
        int level = operation.operator().level();
        return operand(operation.left(), level) + " " + operation.operator().symbol() + " "
                + operand(operation.right(), level + 1);
    }

    /** Returns the array that holds a slice's entries. */
    protected final String arrayOrRow(Slice slice) {
        return array(slice) + slice.row().map(row -> "[" + index(row) + "]").orElse("");
    }

    /** Whole numbers do not round, so their sums need no parentheses. */
    private String index(Expr value) {
        return value instanceof Expr.Operation sum && sum.operator() == Expr.Operator.PLUS
                ? index(sum.left()) + " + " + index(sum.right())
                : expression(value);
    }

    private String operand(Expr value, int leastLevel) {
        boolean bindsLess = value instanceof Expr.Sum
                || (value instanceof Expr.Operation inner && inner.operator().level() < leastLevel);
        return bindsLess ? "(" + expression(value) + ")" : expression(value);
    }

    private String sum(List<Expr.Term> terms) {
        List<String> parts = new ArrayList<>();
        for (Expr.Term term : terms) {
            boolean negative = term.factor() < 0;
            String sign = parts.isEmpty() ? (negative ? "-" : "") : (negative ? "- " : "+ ");
            double size = Math.abs(term.factor());
            parts.add(sign
                    + (size == 1 ? "" : NumberLiterals.real(size, precision) + " * ")
                    + operand(term.value(), Expr.Operator.TIMES.level() + 1));
        }
        String line = String.join(" ", parts);
        return line.length() < SourceLines.WIDTH * 3 / 4 ? line : String.join(SourceLines.CONTINUED, parts);
    }
}
