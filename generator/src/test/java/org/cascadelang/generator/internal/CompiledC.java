package org.cascadelang.generator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A program of generated sources, compiled by gcc as strictly as they promise to compile. */
final class CompiledC {
    static final String NEEDS_GCC = "org.cascadelang.generator.internal.CompiledC#hasCompiler";

    private final Path folder;

    record Exit(int status, String output) {}

    CompiledC(Map<String, String> files, Path scratch) throws IOException, InterruptedException {
        folder = Files.createTempDirectory(scratch, "compiled");
        List<String> command = new ArrayList<>(
                List.of("gcc -std=c99 -ffp-contract=off -Wall -Wextra -pedantic -Werror -o program".split(" ")));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue(), StandardCharsets.US_ASCII);
            if (file.getKey().endsWith(".c")) {
                command.add(file.getKey());
            }
        }
        assertThat(execute(command, "")).isEqualTo(new Exit(0, ""));
    }

    static boolean hasCompiler() throws InterruptedException {
        try {
            return new ProcessBuilder("gcc", "-dumpversion").start().waitFor() == 0;
        } catch (IOException missing) {
            return false;
        }
    }

    Exit run(String input) throws IOException, InterruptedException {
        return execute(List.of(folder.resolve("program").toString()), input);
    }

    private Exit execute(List<String> command, String input) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Exit(process.waitFor(), output);
    }
}
