package org.cascadelang.generator.internal.ctarget;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.cascadelang.generator.internal.output.GeneratedFiles;
import org.cascadelang.generator.internal.printing.TargetLanguage;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Identifiers;
import org.cascadelang.generator.internal.program.RecordedRun;

/**
 * Prints a header and a source file for each controller. The network's source has its own copy of each subsystem's
 * arithmetic, so that every pair compiles alone, and a compiler sees a whole step at once.
 */
public final class CTarget implements TargetLanguage {
    private static final Pattern PREFIX = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    /** With the longest name of a subsystem, that of a file stays within 255 bytes. */
    private static final int LONGEST_PREFIX = 60;

    @Override
    public boolean hasSinglePrecision() {
        return true;
    }

    @Override
    public String defaultPackage(String network) {
        String name = CNames.snakeCase(Identifiers.ascii(network));
        return name.substring(0, Math.min(name.length(), LONGEST_PREFIX));
    }

    @Override
    public void requirePackage(String name) {
        if (!PREFIX.matcher(name).matches() || name.length() > LONGEST_PREFIX) {
            throw new IllegalArgumentException("'" + name + "' cannot be a prefix in C. Use up to " + LONGEST_PREFIX
                    + " ASCII letters, digits and underscores that start with a letter, such as acme_plant.");
        }
    }

    @Override
    public Path folder(Path root, String packageName) {
        return root;
    }

    @Override
    public GeneratedFiles print(ControlProgram program, List<RecordedRun> selfTest, String packageName) {
        // As a package does in Java, the prefix keeps two sets of files from one network apart.
        GeneratedFiles files = new GeneratedFiles(
                CText.comment(program.name()) + ", with the prefix " + packageName,
                "#error \"" + GeneratedFiles.INTERRUPTED + "\"");
        CNames names = new CNames(program, packageName);
        CSelfTestTemplate tests = new CSelfTestTemplate(names, program.precision());
        selfTest.forEach(run -> files.add(names.selfTest(run.unit().identifier()) + ".c", tests.function(run)));
        if (!selfTest.isEmpty()) {
            files.add(names.selfTestProgram() + ".c", tests.program(selfTest));
        }
        CControllerTemplate template = new CControllerTemplate(names, program.precision());
        for (ControllerUnit unit : program.units()) {
            String name = names.type(unit.identifier());
            boolean isNetwork = unit.identifier().equals(program.network().identifier());
            files.add(name + ".c", template.source(unit, isNetwork ? program.subsystems() : List.of(unit)));
            files.add(name + ".h", template.header(unit));
        }
        return files;
    }
}
