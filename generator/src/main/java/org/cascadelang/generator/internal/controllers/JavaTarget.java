package org.cascadelang.generator.internal.controllers;

import java.nio.file.Path;
import org.cascadelang.core.Result;
import org.cascadelang.core.analysis.PeriodLimit;
import org.cascadelang.generator.internal.output.GeneratedFiles;

/** Prints controllers as Java. */
public final class JavaTarget {
    public boolean hasSinglePrecision() {
        return false;
    }

    public String defaultPackage(String network) {
        return JavaNames.defaultPackage(network);
    }

    public void requirePackage(String name) {
        if (!JavaNames.isPackage(name)) {
            throw new IllegalArgumentException("'" + name + "' cannot be a package. Use ASCII names parted by dots,"
                    + " such as com.acme.plant, that are not Java keywords and do not start with 'java.'.");
        }
    }

    public Path folder(Path root, String packageName) {
        return root.resolve(packageName.replace('.', '/'));
    }

    public GeneratedFiles print(Result result, PeriodLimit limit, String packageName) {
        return print(Layout.of(result.network(), result.gains()), Claims.of(result, limit), packageName);
    }

    GeneratedFiles print(Layout layout, Claims claims, String packageName) {
        GeneratedFiles files =
                new GeneratedFiles(JavaText.comment(layout.network().name()), GeneratedFiles.INTERRUPTED);
        String start = "package " + packageName + ";\n\n";
        for (Law law : layout.laws()) {
            files.add(law.className() + ".java", start + new ControllerTemplate(law).render());
        }
        files.add(layout.className() + ".java", start + new NetworkTemplate(layout, claims).render());
        return files;
    }
}
