package org.cascadelang.generator.internal.printing;

import java.nio.file.Path;
import java.util.List;
import org.cascadelang.generator.internal.output.GeneratedFiles;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.RecordedRun;

/** Prints control programs in one language. */
public interface TargetLanguage {
    /** Returns whether it prints programs that compute in single precision. */
    boolean hasSinglePrecision();

    /** Returns a package or prefix that is legal, whatever the network is called. */
    String defaultPackage(String network);

    /**
     * Checks a package or prefix that the user chose.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    void requirePackage(String name);

    /** Returns where the files go. */
    Path folder(Path root, String packageName);

    /** Returns the files of a program, and of a self-test for each recorded run. */
    GeneratedFiles print(ControlProgram program, List<RecordedRun> selfTest, String packageName);
}
