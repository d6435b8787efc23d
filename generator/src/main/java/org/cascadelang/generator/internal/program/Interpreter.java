package org.cascadelang.generator.internal.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs an instance of a controller with the roundings that compiled code must have. */
public final class Interpreter {
    private final Precision precision;
    private final Map<String, Pointer> tables = new HashMap<>();
    private final Pointer state;
    private final Pointer work;

    @SuppressWarnings("ArrayRecordComponent") // It is the array itself that is meant.
    private record Pointer(double[] array, int offset) {}

    /** Creates an instance at the operating point. */
    public Interpreter(ControllerUnit unit, List<ControllerUnit> callees, Precision precision) {
        this.precision = precision;
        state = new Pointer(new double[unit.states()], 0);
        work = new Pointer(new double[unit.work()], 0);
        Stream.concat(Stream.of(unit), callees.stream())
                .forEach(owner -> owner.allTables().forEach(table -> load(owner, table)));
    }

    private void load(ControllerUnit owner, NumberTable table) {
        double[] values = table.sections().stream()
                .flatMap(section -> section.values().stream())
                .mapToDouble(value -> table.holdsIndices() ? value : precision.round(value))
                .toArray();
        tables.put(owner.identifier() + "." + table.name(), new Pointer(values, 0));
    }

    /**
     * Runs a public routine, and returns what it returns, or else true.
     *
     * @param arrays one for each parameter, and for one with rows, one for each row
     */
    public boolean run(Routine routine, List<double[]> arrays) {
        Activation call = new Activation(routine);
        int next = 0;
        for (RoutineParameter parameter : routine.parameters()) {
            if (parameter.kind() == RoutineParameter.Kind.ROWS) {
                for (int row = 0; row < call.count(parameter.length().orElseThrow()); row++) {
                    call.arrays.put(parameter.name() + "." + row, new Pointer(arrays.get(next++), 0));
                }
            } else {
                call.arrays.put(parameter.name(), new Pointer(arrays.get(next++), 0));
            }
        }
        return call.execute(routine.body()).orElse(true);
    }

    /** The parameters and variables of one call. */
    private final class Activation {
        private final String owner;
        private final Map<String, Pointer> arrays = new HashMap<>();
        private final Map<String, Double> variables = new HashMap<>();

        Activation(Routine routine) {
            owner = routine.owner();
        }

        /** Returns the routine's result, once it has returned. */
        Optional<Boolean> execute(List<Instruction> body) {
            for (Instruction instruction : body) {
                Optional<Boolean> result = execute(instruction);
                if (result.isPresent()) {
                    return result;
                }
            }
            return Optional.empty();
        }

        private Optional<Boolean> execute(Instruction instruction) {
            if (instruction instanceof Instruction.Declare declare) {
                variables.put(declare.name(), real(declare.value()));
            } else if (instruction instanceof Instruction.Assign assign) {
                store(assign.place(), real(assign.value()));
            } else if (instruction instanceof Instruction.Call call) {
                call(call);
            } else if (instruction instanceof Instruction.If branch) {
                return execute(holds(branch.condition()) ? branch.then() : branch.otherwise());
            } else if (instruction instanceof Instruction.Repeat loop) {
                return repeat(loop);
            } else if (instruction instanceof Instruction.Return end) {
                return Optional.of(end.done());
            }
            return Optional.empty();
        }

        private Optional<Boolean> repeat(Instruction.Repeat loop) {
            Optional<Boolean> result = Optional.empty();
            for (int i = 0; i < count(loop.count()) && result.isEmpty(); i++) {
                variables.put(loop.index().name(), (double) i);
                result = execute(loop.body());
            }
            return result;
        }

        private void call(Instruction.Call call) {
            Activation callee = new Activation(call.routine());
            for (int i = 0; i < call.arguments().size(); i++) {
                String name = call.routine().parameters().get(i).name();
                if (call.arguments().get(i) instanceof Slice slice) {
                    callee.arrays.put(name, pointer(slice));
                } else {
                    callee.variables.put(
                            name, (double) count((Expr) call.arguments().get(i)));
                }
            }
            callee.execute(call.routine().body());
        }

        private void store(Expr place, double value) {
            if (place instanceof Expr.Element element) {
                Pointer start = pointer(element.array());
                start.array()[start.offset() + count(element.index())] = value;
            } else {
                variables.put(((Expr.Variable) place).name(), value);
            }
        }

        private Pointer pointer(Slice slice) {
            String name =
                    slice.name() + slice.row().map(row -> "." + count(row)).orElse("");
            Pointer whole = switch (slice.storage()) {
                case PARAMETER -> Objects.requireNonNull(arrays.get(name));
                case TABLE -> Objects.requireNonNull(tables.get(owner + "." + name));
                case STATE -> state;
                case WORK -> work;
            };
            return new Pointer(whole.array(), whole.offset() + count(slice.offset()));
        }

        private boolean holds(Expr condition) {
            return condition instanceof Expr.NotFinite test
                    ? !Double.isFinite(real(test.value()))
                    : real(condition) != 0;
        }

        int count(Expr value) {
            return (int) evaluate(value, Precision.DOUBLE);
        }

        private double real(Expr value) {
            return evaluate(value, precision);
        }

        private double evaluate(Expr value, Precision format) {
            if (value instanceof Expr.Real real) {
                return format.round(real.value());
            } else if (value instanceof Expr.Whole whole) {
                return whole.value();
            } else if (value instanceof Expr.Size size) {
                return size.value();
            } else if (value instanceof Expr.Variable variable) {
                return Objects.requireNonNull(variables.get(variable.name()));
            } else if (value instanceof Expr.Element element) {
                Pointer start = pointer(element.array());
                return start.array()[start.offset() + count(element.index())];
            } else if (value instanceof Expr.Sum sum) {
                return sum.terms().stream()
                        .mapToDouble(term -> format.round(format.round(term.factor()) * real(term.value())))
                        .reduce((left, right) -> format.round(left + right))
                        .orElseThrow();
            }
            Expr.Operation operation = (Expr.Operation) value;
            double left = evaluate(operation.left(), format);
            double right = evaluate(operation.right(), format);
            return switch (operation.operator()) {
                case PLUS -> format.round(left + right);
                case MINUS -> format.round(left - right);
                case TIMES -> format.round(left * right);
                case BELOW -> left < right ? 1 : 0;
                case ABOVE -> left > right ? 1 : 0;
                case DIFFERS -> left != right ? 1 : 0;
            };
        }
    }
}
