package org.cascadelang.lang.internal.eval;

import java.util.List;
import java.util.Map;
import org.cascadelang.lang.cascade.Param;
import org.cascadelang.lang.cascade.Statement;
import org.cascadelang.lang.cascade.StringLiteral;
import org.cascadelang.lang.frontend.scoping.SymbolTables;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.frontend.source.SourceText;
import org.cascadelang.lang.frontend.vocabulary.Setting;
import org.cascadelang.lang.internal.scoping.LinkedFile;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.syntax.SyntaxTree;

/** Replaces the values of params by those from the command line. Each is parsed as a little file of its own. */
final class ParamOverrides {
    private ParamOverrides() {}

    static void apply(
            Map<String, String> values,
            LinkedFile main,
            FileLoader loader,
            EvaluationContext context,
            Location header) {
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String name = SyntaxTree.normalName(entry.getKey().strip());
            String lead = "--set " + name + "=" + Spelling.excerpt(entry.getValue()) + ": ";
            if (!(SymbolTables.find(main.names().globals(), name) instanceof Param param)) {
                throw context.report().halt(ProblemCode.BAD_OVERRIDE.error(header, lead + noSuchParam(name, main)));
            }
            Location place = main.tree().contains(param) ? main.tree().namePlace(param) : header;
            SourceText text =
                    new SourceText(header.file().path(), "param " + name + " = " + written(entry.getValue(), param));
            context.report()
                    .redirect(
                            text,
                            problem -> Problem.of(
                                    problem.severity(),
                                    ProblemCode.BAD_OVERRIDE.id(),
                                    place,
                                    lead + problem.message()));
            LinkedFile unit = loader.loadBeside(text, main);
            List<Statement> statements = unit.tree().root().getStatements();
            if (statements.size() != 1) {
                throw context.report()
                        .halt(ProblemCode.BAD_OVERRIDE.error(place, lead + "the value must be one expression"));
            }
            context.expressions().bindings().open(unit);
            context.expressions().bindings().override(param, (Param) statements.get(0));
        }
    }

    /** A shell takes the quotes off a string, so they are optional where the param is one. */
    private static String written(String value, Param param) {
        return param.getValue() instanceof StringLiteral && !value.startsWith("\"") ? '"' + value + '"' : value;
    }

    private static String noSuchParam(String name, LinkedFile main) {
        List<String> params = main.names().globals().stream()
                .flatMap(table -> table.keySet().stream())
                .toList();
        String lead = "there is no param " + name + " at the top of the file";
        if (Setting.named(name).isPresent()) {
            return lead + "; to vary a setting, declare a param and write " + name + " = thatParam in the design block";
        }
        return lead
                + Spelling.nearest(name, params)
                        .map(near -> "; did you mean " + near + "?")
                        .orElse(params.isEmpty() ? "" : "; the params are " + Spelling.list(params, 12));
    }
}
