package org.cascadelang.lang.frontend.vocabulary;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.cascadelang.core.Formula;
import org.jspecify.annotations.Nullable;

/** The built-in functions, and pi. */
@SuppressWarnings("ImmutableEnumChecker") // The rules hold only constants.
public enum Builtin implements Term {
    EYE("eye(n)", 1, 2, "The identity matrix; eye(m, n) is rectangular."),
    ZEROS("zeros(m, n)", 1, 2, "A matrix of zeros; zeros(n) is square."),
    ONES("ones(m, n)", 1, 2, "A matrix of ones; ones(n) is square."),
    DIAG(
            "diag(v)",
            1,
            2,
            "A matrix with v on its diagonal, or the diagonal of a matrix; diag(v, k) takes the k-th above it."),
    BLKDIAG("blkdiag(a, b)", 1, Integer.MAX_VALUE, "Any number of matrices, joined along the diagonal."),
    INV("inv(m)", 1, 1, "The inverse of a square matrix."),
    SQRT("sqrt(x)", new EntryRule(StrictMath::sqrt, x -> x.power(Formula.of(0.5))), "The square root of each entry."),
    EXP("exp(x)", new EntryRule(StrictMath::exp, Formula::exp), "e to the power of each entry."),
    LOG("log(x)", new EntryRule(StrictMath::log, Formula::log), "The natural logarithm of each entry."),
    ABS("abs(x)", new EntryRule(Math::abs, Formula::abs), "The size of each entry."),
    SIN("sin(x)", new EntryRule(StrictMath::sin, Formula::sin), "The sine of each entry, in radians."),
    COS("cos(x)", new EntryRule(StrictMath::cos, Formula::cos), "The cosine of each entry, in radians."),
    TAN("tan(x)", new EntryRule(StrictMath::tan, x -> x.sin().over(x.cos())), "The tangent of each entry, in radians."),
    MIN("min(a, b)", 1, 2, "The smaller of two, entry by entry; min(v) is the least of a vector, or of each column."),
    MAX("max(a, b)", 1, 2, "The larger of two, entry by entry; max(v) is the greatest of a vector, or of each column."),
    SUM("sum(v)", 1, 2, "The sum of a vector, or of each column; sum(m, 2) sums each row."),
    LENGTH("length(v)", 1, 1, "The number of entries of a vector, or the longer side of a matrix."),
    MOD("mod(a, b)", 2, 2, "The remainder of a / b, with the sign of b."),
    FLOOR("floor(x)", new EntryRule(Math::floor, Formula::floor), "Each entry, rounded down to a whole number."),
    LOAD(
            "load(\"file\")",
            1,
            2,
            "The matrix in a table, .npy or .mtx; load(\"plant.mat\", \"A\") reads a variable of a .mat or .npz."),
    INTEGRAL("integral(signal)", 1, 1, "In a cost, the integral of a regulated signal's error."),
    TF(
            "tf(num, den)",
            2,
            3,
            "A transfer function, highest power first: tf(1, [T 1]) * u is u after a lag, and adds a state."),
    PADE(
            "pade(signal, time, order)",
            3,
            3,
            "A signal after a dead time, by the Pade approximation. It adds as many states as its order."),
    TOLERANCE(
            "tolerance(nominal, fraction)",
            2,
            2,
            "Any value within a fraction of the nominal one. A certificate holds for all of them."),
    BETWEEN(
            "between(low, high)",
            2,
            3,
            "Any value from low to high. The nominal one is the middle, or a third argument: between(0, g, g) is a line that may open."),
    PI("pi", 0, 0, "3.14159...");

    /** What a function does to each entry: to a number, with the same bits on every machine, and to a range. */
    public record EntryRule(DoubleUnaryOperator ofNumber, UnaryOperator<Formula> ofRange) {}

    private static final Builtin[] ALL = values();

    private final String word;
    private final String meaning;

    private final String signature;
    private final int leastArguments;
    private final int mostArguments;
    private final @Nullable EntryRule entryRule;

    Builtin(String signature, EntryRule entryRule, String meaning) {
        this(signature, 1, 1, entryRule, meaning);
    }

    Builtin(String signature, int leastArguments, int mostArguments, String meaning) {
        this(signature, leastArguments, mostArguments, null, meaning);
    }

    Builtin(String signature, int leastArguments, int mostArguments, @Nullable EntryRule entryRule, String meaning) {
        this.entryRule = entryRule;
        this.word = name().toLowerCase(Locale.ROOT);
        this.signature = signature;
        this.leastArguments = leastArguments;
        this.mostArguments = mostArguments;
        this.meaning = meaning;
    }

    /** Returns a typical call, such as {@code mod(a, b)}. */
    public String signature() {
        return signature;
    }

    /** Returns the rule of a function that works entry by entry. */
    public EntryRule entryRule() {
        return Objects.requireNonNull(entryRule, word);
    }

    public boolean takes(int arguments) {
        return leastArguments <= arguments && arguments <= mostArguments;
    }

    public static Optional<Builtin> named(String word) {
        return Term.find(ALL, word);
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String meaning() {
        return meaning;
    }
}
