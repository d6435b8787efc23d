package org.cascadelang.generator.internal.lowering;

import static org.cascadelang.generator.internal.program.RoutineParameter.count;
import static org.cascadelang.generator.internal.program.RoutineParameter.part;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cascadelang.generator.internal.law.GainBlock;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Argument;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** A large law as loops over tables. It adds the terms in the order in which a small law writes them. */
final class TabledKernel implements Kernel {
    private static final RoutineParameter X = part("x", "xAt");
    private static final RoutineParameter U = part("u", "uAt").written();
    private static final RoutineParameter NEXT = part("next", "nextAt").written();
    private static final Expr FIRST = new Expr.Variable("first");
    private static final Expr COUNT = new Expr.Variable("count");
    private static final Expr.Variable ROW = new Expr.Variable("row");
    private static final Expr.Variable COLUMN = new Expr.Variable("column");

    private final SubsystemLaw law;
    private final List<Integer> firstColumns = new ArrayList<>(List.of(0));
    private final NumberTable gains;
    private final NumberTable atRest;
    private final NumberTable u0;
    private final Routine start;
    private final Routine add;
    private final Optional<TabledLimits> limits;

    TabledKernel(SubsystemLaw law, Precision precision) {
        this.law = law;
        law.blocks().forEach(block -> firstColumns.add(columns() + block.k().columns()));
        gains = gainTable();
        atRest = new NumberTable(
                "X0",
                "The operating point of each signal that is read.",
                false,
                law.blocks().stream()
                        .map(block -> new NumberTable.Section(
                                block.from().node().name(), block.from().messageAtRest()))
                        .toList());
        u0 = NumberTable.of(
                "U0",
                "The operating point of each control.",
                Arrays.stream(law.u0().toRowMajor()).boxed().toList());
        start = routine("start", "Starts the sums at the operating point.", List.of(), starts());
        add = routine(
                "add",
                "Adds the terms of count signals, which are in x and have the columns from first on.",
                List.of(count("first"), count("count"), X),
                additions());
        limits = law.isLimited() ? Optional.of(new TabledLimits(law, precision, this::gain)) : Optional.empty();
    }

    private int columns() {
        return firstColumns.get(firstColumns.size() - 1);
    }

    /** Returns where the columns of each block start, and last their number. */
    List<Integer> firstColumns() {
        return firstColumns;
    }

    private NumberTable gainTable() {
        List<String> names = law.rowNames();
        List<NumberTable.Section> rows = IntStream.range(0, names.size())
                .mapToObj(row -> new NumberTable.Section(
                        names.get(row),
                        law.blocks().stream()
                                .flatMap(block -> IntStream.range(0, block.k().columns())
                                        .mapToObj(column -> block.k().get(row, column)))
                                .toList()))
                .toList();
        return new NumberTable("K", "The gains, in rows of " + columns() + ".", false, rows);
    }

    private Expr gain(Expr row, Expr column) {
        return gains.slice().at(row.times(new Expr.Whole(columns())).plus(column));
    }

    private Routine routine(String name, String summary, List<RoutineParameter> inputs, List<Instruction> body) {
        return Routine.internal(
                law.identifier(), Routine.Role.KERNEL, name, summary, withOutputs(inputs, U, NEXT), body);
    }

    private <T> List<T> withOutputs(List<T> inputs, T u, T next) {
        List<T> all = new ArrayList<>(inputs);
        if (law.controls() > 0) {
            all.add(u);
        }
        if (law.states() > 0) {
            all.add(next);
        }
        return all;
    }

    private List<Instruction> starts() {
        List<Instruction> body = new ArrayList<>(ArraySteps.copy(u0.slice(), U.slice(), law.controls()));
        body.addAll(ArraySteps.clear(NEXT.slice(), law.states()));
        return body;
    }

    private List<Instruction> additions() {
        List<Instruction> body = new ArrayList<>();
        if (law.controls() > 0) {
            body.add(additions(U.slice(), 0, law.controls()));
        }
        if (law.states() > 0) {
            body.add(additions(NEXT.slice(), law.controls(), law.states()));
        }
        return body;
    }

    private Instruction additions(Slice results, int firstRow, int rows) {
        Expr sum = new Expr.Variable("sum");
        Expr deviation = X.slice().at(COLUMN).minus(atRest.slice().at(FIRST.plus(COLUMN)));
        Expr term = gain(new Expr.Whole(firstRow).plus(ROW), FIRST.plus(COLUMN)).times(deviation);
        return new Instruction.Repeat(
                ROW,
                new Expr.Whole(rows),
                List.of(
                        new Instruction.Declare("sum", results.at(ROW)),
                        new Instruction.Repeat(COLUMN, COUNT, List.of(Instruction.add(sum, term))),
                        new Instruction.Assign(results.at(ROW), sum)));
    }

    @Override
    public SubsystemLaw law() {
        return law;
    }

    @Override
    public List<Routine> routines() {
        return Stream.concat(Stream.of(start, add), limits.map(TabledLimits::routine).stream())
                .toList();
    }

    @Override
    public List<NumberTable> tables() {
        List<NumberTable> tables = new ArrayList<>(List.of(gains, atRest));
        if (law.controls() > 0) {
            tables.add(u0);
        }
        limits.ifPresent(tabled -> tables.addAll(tabled.tables()));
        return tables;
    }

    @Override
    public boolean propagates(GainBlock block, SignalGroup group, int signal) {
        return true;
    }

    @Override
    public List<Instruction> compute(SignalPlaces places, Slice u, Slice next) {
        return compute(law.blocks().size(), places, u, next);
    }

    /** Returns the calls that start the sums, and add the terms of so many blocks. */
    List<Instruction> compute(int blocks, SignalPlaces places, Slice u, Slice next) {
        List<Instruction> calls = new ArrayList<>();
        calls.add(new Instruction.Call(start, withOutputs(List.<Argument>of(), u, next)));
        for (int i = 0; i < blocks; i++) {
            GainBlock block = law.blocks().get(i);
            for (SignalGroup group : block.from().groups()) {
                if (group.size() > 0) {
                    Expr first = new Expr.Whole(firstColumns.get(i) + group.column());
                    calls.add(add(first, new Expr.Whole(group.size()), places.of(block, group), u, next));
                }
            }
        }
        return calls;
    }

    Instruction add(Expr firstColumn, Expr count, Slice signals, Slice u, Slice next) {
        return new Instruction.Call(add, withOutputs(List.<Argument>of(firstColumn, count, signals), u, next));
    }

    @Override
    public List<Instruction> limit(Slice c, Slice u, Slice next) {
        return limits.map(tabled -> tabled.call(c, u, next)).stream().toList();
    }
}
