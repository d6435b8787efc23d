package org.cascadelang.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.Analysis;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.generator.frontend.FileErrors;
import org.cascadelang.generator.internal.law.MessagePart;
import org.cascadelang.generator.internal.law.NetworkLaw;
import org.cascadelang.generator.internal.law.SinglePrecisionGains;
import org.cascadelang.generator.internal.lowering.Claims;
import org.cascadelang.generator.internal.lowering.ProgramLowering;
import org.cascadelang.generator.internal.lowering.RunRecorder;
import org.cascadelang.generator.internal.output.GeneratedFiles;
import org.cascadelang.generator.internal.output.OutputFolder;
import org.cascadelang.generator.internal.output.SourceRecord;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.Precision;
import org.cascadelang.generator.internal.program.RecordedRun;

/** The source code of a certified network's controllers. */
public final class Controllers {
    private final String network;
    private final Target target;
    private final String packageName;
    private final GeneratedFiles files;

    private Controllers(Result result, CodeOptions options, PeriodLimit limit) {
        network = result.network().name();
        target = options.target();
        packageName = options.packageName().orElseGet(() -> target.language().defaultPackage(network));
        NetworkLaw law = NetworkLaw.of(result.network(), result.sampledGains(), result::controllerStates);
        if (law.size(MessagePart.STATE) > 0
                && result.network().design().period().isEmpty()) {
            throw new IllegalArgumentException("The controllers of " + network + " have states, so their code depends"
                    + " on how often it runs. Give the design a period.");
        }
        if (options.selfTest() && law.controls() == 0) {
            throw new IllegalArgumentException(network + " has no control, so there is nothing for a self-test.");
        }
        Precision precision = options.singlePrecision() ? Precision.SINGLE : Precision.DOUBLE;
        ControlProgram program = ProgramLowering.lower(law, Claims.of(result, limit, precision), precision);
        List<RecordedRun> selfTest = options.selfTest() ? RunRecorder.record(law, program) : List.of();
        files = target.language().print(program, selfTest, packageName);
    }

    /**
     * Generates, with the longest safe period where {@code check} would give it. For single precision, it
     * first has the rounded gains certified.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no certificate for such code
     * @throws java.util.concurrent.CancellationException if the monitor cancels
     */
    public static Controllers generate(Result result, CodeOptions options, Monitor monitor) {
        requireCertificate(result);
        Result running = options.singlePrecision() ? SinglePrecisionGains.certify(result, monitor) : result;
        return new Controllers(running, options, routineLimit(running, monitor));
    }

    /** The same, for a caller who has the result's limit on the sampling period already. */
    public static Controllers generate(Result result, CodeOptions options, PeriodLimit limit, Monitor monitor) {
        requireCertificate(result);
        // Rounded gains have a limit of their own.
        return options.singlePrecision() ? generate(result, options, monitor) : new Controllers(result, options, limit);
    }

    private static void requireCertificate(Result result) {
        if (!result.isCertified()) {
            throw new IllegalArgumentException(
                    result.network().name() + " has no certificate, so no controllers are generated.");
        }
    }

    private static PeriodLimit routineLimit(Result result, Monitor monitor) {
        return Analysis.of(result).hasRoutinePeriodLimit()
                ? Analysis.of(result).periodLimit(monitor)
                : PeriodLimit.UNKNOWN;
    }

    /** Returns the Java package, or the prefix of the names in C. */
    public String packageName() {
        return packageName;
    }

    /** Returns the text of each file by its name, {@link #mainFile()} last. */
    public Map<String, String> files() {
        return files.texts();
    }

    /** Returns the name of the file with the controllers of the whole network. */
    public String mainFile() {
        return files.mainFile();
    }

    /** Returns the folder of the files: under a source root that of the Java package, and for C the root itself. */
    public Path folder(Path root) {
        return target.language().folder(root, packageName);
    }

    /**
     * Brings the {@link #folder} up to date. Files that are right already are not touched, and only files that were
     * generated from a network of this name are replaced or removed.
     *
     * @throws IOException with a message for the user. If a file cannot be written, none is changed
     */
    public Changes writeTo(Path root) throws IOException {
        return write(folder(root), Map.of());
    }

    /**
     * The same, and notes in the folder which file the controllers came from.
     *
     * @param source the file that describes the network
     * @param replace whether the controllers of another file with a network of this name may go
     * @throws SourceConflictException if they are there and may not, and that file still exists
     */
    public Changes writeTo(Path root, Path source, boolean replace) throws IOException {
        Path folder = folder(root);
        SourceRecord origin = new SourceRecord(folder, mainFile());
        Optional<Path> other = replace ? Optional.empty() : origin.otherSource(source, network);
        if (other.isPresent()) {
            throw new SourceConflictException(folder, network, other.get());
        }
        return write(folder, origin.naming(source));
    }

    private Changes write(Path folder, Map<String, String> notes) throws IOException {
        try {
            OutputFolder.Difference done = new OutputFolder(folder).update(files, notes);
            return new Changes(
                    folder,
                    target,
                    names(done.added()),
                    names(done.changed()),
                    names(done.removed()),
                    names(done.unchanged()));
        } catch (IOException failure) {
            throw new IOException("cannot generate into " + folder + ": " + FileErrors.reason(failure), failure);
        }
    }

    private static List<String> names(List<String> files) {
        return files.stream().map(GeneratedFiles::shortName).toList();
    }

    /** Removes from under a root the generated files of all controllers but these, and no other file. */
    public static void removeAllBut(List<Controllers> current, Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return;
        }
        try (Stream<Path> all = Files.walk(root)) {
            for (Path folder : all.filter(Files::isDirectory).toList()) {
                new OutputFolder(folder)
                        .removeAllBut(current.stream()
                                .filter(controllers -> controllers.folder(root).equals(folder))
                                .map(controllers -> controllers.files)
                                .toList());
            }
        }
    }
}
