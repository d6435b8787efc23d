package org.cascadelang.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import picocli.CommandLine.Option;

/** The options of every command that evaluates a file. */
class SourceOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Override a param, as in --set n=200. Repeat it for several.")
    List<String> settings = new ArrayList<>();

    EvaluationRequest request(Path file) {
        Map<String, String> overrides = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2) {
                throw CommandException.usage("--set takes NAME=VALUE, as in --set n=200, but got '" + setting + "'.");
            }
            overrides.put(sides[0].strip(), sides[1]);
        }
        return EvaluationRequest.of(file).withOverrides(overrides);
    }
}
