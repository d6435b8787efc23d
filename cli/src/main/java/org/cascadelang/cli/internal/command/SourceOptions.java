package org.cascadelang.cli.internal.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cascadelang.lang.internal.eval.Request;
import picocli.CommandLine.Option;

/** The options of every command that evaluates a file. */
class SourceOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Override a param, as in --set n=200. Repeat it for several.")
    Map<String, String> overrides = new LinkedHashMap<>();

    Request request(Path file) {
        return Request.of(file).withOverrides(overrides);
    }
}
