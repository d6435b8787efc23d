package org.cascadelang.lang.internal.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.cascade.Argument;
import org.cascadelang.lang.cascade.Instance;
import org.cascadelang.lang.cascade.Model;
import org.cascadelang.lang.cascade.Parameter;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.cascadelang.lang.internal.compute.EntryCountHints;
import org.cascadelang.lang.internal.compute.Environment;
import org.cascadelang.lang.internal.compute.Value;
import org.cascadelang.lang.internal.source.ProblemCode;
import org.cascadelang.lang.internal.source.Spelling;
import org.cascadelang.lang.internal.source.StatementException;

/** Matches the arguments of an instance with those of its model. */
final class ModelArguments {
    private ModelArguments() {}

    /** Returns the frame in which the model's body runs. */
    static Environment enter(Instance instance, String subsystem, Environment frame, EvaluationContext context) {
        frame.unit().requireLinked(instance);
        Model model = instance.getModel();
        Map<Parameter, Value> values = new HashMap<>();
        boolean byName = false;
        for (Argument argument : instance.getArguments()) {
            boolean named = !frame.name(argument).isEmpty();
            if (byName && !named) {
                throw ProblemCode.BAD_ARGUMENTS.failure(
                        frame.place(argument), "an argument by position cannot follow one by name; name it too");
            }
            byName = named;
            Parameter parameter = named ? named(argument, model, frame) : next(values.size(), argument, model, frame);
            if (values.put(
                            parameter,
                            context.evaluate(argument.getValue(), frame).value())
                    != null) {
                throw ProblemCode.BAD_ARGUMENTS.failure(
                        frame.namePlace(argument), "the argument " + parameter.getName() + " is given twice");
            }
        }
        List<String> missing = new ArrayList<>();
        for (Parameter parameter : model.getParameters()) {
            if (parameter.getFallback() == null && !values.containsKey(parameter)) {
                missing.add(parameter.getName());
            }
        }
        if (!missing.isEmpty()) {
            throw ProblemCode.BAD_ARGUMENTS.failure(
                    frame.place(instance), signature(model) + " still needs a value for " + Spelling.list(missing, 8));
        }
        Environment body = context.expressions().bindings().instantiate(model, values, subsystem);
        if (body.unit().isRejected(model)) {
            throw StatementException.followUp();
        }
        return body;
    }

    private static Parameter next(int position, Argument argument, Model model, Environment frame) {
        int most = model.getParameters().size();
        if (position == most) {
            Location place = frame.place(argument);
            throw ProblemCode.BAD_ARGUMENTS.failure(
                    place,
                    signature(model) + " takes "
                            + (most == 0 ? "no arguments" : "only " + Spelling.count(most, "argument"))
                            + EntryCountHints.ofDecimalComma(frame.namePlace(argument.eContainer())
                                    .after()
                                    .through(place)));
        }
        return model.getParameters().get(position);
    }

    private static Parameter named(Argument argument, Model model, Environment frame) {
        String name = frame.name(argument);
        for (Parameter parameter : model.getParameters()) {
            if (parameter.getName().equals(name)) {
                return parameter;
            }
        }
        Problem problem = ProblemCode.BAD_ARGUMENTS.error(
                frame.namePlace(argument), signature(model) + " has no argument " + name);
        throw new StatementException(
                Spelling.suggest(problem, name, namesOf(model)).orElse(problem));
    }

    private static List<String> namesOf(Model model) {
        return model.getParameters().stream().map(Parameter::getName).toList();
    }

    private static String signature(Model model) {
        return model.getName() + "(" + String.join(", ", namesOf(model)) + ")";
    }
}
