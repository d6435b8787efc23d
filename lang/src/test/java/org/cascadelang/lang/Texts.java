package org.cascadelang.lang;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cascadelang.core.Matrix;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.evaluation.ProbedValue;
import org.cascadelang.lang.frontend.source.Problem;

/** Text in, result out. Other files are held in memory. */
final class Texts {
    static final Path PROJECT =
            Path.of(System.getProperty("basedir", "."), "..").toAbsolutePath().normalize();
    static final Path MAIN = Path.of("plant.cascade");

    private Texts() {}

    /** Takes the text, and then the name and the text of each other file. */
    static EvaluationRequest request(String text, String... files) {
        Map<Path, byte[]> contents = new HashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            contents.put(Path.of(files[i]), files[i + 1].getBytes(UTF_8));
        }
        return EvaluationRequest.of(MAIN, text)
                .withFiles(path -> Optional.ofNullable(contents.get(path))
                        .orElseThrow(() -> new NoSuchFileException(path.toString())));
    }

    static Evaluation evaluate(EvaluationRequest request) {
        return Evaluator.evaluate(request, Monitor.NONE);
    }

    /** Evaluates statements, below a header on line 1. */
    static Evaluation evaluate(String statements, String... files) {
        return evaluate(request("cascade T\n" + statements, files));
    }

    static Network network(Evaluation evaluation) {
        assertEquals(List.of(), evaluation.problems());
        return evaluation.network().orElseThrow();
    }

    static Network network(String statements, String... files) {
        return network(evaluate(statements, files));
    }

    static Problem error(Evaluation evaluation) {
        assertEquals(1, evaluation.problems().size(), evaluation.problems().toString());
        assertTrue(evaluation.problems().get(0).isError());
        assertTrue(evaluation.network().isEmpty());
        return evaluation.problems().get(0);
    }

    static Problem error(String statements, String... files) {
        return error(evaluate(statements, files));
    }

    static Matrix value(String expression) {
        Evaluation evaluation = evaluate("param v = " + expression + "\nsubsystem s { A = -1 }");
        assertFalse(evaluation.hasErrors(), evaluation.problems().toString());
        int name = evaluation.source().text().indexOf("v =");
        return Evaluator.sample(evaluation, name, Monitor.NONE)
                .flatMap(ProbedValue::matrix)
                .orElseThrow();
    }

    /** Reads "1 2; 3 4", with or without brackets, and without the language's help. */
    static Matrix matrix(String rows) {
        return Matrix.of(Pattern.compile(";")
                .splitAsStream(rows.replaceAll("[\\[\\]]", ""))
                .filter(row -> !row.isBlank())
                .map(row -> Pattern.compile(" +")
                        .splitAsStream(row.strip())
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    static Matrix coupling(Network network, String to, String from) {
        return network.couplings().stream()
                .filter(coupling -> coupling.to().equals(to) && coupling.from().equals(from))
                .findFirst()
                .orElseThrow()
                .h();
    }

    /** Returns the texts of the examples, by their file names. */
    static Map<String, String> examples() {
        try (Stream<Path> files = Files.list(PROJECT.resolve("examples"))) {
            Map<String, String> texts = new LinkedHashMap<>();
            files.filter(file -> file.toString().endsWith(".cascade"))
                    .sorted()
                    .forEach(file -> texts.put(file.getFileName().toString(), read(file)));
            return texts;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String resource(String name) {
        return read(
                PROJECT.resolve("lang/src/test/resources/org/cascadelang/lang").resolve(name));
    }
}
