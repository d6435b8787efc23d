package org.cascadelang.generator.internal.controllers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cascadelang.core.Monitor;
import org.cascadelang.core.Network;
import org.cascadelang.core.Result;
import org.cascadelang.core.internal.analysis.sampling.PeriodLimit;
import org.cascadelang.core.internal.analysis.sampling.Sampling;
import org.cascadelang.generator.Changes;

/** The Java sources of a certified network's controllers. */
public final class Controllers {
    static final String EXTENSION = ".java";

    private final String network;
    private final String packageName;
    private final Map<String, String> files = new LinkedHashMap<>();

    Controllers(Layout layout, Claims claims, String packageName) {
        this.network = layout.network().name();
        this.packageName = packageName;
        for (Law law : layout.laws()) {
            add(law.className(), new ControllerTemplate(law).render());
        }
        add(layout.className(), new NetworkTemplate(layout, claims).render());
    }

    private void add(String className, CharSequence declaration) {
        String text = Stamp.of(className, network) + "\npackage " + packageName + ";\n\n" + declaration;
        files.put(className + EXTENSION, tidy(text));
    }

    /** Xtend ends lines as the platform does, and indents empty ones. */
    private static String tidy(String text) {
        StringBuilder tidy = new StringBuilder(text.length());
        text.lines().forEach(line -> tidy.append(line.stripTrailing()).append('\n'));
        return tidy.toString();
    }

    /** Generates into the default package. */
    public static Controllers generate(Result result) {
        return generate(result, defaultPackage(result.network()));
    }

    /** Generates, with the longest safe period where {@code check} would give it. */
    public static Controllers generate(Result result, String packageName) {
        PeriodLimit limit = Sampling.isRoutine(result)
                ? Sampling.limit(result, Monitor.NONE)
                : new PeriodLimit(PeriodLimit.Kind.UNKNOWN, 0);
        return generate(result, packageName, limit);
    }

    /**
     * Generates, given the limit on the sampling period.
     *
     * @throws IllegalArgumentException with a message for the user, without a certificate or a valid package name
     */
    public static Controllers generate(Result result, String packageName, PeriodLimit limit) {
        if (!result.isCertified()) {
            throw new IllegalArgumentException(
                    result.network().name() + " has no certificate, so no controllers are generated.");
        }
        return new Controllers(
                Layout.of(result.network(), result.gains()), Claims.of(result, limit), requirePackage(packageName));
    }

    /**
     * Returns the name, if Java accepts it for a package.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static String requirePackage(String name) {
        if (!JavaNames.isPackage(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot be a package. Use ASCII names parted by dots,"
                    + " such as com.acme.plant, that are not Java keywords and do not start with 'java.'.");
        }
        return name;
    }

    /** Returns the network's name in lower case, changed only as far as Java demands. */
    public static String defaultPackage(Network network) {
        return JavaNames.defaultPackage(network.name());
    }

    /** Returns the package of all classes. */
    public String packageName() {
        return packageName;
    }

    /** Returns the text of each file by its name, the network's class last. */
    public Map<String, String> files() {
        return Collections.unmodifiableMap(files);
    }

    /**
     * Brings the package's folder under a source root up to date. Files that are right already are not touched, and
     * only files that were generated from this network are replaced or removed.
     *
     * @throws IOException with a message for the user. If a file cannot be written, none is changed
     */
    public Changes writeTo(Path sourceRoot) throws IOException {
        return new PackageFolder(folder(sourceRoot), network).update(files);
    }

    /** Removes from a source root the generated classes of all networks but these, and no other file. */
    public static void removeAllBut(List<Controllers> current, Path sourceRoot) throws IOException {
        if (!Files.isDirectory(sourceRoot)) {
            return;
        }
        try (Stream<Path> all = Files.walk(sourceRoot)) {
            for (Path folder : all.filter(Files::isDirectory).toList()) {
                PackageFolder.removeAllBut(
                        current.stream()
                                .filter(controllers ->
                                        controllers.folder(sourceRoot).equals(folder))
                                .map(controllers -> controllers.network)
                                .toList(),
                        folder);
            }
        }
    }

    private Path folder(Path sourceRoot) {
        return sourceRoot.resolve(packageName.replace('.', '/'));
    }
}
