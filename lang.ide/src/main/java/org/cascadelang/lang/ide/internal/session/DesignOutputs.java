package org.cascadelang.lang.ide.internal.session;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.Simulation;
import org.cascadelang.generator.Changes;
import org.cascadelang.generator.CodeOptions;
import org.cascadelang.generator.Controllers;
import org.cascadelang.generator.ModelFormat;
import org.cascadelang.generator.SourceConflictException;
import org.cascadelang.generator.Target;
import org.cascadelang.generator.frontend.FileErrors;
import org.cascadelang.generator.frontend.GuardedFile;
import org.cascadelang.generator.frontend.StagedFile;
import org.cascadelang.generator.frontend.report.Report;
import org.cascadelang.lang.frontend.ResponseCsv;
import org.cascadelang.lang.frontend.deploy.LockRevision;
import org.cascadelang.lang.frontend.deploy.OwnerMessage;
import org.cascadelang.lang.frontend.evaluation.Evaluation;
import org.cascadelang.lang.ide.frontend.CodeSettings;
import org.cascadelang.lang.ide.frontend.FolderTakenException;
import org.cascadelang.lang.ide.frontend.GeneratedCode;
import org.cascadelang.lang.ide.frontend.OutputKind;
import org.cascadelang.lang.ide.frontend.RefusedException;
import org.cascadelang.lang.ide.internal.explain.CheckedVersion;
import org.cascadelang.lang.ide.internal.view.Excitation;
import org.cascadelang.lang.ide.internal.view.LockDifference;

/** What the user can have made from a solved file. */
final class DesignOutputs {
    private static final String NOT_WRITTEN = "Nothing was written";
    private static final String HOW_TO_LOCK = "Lock the gains";

    private DesignOutputs() {}

    static GeneratedCode controllers(CheckedVersion outcome, Path source, CodeSettings settings, Monitor monitor) {
        String nothing = "Nothing was generated";
        Result result = certified(outcome, nothing);
        try {
            CodeOptions plain = CodeOptions.of(Target.of(settings.target()));
            CodeOptions options = settings.packageName().isBlank() ? plain : plain.withPackage(settings.packageName());
            Controllers controllers = outcome.period().isPresent()
                    ? Controllers.generate(result, options, outcome.period().get(), monitor)
                    : Controllers.generate(result, options, monitor);
            Changes changes = controllers.writeTo(settings.folder(), source, settings.replace());
            return new GeneratedCode(changes.folder().resolve(controllers.mainFile()), changes.summary());
        } catch (SourceConflictException taken) {
            throw new FolderTakenException(nothing + ": " + taken.getMessage(), taken);
        } catch (IOException | IllegalArgumentException e) {
            throw new RefusedException(nothing + ": " + e.getMessage(), e);
        }
    }

    static String lock(CheckedVersion outcome, LockRevision old) {
        Result result = certified(outcome, "Nothing was locked");
        try {
            GuardedFile.replace(old.path(), old.content(), old.text(result));
        } catch (IOException failure) {
            throw cannotWrite(old.path(), failure);
        }
        return "Pinned in " + old.path().getFileName() + ": " + LockDifference.summary(old.changes(result));
    }

    /** Takes the label of the excitation that a simulation is to have. */
    static String write(CheckedVersion outcome, OutputKind kind, Path file, String excitation, Monitor monitor) {
        Result result = certified(outcome, NOT_WRITTEN);
        Evaluation evaluation = outcome.evaluation().orElseThrow();
        String source = evaluation.source().name();
        try {
            if (evaluation.isInput(file)) {
                throw new RefusedException(NOT_WRITTEN + ": " + file + " is an input of " + source + ".");
            }
            return "Wrote " + file.getFileName()
                    + switch (kind) {
                        case SIMULATION ->
                            simulation(result, Excitation.labelled(result.network(), excitation), file, monitor);
                        case HANDOFF -> message(OwnerMessage.handoff(result, HOW_TO_LOCK), file);
                        case REPLY -> message(OwnerMessage.reply(result, HOW_TO_LOCK), file);
                        case MATLAB -> model(ModelFormat.MATLAB.export(result), file);
                        case PYTHON -> model(ModelFormat.PYTHON.export(result), file);
                    };
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        } catch (UncheckedIOException failure) {
            throw cannotWrite(file, Objects.requireNonNull(failure.getCause()));
        } catch (OwnerMessage.RefusedException | IllegalArgumentException | ArithmeticException refused) {
            throw new RefusedException(NOT_WRITTEN + ": " + refused.getMessage(), refused);
        }
    }

    private static String simulation(Result result, Excitation excitation, Path file, Monitor monitor)
            throws IOException {
        Simulation simulation = excitation.applyTo(Analysis.of(result).simulation(), result.network());
        StagedFile.replace(file, stream -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            simulation.run(monitor, new ResponseCsv(text, simulation.columns()));
            text.flush();
        });
        return ": the response to a " + excitation.label() + ", in deviations from the operating point.";
    }

    private static String model(String script, Path file) throws IOException {
        StagedFile.replace(file, script);
        return ", which builds the plant, the controllers and the closed loop.";
    }

    private static String message(OwnerMessage message, Path file) throws IOException {
        StagedFile.replace(file, message.text());
        return "." + message.warning().map(warning -> " " + warning).orElse("");
    }

    private static Result certified(CheckedVersion outcome, String otherwise) {
        return outcome.result().filter(Result::isCertified).orElseThrow(() -> refusal(otherwise, outcome));
    }

    private static RefusedException cannotWrite(Path file, IOException failure) {
        return new RefusedException("Cannot write " + file + ": " + FileErrors.reason(failure) + ".", failure);
    }

    static String report(CheckedVersion outcome, Monitor monitor) {
        return Report.html(outcome.result().orElseThrow(() -> refusal("There is no report", outcome)), monitor);
    }

    private static RefusedException refusal(String what, CheckedVersion outcome) {
        return new RefusedException(what + " (" + outcome.status().label() + "). "
                + outcome.status().detail());
    }
}
