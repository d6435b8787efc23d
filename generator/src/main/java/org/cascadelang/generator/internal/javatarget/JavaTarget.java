package org.cascadelang.generator.internal.javatarget;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cascadelang.generator.frontend.DeviceNames;
import org.cascadelang.generator.internal.output.GeneratedFiles;
import org.cascadelang.generator.internal.printing.TargetLanguage;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Identifiers;
import org.cascadelang.generator.internal.program.RecordedRun;

/** Prints a class for each controller. That of the network calls the arithmetic of the others. */
public final class JavaTarget implements TargetLanguage {
    private static final Pattern PACKAGE_PART = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    @Override
    public boolean hasSinglePrecision() {
        return false;
    }

    @Override
    public String defaultPackage(String network) {
        String lower = Identifiers.ascii(network).toLowerCase(Locale.ROOT);
        return isLegal(lower) && !DeviceNames.isReserved(lower) ? lower : lower + "_";
    }

    @Override
    public void requirePackage(String name) {
        if (!isLegal(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot be a package. Use ASCII names parted by dots,"
                    + " such as com.acme.plant, that are not Java keywords and do not start with 'java.'.");
        }
        for (String part : name.split("\\.", -1)) {
            if (DeviceNames.isReserved(part)) {
                throw new IllegalArgumentException(
                        "'" + name + "' cannot be a package, since Windows allows no folder called '" + part + "'.");
            }
        }
    }

    private static boolean isLegal(String name) {
        String[] parts = name.split("\\.", -1);
        // The JVM refuses to load users' classes under "java".
        return !parts[0].equals("java")
                && Arrays.stream(parts)
                        .allMatch(part ->
                                PACKAGE_PART.matcher(part).matches() && !Identifiers.JAVA_KEYWORDS.contains(part));
    }

    @Override
    public Path folder(Path root, String packageName) {
        return root.resolve(packageName.replace('.', '/'));
    }

    @Override
    public GeneratedFiles print(ControlProgram program, List<RecordedRun> selfTest, String packageName) {
        GeneratedFiles files = new GeneratedFiles(JavaText.comment(program.name()), GeneratedFiles.INTERRUPTED);
        String start = "package " + packageName + ";\n\n";
        for (int i = 0; i < selfTest.size(); i++) {
            RecordedRun run = selfTest.get(i);
            List<RecordedRun> others = i == selfTest.size() - 1 ? selfTest.subList(0, i) : List.of();
            files.add(
                    JavaSelfTestTemplate.className(run) + ".java",
                    start + new JavaSelfTestTemplate(run, others).render());
        }
        for (ControllerUnit unit : program.units()) {
            files.add(unit.identifier() + ".java", start + new JavaClassTemplate(unit).render());
        }
        return files;
    }
}
