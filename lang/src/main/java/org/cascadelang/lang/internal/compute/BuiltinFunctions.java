package org.cascadelang.lang.internal.compute;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.vocabulary.Builtin;
import org.cascadelang.lang.internal.data.DataFile;
import org.cascadelang.lang.internal.data.DataFileException;
import org.cascadelang.lang.internal.source.InputFiles;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.jspecify.annotations.Nullable;

/** The built-in functions of matrices. */
final class BuiltinFunctions {
    private final EvaluationLimits budget;
    private final MatrixArithmetic algebra;
    private final InputFiles inputs;
    private final Map<List<Object>, Matrix> loaded = new HashMap<>();

    BuiltinFunctions(EvaluationLimits budget, InputFiles inputs) {
        this.budget = budget;
        this.algebra = new MatrixArithmetic(budget);
        this.inputs = inputs;
    }

    /** Takes as many arguments as the function does. */
    Value apply(Builtin function, List<Operand> arguments, Location place) {
        if (!Operand.anyHasRange(arguments)) {
            return new Value.Numbers(ofNumbers(function, arguments, place));
        }
        List<Operand> nominal = arguments.stream().map(Operand::nominal).toList();
        List<Operand> options = arguments.subList(1, arguments.size());
        Function<Operand, Matrix> withOptions = first -> ofNumbers(
                function, Stream.concat(Stream.of(first), options.stream()).toList(), place);
        return switch (function) {
            case EYE, ZEROS, ONES, LOAD -> new Value.Numbers(ofNumbers(function, arguments, place));
            case LENGTH -> new Value.Numbers(ofNumbers(function, nominal, place));
            case DIAG -> EntryRearrangement.of(arguments.get(0), withOptions);
            case BLKDIAG -> EntryRearrangement.of(arguments, blocks -> ofNumbers(function, blocks, place));
            default ->
                new RangedArithmetic(budget)
                        .apply(
                                function,
                                arguments,
                                function == Builtin.SUM
                                        ? withOptions.apply(nominal.get(0))
                                        : ofNumbers(function, nominal, place),
                                place)
                        .value();
        };
    }

    private Matrix ofNumbers(Builtin function, List<Operand> arguments, Location place) {
        for (Operand argument : arguments) {
            if (argument.value() instanceof LinearCombination) {
                throw Operators.nonlinear(function.word() + " of a signal", place);
            }
        }
        if (function == Builtin.PI) {
            return Matrix.of(Math.PI);
        }
        Operand first = arguments.get(0);
        Operand last = arguments.get(arguments.size() - 1);
        boolean two = arguments.size() == 2;
        return switch (function) {
            case EYE, ZEROS, ONES -> filled(function, arguments, place);
            case DIAG -> diagonal(first.matrix(), two ? last.whole("the number of a diagonal") : 0, place);
            case BLKDIAG -> blockDiagonal(arguments, place);
            case INV -> algebra.inverse(first);
            case MIN -> two ? algebra.entrywise("min", first, last, Math::min) : extreme(first, Math::min);
            case MAX -> two ? algebra.entrywise("max", first, last, Math::max) : extreme(first, Math::max);
            case SUM -> sum(first, two ? last : null);
            case LENGTH -> Matrix.of(length(first.matrix()));
            case MOD -> algebra.entrywise("mod", first, last, BuiltinFunctions::mod);
            case LOAD -> load(first, two ? Optional.of(last.text("a variable's name")) : Optional.empty(), place);
            default -> algebra.map(first.matrix(), entry -> ofEntry(function, entry, place), place);
        };
    }

    private static double ofEntry(Builtin function, double x, Location place) {
        if ((function == Builtin.SQRT && x < 0) || (function == Builtin.LOG && x <= 0)) {
            throw ProblemCode.NOT_FINITE.failure(
                    place,
                    x == 0
                            ? "log of zero is not finite"
                            : function.word() + " of the negative number " + ValuePrinter.of(x) + " is not real");
        }
        return function.entryRule().ofNumber().applyAsDouble(x);
    }

    private static int length(Matrix matrix) {
        return matrix.isEmpty() ? 0 : Math.max(matrix.rows(), matrix.columns());
    }

    /** As in MATLAB, a quotient within rounding of a whole number leaves no remainder, and mod(a, 0) is a. */
    private static double mod(double a, double b) {
        if (b == 0) {
            return a;
        }
        double quotient = a / b;
        if (b != Math.rint(b) && Math.abs(quotient - Math.rint(quotient)) <= Math.ulp(quotient)) {
            return 0;
        }
        double remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    private Matrix filled(Builtin function, List<Operand> arguments, Location place) {
        Operand first = arguments.get(0);
        Operand last = arguments.get(arguments.size() - 1);
        if (arguments.size() == 1
                && first.matrix().rows() == 1
                && first.matrix().columns() == 2) {
            last = Operand.of(first.matrix().get(0, 1), first.place());
            first = Operand.of(first.matrix().get(0, 0), first.place());
        }
        long rows = size(first);
        long columns = size(last);
        if (function == Builtin.EYE) {
            return algebra.identity(rows, columns, place);
        }
        double[] entries = budget.allocate(rows, columns, place);
        Arrays.fill(entries, function == Builtin.ONES ? 1 : 0);
        return Matrix.rowMajor((int) rows, (int) columns, entries);
    }

    private static long size(Operand operand) {
        long size = operand.whole("a size");
        if (size < 0) {
            throw ProblemCode.WRONG_VALUE.failure(operand.place(), "a size cannot be negative, but is " + size);
        }
        return size;
    }

    private Matrix diagonal(Matrix matrix, long offset, Location place) {
        long down = Math.max(0, -offset);
        long right = Math.max(0, offset);
        if (matrix.rows() > 1 && matrix.columns() > 1) {
            long count = Math.max(0, Math.min(matrix.rows() - down, matrix.columns() - right));
            double[] entries = budget.allocate(count, 1, place);
            Arrays.setAll(entries, i -> matrix.get((int) (i + down), (int) (i + right)));
            return Matrix.column(entries);
        }
        double[] vector = matrix.toRowMajor();
        long n = vector.length + down + right;
        double[] entries = budget.allocate(n, n, place);
        for (int i = 0; i < vector.length; i++) {
            entries[(int) ((i + down) * n + i + right)] = vector[i];
        }
        return Matrix.rowMajor((int) n, (int) n, entries);
    }

    private Matrix blockDiagonal(List<Operand> blocks, Location place) {
        long rows = 0;
        long columns = 0;
        for (Operand block : blocks) {
            rows += block.matrix().rows();
            columns += block.matrix().columns();
        }
        double[] entries = budget.allocate(rows, columns, place);
        int top = 0;
        int left = 0;
        for (Operand block : blocks) {
            MatrixLiterals.copy(block.matrix(), entries, (int) columns, top, left);
            top += block.matrix().rows();
            left += block.matrix().columns();
        }
        return Matrix.rowMajor((int) rows, (int) columns, entries);
    }

    private Matrix extreme(Operand operand, DoubleBinaryOperator pick) {
        Matrix matrix = operand.matrix();
        if (matrix.isEmpty()) {
            throw ProblemCode.WRONG_VALUE.failure(
                    operand.place(), operand.quote() + " is empty, so it has no least or greatest entry");
        }
        return reduce(matrix, matrix.rows() == 1, pick, operand.place());
    }

    private Matrix sum(Operand operand, @Nullable Operand direction) {
        Matrix matrix = operand.matrix();
        if (direction == null) {
            // As in MATLAB, [] sums to 0, and any other empty matrix by its columns.
            return matrix.rows() == 0 && matrix.columns() == 0
                    ? Matrix.of(0)
                    : reduce(matrix, matrix.rows() == 1, Double::sum, operand.place());
        }
        long dimension = direction.whole("the direction of a sum");
        if (dimension != 1 && dimension != 2) {
            throw ProblemCode.BAD_ARGUMENTS.failure(
                    direction.place(), "sum(m, 1) sums each column and sum(m, 2) each row; add two values with +");
        }
        return reduce(matrix, dimension == 2, Double::sum, operand.place());
    }

    private Matrix reduce(Matrix matrix, boolean eachRow, DoubleBinaryOperator join, Location place) {
        int rows = eachRow ? matrix.rows() : 1;
        int columns = eachRow ? 1 : matrix.columns();
        double[] entries = budget.allocate(rows, columns, place);
        budget.spend(8.0 * matrix.rows() * matrix.columns(), place);
        for (int i = 0; i < matrix.rows(); i++) {
            for (int j = 0; j < matrix.columns(); j++) {
                int target = eachRow ? i : j;
                boolean isFirst = (eachRow ? j : i) == 0;
                entries[target] = isFirst ? matrix.get(i, j) : join.applyAsDouble(entries[target], matrix.get(i, j));
            }
        }
        return FiniteValues.matrix(rows, columns, entries, place);
    }

    private Matrix load(Operand file, Optional<String> variable, Location place) {
        String name = file.text("a file's name");
        List<Object> key = List.of(InputFiles.resolve(name, file.place()), variable);
        Matrix matrix = loaded.get(key);
        if (matrix == null) {
            try {
                matrix = DataFile.read(name, inputs.read(name, file.place()), variable);
            } catch (DataFileException unusable) {
                throw ProblemCode.BAD_DATA.failure(place, String.valueOf(unusable.getMessage()));
            }
            loaded.put(key, matrix);
        }
        return matrix;
    }
}
