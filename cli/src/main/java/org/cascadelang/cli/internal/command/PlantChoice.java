package org.cascadelang.cli.internal.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.Subsystem;
import org.cascadelang.core.UncertainParameter;
import org.cascadelang.core.frontend.Wording;
import org.cascadelang.lang.frontend.Validation;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import picocli.CommandLine.Option;

/** The option that picks one plant out of the ranges. Commands whose output is deployed do not have it. */
final class PlantChoice {
    @Option(
            names = "--at",
            paramLabel = "RANGE=VALUE",
            description =
                    "Try the controllers on one plant of the ranges, as in --at \"unit[2].L=2.4e-3\". Repeat it for several; the others stay nominal.")
    List<String> settings = new ArrayList<>();

    boolean isMade() {
        return !settings.isEmpty();
    }

    /** Returns the chosen plant, which is the nominal one by default. */
    Network plant(Network network) {
        try {
            return network.at(values(network));
        } catch (IllegalArgumentException undefined) {
            throw CommandException.usage("--at gives a plant whose entries are not all finite.");
        }
    }

    /** Solves the evaluation's network or, after a choice, verifies its controllers on the chosen plant. */
    Validation validate(Evaluation evaluation, Monitor monitor) {
        if (!isMade() || evaluation.network().isEmpty()) {
            return Validator.validate(evaluation, new Engine(), monitor);
        }
        Network network = evaluation.network().get();
        // Refuses a wrong choice before any solving.
        plant(network);
        return Validator.place(evaluation, new Engine().solveAt(network, values(network), monitor));
    }

    /** Says what the verdict is about. */
    String describe(Network network, Result result) {
        Map<String, Double> values = values(network);
        List<String> chosen = network.parameters().stream()
                .filter(range -> values.containsKey(range.name()))
                .map(range -> {
                    double value = Objects.requireNonNull(values.get(range.name()));
                    return range.name() + " = " + Wording.number(value)
                            + (range.contains(value) ? "" : " (outside its range)");
                })
                .toList();
        return "This verdict is about one plant, with " + String.join(", ", chosen) + " and all else nominal. "
                + (hasControllers(result)
                        ? "The controllers that the file gets without --at, or else those for its nominal plant, are taken as locked."
                        : "The nominal plant has no controllers, so they are designed for this one.");
    }

    static boolean hasControllers(Result result) {
        return result.network().subsystems().stream()
                .map(Subsystem::name)
                .allMatch(result.network().lock()::pins);
    }

    private Map<String, Double> values(Network network) {
        List<String> names =
                network.parameters().stream().map(UncertainParameter::name).toList();
        Map<String, Double> values = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            String name = sides[0].replace(" ", "");
            if (sides.length < 2) {
                throw CommandException.usage("--at takes RANGE=VALUE, but got '" + setting + "'.");
            }
            if (!names.contains(name)) {
                throw CommandException.usage("--at " + setting + ": there is no range " + name
                        + (names.isEmpty()
                                ? "; the plant has none, and --set changes a param."
                                : "; there are " + Wording.list(names) + ". `cascade export` lists them all."));
            }
            if (values.put(name, number(sides[1], setting)) != null) {
                throw CommandException.usage("--at gives " + name + " twice.");
            }
        }
        return values;
    }

    private static double number(String text, String setting) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw CommandException.usage("--at " + setting + ": the value must be a number.");
        }
    }
}
