package org.cascadelang.generator.internal.javatarget;

import java.util.ArrayList;
import java.util.List;
import org.cascadelang.generator.internal.printing.RoutinePrinter;
import org.cascadelang.generator.internal.printing.SourceLines;
import org.cascadelang.generator.internal.program.Expr;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.Routine;
import org.cascadelang.generator.internal.program.RoutineParameter;
import org.cascadelang.generator.internal.program.Slice;

/** Prints a routine as a Java method. Java has no pointers, so a part of an array is passed with its offset. */
final class JavaMethodPrinter extends RoutinePrinter {
    private final Routine routine;

    JavaMethodPrinter(Routine routine) {
        super(Precision.DOUBLE);
        this.routine = routine;
    }

    /** Returns the declaration up to the body. */
    String signature() {
        String modifiers = switch (routine.role()) {
            case METHOD -> "public";
            case FUNCTION -> "public static";
            case KERNEL -> "static";
            case HELPER -> "private static";
        };
        return signature(modifiers + (routine.hasResult() ? " boolean " : " void ") + routine.name());
    }

    /** Returns the declaration of another method with the same parameters. */
    String signature(String head) {
        return SourceLines.parenthesised(
                head,
                routine.parameters().stream()
                        .map(JavaMethodPrinter::declaration)
                        .toList());
    }

    /** Returns the statement that hands all parameters on to such a method. */
    String delegation(String method) {
        return SourceLines.parenthesised(
                        method,
                        routine.parameters().stream()
                                .map(RoutineParameter::name)
                                .toList()) + ";";
    }

    private static String declaration(RoutineParameter parameter) {
        return switch (parameter.kind()) {
            case COUNT -> "int " + parameter.name();
            case ARRAY ->
                "double[] " + parameter.name()
                        + parameter.offset().map(at -> ", int " + at).orElse("");
            case ROWS -> "double[][] " + parameter.name();
        };
    }

    /** Returns the statements that reject an array of the wrong length. */
    List<String> lengthChecks() {
        List<String> lines = new ArrayList<>();
        for (RoutineParameter parameter : routine.parameters()) {
            String name = parameter.name();
            parameter.length().ifPresent(length -> lines.add(lengthCheck(name, name, length)));
            parameter.rowLength().ifPresent(length -> {
                String i = RoutineParameter.ROW.name();
                lines.add("for (int " + i + " = 0; " + i + " < " + name + ".length; " + i + "++) {");
                lines.add("    " + lengthCheck("a row of " + name, name + "[" + i + "]", length));
                lines.add("}");
            });
        }
        return lines;
    }

    private String lengthCheck(String what, String array, Expr length) {
        return "requireLength(\"" + what + "\", " + array + ".length, " + expression(length) + ");";
    }

    @Override
    protected String comment(String text) {
        return JavaText.lineComment(text);
    }

    @Override
    protected String variable(String name) {
        return name;
    }

    @Override
    protected String constant(String name) {
        return name;
    }

    @Override
    protected String array(Slice slice) {
        return slice.name();
    }

    @Override
    protected Expr start(Slice slice) {
        return routine.parameters().stream()
                .filter(parameter -> slice.storage() == Slice.Storage.PARAMETER
                        && parameter.name().equals(slice.name()))
                .flatMap(parameter -> parameter.offset().stream())
                .map(at -> new Expr.Variable(at).plus(slice.offset()))
                .findFirst()
                .orElse(slice.offset());
    }

    @Override
    protected String argument(Slice slice, RoutineParameter parameter) {
        return arrayOrRow(slice) + (parameter.offset().isPresent() ? ", " + expression(start(slice)) : "");
    }

    @Override
    protected String callee(Routine called) {
        return called.owner().equals(routine.owner()) ? called.name() : called.owner() + "." + called.name();
    }

    @Override
    protected String finiteTest() {
        return "Double.isFinite";
    }
}
