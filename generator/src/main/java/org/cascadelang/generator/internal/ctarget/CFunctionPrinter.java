package org.cascadelang.generator.internal.ctarget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cascadelang.generator.internal.printing.RoutinePrinter;
import org.cascadelang.generator.internal.printing.SourceLines;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Identifiers;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** Prints a routine as a C function. */
final class CFunctionPrinter extends RoutinePrinter {
    static final String FINITE_TEST = "is_finite";

    /** Up to this length the work array is a local variable, which a compiler can keep in registers. */
    private static final int MOST_ON_STACK = 64;

    private static final String SELF = "self";

    private final Routine routine;
    private final ControllerUnit file;
    private final CNames names;
    private final String real;
    private final Identifiers scope = Identifiers.forVariables();
    private final Map<String, String> variables = new HashMap<>();
    private final Set<String> used = new HashSet<>();

    /** Prepares a routine for the file of a controller, which for a kernel may be the network's. */
    CFunctionPrinter(Routine routine, ControllerUnit file, CNames names, Precision precision) {
        super(precision);
        this.routine = routine;
        this.file = file;
        this.names = names;
        real = realType(precision);
        routine.parameters().forEach(each -> variables.put(each.name(), scope.claim(CNames.snakeCase(each.name()))));
    }

    static boolean keepsWorkInInstance(ControllerUnit unit) {
        return unit.work() > MOST_ON_STACK;
    }

    /** Returns the comment and the prototype, for the header. */
    String declaration() {
        List<String> lines = new ArrayList<>(List.of(CText.comment(routine.summary())));
        if (!routine.parameters().isEmpty()) {
            lines.add("");
        }
        for (RoutineParameter parameter : routine.parameters()) {
            lines.add("@param " + variable(parameter.name()) + " " + CText.comment(parameter.meaning())
                    + (isEmpty(parameter) ? "; it may be a null pointer" : ""));
        }
        if (routine.hasResult()) {
            lines.add("@return " + CText.comment(routine.result()));
        }
        return SourceLines.documentation(lines) + "\n" + signature() + ";";
    }

    String definition() {
        String body = statements(routine.body());
        StringBuilder start = new StringBuilder();
        if (used.contains(Slice.WORK.name()) && routine.isPublic()) {
            start.append(real + " " + Slice.WORK.name() + "[" + file.work() + "];\n\n");
        }
        Stream.concat(
                        routine.role() == Routine.Role.METHOD ? Stream.of(SELF) : Stream.empty(),
                        routine.parameters().stream().map(RoutineParameter::name))
                .filter(name -> !used.contains(name))
                .forEach(name -> start.append("(void) " + variable(name) + ";\n"));
        return (routine.isPublic() ? "" : CText.documentation(routine.summary()) + "\nstatic inline ") + signature()
                + "\n{\n" + (start + body).indent(4) + "}";
    }

    private String signature() {
        List<String> parameters = new ArrayList<>();
        if (routine.role() == Routine.Role.METHOD) {
            String type = names.type(routine.owner());
            parameters.add((routine.name().equals(ControlProgram.SHARE) ? "const " : "") + type + " *" + SELF);
        }
        routine.parameters().forEach(parameter -> parameters.add(declaration(parameter)));
        return SourceLines.parenthesised((routine.hasResult() ? "bool " : "void ") + callee(routine), parameters);
    }

    private String declaration(RoutineParameter parameter) {
        String name = variable(parameter.name());
        String type = (parameter.isWritten() ? "" : "const ") + real;
        Optional<String> sized = parameter
                .length()
                .filter(length -> !isEmpty(parameter))
                .map(length -> name + "[" + expression(length) + "]");
        return switch (parameter.kind()) {
            case COUNT -> "int " + name;
            case ARRAY -> type + " " + sized.orElse("*" + name);
            case ROWS -> type + " *const " + sized.orElseThrow();
        };
    }

    private static boolean isEmpty(RoutineParameter parameter) {
        return parameter
                .length()
                .filter(length -> length instanceof Expr.Size size && size.value() == 0)
                .isPresent();
    }

    @Override
    protected String comment(String text) {
        return CText.lineComment(text);
    }

    @Override
    protected String variable(String name) {
        used.add(name);
        return variables.computeIfAbsent(name, scope::claim);
    }

    @Override
    protected String constant(String name) {
        return names.macro(routine.owner(), name);
    }

    @Override
    protected String array(Slice slice) {
        return switch (slice.storage()) {
            case PARAMETER -> variable(slice.name());
            case TABLE -> names.internal(routine.owner(), slice.name(), file.identifier());
            case STATE -> member(slice);
            case WORK -> keepsWorkInInstance(file) ? member(slice) : variable(slice.name());
        };
    }

    private String member(Slice slice) {
        return variable(SELF) + "->" + slice.name();
    }

    @Override
    protected Expr start(Slice slice) {
        return slice.offset();
    }

    @Override
    protected String argument(Slice slice, RoutineParameter parameter) {
        return slice.offset().equals(new Expr.Whole(0)) ? arrayOrRow(slice) : "&" + expression(slice.at(0));
    }

    @Override
    protected String callee(Routine called) {
        return names.function(called, file.identifier());
    }

    @Override
    protected String finiteTest() {
        return FINITE_TEST;
    }
}
