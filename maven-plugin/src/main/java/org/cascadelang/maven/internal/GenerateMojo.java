package org.cascadelang.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.cascadelang.core.Engine;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.generator.Changes;
import org.cascadelang.generator.CodeOptions;
import org.cascadelang.generator.Controllers;
import org.cascadelang.generator.Target;
import org.cascadelang.lang.frontend.Evaluator;
import org.cascadelang.lang.frontend.Validation;
import org.cascadelang.lang.frontend.Validator;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.frontend.evaluation.EvaluationRequest;
import org.cascadelang.lang.frontend.source.Location;
import org.cascadelang.lang.frontend.source.Problem;
import org.jspecify.annotations.Nullable;

/** Generates the controllers of every network in a folder, and fails the build if one has no certificate. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class GenerateMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** The folder that is searched for .cascade files, with its subfolders. */
    @Parameter(defaultValue = "${project.basedir}/src/main/cascade", required = true)
    File sourceDirectory;

    /**
     * The folder to write under, which for Java is added to the project's sources. By default it is
     * generated-sources/cascade in the build directory, or generated-sources/cascade-c.
     */
    @Parameter
    @Nullable
    File outputDirectory;

    /** The language: java or c. */
    @Parameter(property = "cascade.target", defaultValue = "java")
    String target = Target.JAVA.keyword();

    /** Whether C computes in single precision. The rounded gains are checked again. */
    @Parameter(property = "cascade.singlePrecision", defaultValue = "false")
    boolean singlePrecision;

    /** Whether to add a program that compares the compiled controllers with recorded outputs. */
    @Parameter(property = "cascade.selfTest", defaultValue = "false")
    boolean selfTest;

    /** The package of all classes, or the prefix in C. By default, each network has its own, made from its name. */
    @Parameter(property = "cascade.package")
    @Nullable
    String packageName;

    /** Values that override params, by name, in every network. */
    @Parameter
    Map<String, String> params = Map.of();

    /** Whether to do nothing. */
    @Parameter(property = "cascade.skip", defaultValue = "false")
    boolean skip;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipping the generation of controllers.");
            return;
        }
        try {
            CodeOptions options =
                    new CodeOptions(Target.of(target), Optional.ofNullable(packageName), singlePrecision, selfTest);
            Path root = root(options.target());
            write(generate(sources(), options), root);
            if (options.target() == Target.JAVA) {
                project.addCompileSourceRoot(root.toString());
            }
        } catch (IOException | IllegalArgumentException failure) {
            throw new MojoExecutionException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private Path root(Target language) {
        String name = language == Target.JAVA ? "cascade" : "cascade-" + language.keyword();
        return outputDirectory != null
                ? outputDirectory.toPath()
                : Path.of(project.getBuild().getDirectory(), "generated-sources", name);
    }

    private List<Path> sources() throws IOException {
        if (!sourceDirectory.isDirectory()) {
            getLog().warn("There is no folder " + sourceDirectory + ", so there are no controllers to generate.");
            return List.of();
        }
        try (Stream<Path> files = Files.walk(sourceDirectory.toPath().toRealPath())) {
            return files.filter(file -> file.toString().endsWith(".cascade") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        }
    }

    private List<Controllers> generate(List<Path> sources, CodeOptions options) throws MojoFailureException {
        List<Controllers> generated = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        Map<String, Path> classes = new HashMap<>();
        for (Path source : sources) {
            Evaluation evaluation = evaluate(source);
            if (evaluation.network().isEmpty() && !evaluation.hasErrors()) {
                continue;
            }
            Validation validation = Validator.validate(evaluation, new Engine(), Monitor.NONE);
            validation.problems().forEach(this::log);
            Optional<Controllers> controllers = validation
                    .result()
                    .filter(Result::isCertified)
                    .map(result -> Controllers.generate(result, options, Monitor.NONE));
            controllers.ifPresentOrElse(
                    generated::add,
                    () -> failures.add(
                            source.getFileName() + " (" + validation.verdict().keyword() + ")"));
            controllers.ifPresent(each -> requireNewClasses(each, source, classes));
        }
        if (!failures.isEmpty()) {
            throw new MojoFailureException(
                    "No certificate for " + String.join(", ", failures) + "; see the errors above.");
        }
        return generated;
    }

    /** The params apply only to networks: a file of just params and models need not declare them. */
    private Evaluation evaluate(Path source) {
        EvaluationRequest request = EvaluationRequest.of(source).allowingLibrary();
        Evaluation plain = Evaluator.evaluate(request, Monitor.NONE);
        boolean isLibrary = plain.network().isEmpty() && !plain.hasErrors();
        return params.isEmpty() || isLibrary ? plain : Evaluator.evaluate(request.withOverrides(params), Monitor.NONE);
    }

    private static void requireNewClasses(Controllers controllers, Path source, Map<String, Path> classes) {
        for (String file : controllers.files().keySet()) {
            Path other = classes.put(controllers.packageName() + "/" + file, source);
            if (other != null) {
                throw new IllegalArgumentException(other + " and " + source + " both generate " + file
                        + " in the package " + controllers.packageName() + ". Give them different names or packages.");
            }
        }
    }

    private void write(List<Controllers> generated, Path root) throws IOException {
        String written = "cascade.wrote." + root;
        // The classes of a deleted network must go, but not those of an editor or of an earlier execution.
        boolean shared = !root.startsWith(Path.of(project.getBuild().getDirectory()))
                || project.getCompileSourceRoots().contains(root.toString())
                || project.getContextValue(written) != null;
        project.setContextValue(written, true);
        if (!shared) {
            Controllers.removeAllBut(generated, root);
        }
        for (Controllers controllers : generated) {
            Changes changes = controllers.writeTo(root);
            getLog().info("Certified, " + (changes.target() == Target.JAVA ? "in package " : "with the prefix ")
                    + controllers.packageName() + ". " + changes.summary());
        }
    }

    private void log(Problem problem) {
        Location place = problem.location();
        String text = problem + "\n    " + place.file().lineText(place.line()).strip();
        switch (problem.severity()) {
            case ERROR -> getLog().error(text);
            case WARNING -> getLog().warn(text);
            case INFO -> getLog().info(text);
        }
    }
}
