package org.cascadelang.lang.ide.internal.session;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cascadelang.lang.ide.frontend.Example;
import org.cascadelang.lang.ide.internal.text.BundledResources;

/** The examples, which the build copies from the project's {@code examples} folder. */
final class Examples {
    private static final String FOLDER = "/org/cascadelang/lang/ide/examples/";
    private static final Pattern NEEDS_ANOTHER_FILE = Pattern.compile("(?m)^\\s*import\\s*\"|\\bload\\(");
    private static final Pattern FIRST_COMMENT = Pattern.compile("(?m)(?:^//.*\\R)+");

    private Examples() {}

    static List<Example> bundled() {
        return Arrays.stream(resource("index.txt").split(" "))
                .map(file -> example(file.replace(".cascade", ""), resource(file)))
                .filter(example -> !NEEDS_ANOTHER_FILE.matcher(example.text()).find())
                .toList();
    }

    private static Example example(String name, String text) {
        Matcher comment = FIRST_COMMENT.matcher(text);
        String words = comment.find()
                ? comment.group().replaceAll("\\s*(?m:^)//\\s*", " ").strip()
                : "";
        return new Example(name, words.split("(?<=[^A-Z]\\.) (?=[A-Z])", 2)[0], text);
    }

    private static String resource(String name) {
        return BundledResources.text(FOLDER + name);
    }
}
