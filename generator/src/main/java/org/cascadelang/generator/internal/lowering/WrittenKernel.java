package org.cascadelang.generator.internal.lowering;

import static org.cascadelang.generator.internal.program.RoutineParameter.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cascadelang.generator.internal.law.GainBlock;
import org.cascadelang.generator.internal.law.SignalGroup;
import org.cascadelang.generator.internal.law.SubsystemLaw;
import org.cascadelang.generator.internal.program.Argument;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Identifiers;
import org.cascadelang.generator.internal.program.Instruction;
import org.cascadelang.generator.internal.program.NumberTable;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** A small law as sums of named signals. */
final class WrittenKernel implements Kernel {
    /** Keeps the sums below the 8000 bytes of code beyond which HotSpot only interprets a method. */
    private static final int MOST_TERMS = 256;

    private static final RoutineParameter U = part("u", "uAt").written();
    private static final RoutineParameter NEXT = part("next", "nextAt").written();

    /** Signals that the law reads, and the parameter that brings them. */
    private record Input(GainBlock block, SignalGroup group, RoutineParameter parameter) {}

    /** A signal that the law reads, and the variable that holds its deviation. */
    private record Deviation(GainBlock block, int column, Expr variable) {}

    private final SubsystemLaw law;
    private final Identifiers scope = Identifiers.forVariables();
    private final List<Input> inputs = new ArrayList<>();
    private final Routine compute;
    private final Optional<WrittenLimits> limits;

    WrittenKernel(SubsystemLaw law, Precision precision) {
        this.law = law;
        List<RoutineParameter> outputs =
                law.controls() == 0 ? List.of(NEXT) : law.states() == 0 ? List.of(U) : List.of(U, NEXT);
        List.of("u", "uAt", "next", "nextAt").forEach(scope::claim);
        for (GainBlock block : law.blocks()) {
            block.from().groups().stream().filter(block::reads).forEach(group -> addInput(block, group));
        }
        List<RoutineParameter> parameters = new ArrayList<>();
        inputs.forEach(input -> parameters.add(input.parameter()));
        parameters.addAll(outputs);
        compute =
                Routine.internal(law.identifier(), Routine.Role.KERNEL, "compute", COMPUTE_SUMMARY, parameters, sums());
        limits = law.isLimited() ? Optional.of(new WrittenLimits(law, precision)) : Optional.empty();
    }

    static boolean suits(SubsystemLaw law) {
        long columns =
                law.blocks().stream().mapToLong(block -> block.k().columns()).sum();
        return SubsystemLowering.namesNeighbours(law) && columns * (law.controls() + law.states()) <= MOST_TERMS;
    }

    private void addInput(GainBlock block, SignalGroup group) {
        String letter = switch (group.kind()) {
            case MEASURED -> block.from().isPlain() ? "x" : "m";
            case STATE -> "c";
            case SET_POINT -> "r";
        };
        String name = scope.claim(letter + (isOwn(block) ? "" : block.from().identifier()));
        inputs.add(new Input(block, group, part(name, scope.claim(name + "At"))));
    }

    private boolean isOwn(GainBlock block) {
        return block.from().identifier().equals(law.own().identifier());
    }

    private List<Instruction> sums() {
        List<Instruction> body = new ArrayList<>();
        List<Deviation> deviations = new ArrayList<>();
        if (law.hasOperatingPoint() && !inputs.isEmpty()) {
            body.add(new Instruction.Comment("Deviations from the operating point."));
        }
        inputs.forEach(input -> declare(input, body, deviations));
        List<String> names = law.rowNames();
        for (int row = 0; row < names.size(); row++) {
            boolean isControl = row < law.controls();
            if (!body.isEmpty()) {
                body.add(Instruction.BREAK);
            }
            body.add(new Instruction.Comment(names.get(row) + (isControl ? "" : ", one period later")));
            Expr place = isControl ? U.slice().at(row) : NEXT.slice().at(row - law.controls());
            body.add(new Instruction.Assign(place, sum(row, isControl ? law.u0().get(row, 0) : 0, deviations)));
        }
        return body;
    }

    private void declare(Input input, List<Instruction> body, List<Deviation> deviations) {
        String owner = input.block().from().identifier();
        String prefix = isOwn(input.block()) ? "" : Character.toLowerCase(owner.charAt(0)) + owner.substring(1) + "_";
        SignalGroup group = input.group();
        for (int signal = 0; signal < group.size(); signal++) {
            if (input.block().reads(group, signal)) {
                String name =
                        scope.claim(Identifiers.variable(prefix + group.names().get(signal)));
                Expr value = input.parameter().slice().at(signal);
                double atRest = group.operatingPoint().get(signal);
                Expr size = new Expr.Real(Math.abs(atRest));
                body.add(new Instruction.Declare(
                        name, atRest == 0 ? value : atRest > 0 ? value.minus(size) : value.plus(size)));
                deviations.add(new Deviation(input.block(), group.column() + signal, new Expr.Variable(name)));
            }
        }
    }

    private static Expr sum(int row, double constant, List<Deviation> deviations) {
        List<Expr.Term> terms = new ArrayList<>();
        if (constant != 0) {
            terms.add(new Expr.Term(1, new Expr.Real(constant)));
        }
        for (Deviation deviation : deviations) {
            double gain = deviation.block().k().get(row, deviation.column());
            if (gain != 0) {
                terms.add(new Expr.Term(gain, deviation.variable()));
            }
        }
        return terms.isEmpty() ? new Expr.Real(0) : new Expr.Sum(terms);
    }

    @Override
    public SubsystemLaw law() {
        return law;
    }

    @Override
    public List<Routine> routines() {
        return limits.map(written -> List.of(compute, written.routine())).orElse(List.of(compute));
    }

    @Override
    public List<NumberTable> tables() {
        return List.of();
    }

    @Override
    public boolean propagates(GainBlock block, SignalGroup group, int signal) {
        return block.reads(group, signal);
    }

    @Override
    public List<Instruction> compute(SignalPlaces places, Slice u, Slice next) {
        List<Argument> arguments = new ArrayList<>();
        inputs.forEach(input -> arguments.add(places.of(input.block(), input.group())));
        if (law.controls() > 0) {
            arguments.add(u);
        }
        if (law.states() > 0) {
            arguments.add(next);
        }
        return List.of(new Instruction.Call(compute, arguments));
    }

    @Override
    public List<Instruction> limit(Slice c, Slice u, Slice next) {
        return limits.map(written -> written.call(c, u, next)).stream().toList();
    }
}
