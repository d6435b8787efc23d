package org.cascadelang.generator.internal.ctarget;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cascadelang.generator.internal.program.ControlProgram;
import org.cascadelang.generator.internal.program.ControllerUnit;
import org.cascadelang.generator.internal.program.Identifiers;
import org.cascadelang.generator.internal.program.Routine;

/** The names in C of a program's types, functions, macros and files. No two are alike, whatever the model's names. */
final class CNames {
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    private static final String CONTROLLER = "Controller";

    private static final int LONGEST_STEM = 120;

    private final String prefix;

    /** For each subsystem's controller, what stands between the prefix and "controller". */
    private final Map<String, String> stems = new HashMap<>();

    CNames(ControlProgram program, String prefix) {
        this.prefix = prefix;
        Identifiers scope = Identifiers.forFiles();
        for (ControllerUnit unit : program.subsystems()) {
            String name = unit.identifier().substring(0, unit.identifier().length() - CONTROLLER.length());
            // The word ends the stem in every longer name, so the stem cannot hold it.
            String stem = snakeCase(name).replace("controller", "ctrl");
            stems.put(unit.identifier(), scope.claim(stem.substring(0, Math.min(stem.length(), LONGEST_STEM))));
        }
    }

    /** Returns an ASCII identifier in lower case, starting with a letter and with single underscores between words. */
    static String snakeCase(String identifier) {
        String words = WORD_START.matcher(identifier).replaceAll("_").toLowerCase(Locale.ROOT);
        String tidy = words.replaceAll("_+", "_").replaceAll("^_|_$", "");
        return tidy.isEmpty() || Character.isDigit(tidy.charAt(0)) ? "n" + tidy : tidy;
    }

    /** Returns the type of a controller, after which its files are named too. */
    String type(String unit) {
        return stems.containsKey(unit) ? prefix + "_" + stems.get(unit) + "_controller" : prefix + "_controllers";
    }

    String macro(String unit, String name) {
        return type(unit).toUpperCase(Locale.ROOT) + "_" + name;
    }

    /** Returns the name of a routine in the source file of a controller. */
    String function(Routine routine, String fileOf) {
        String name = snakeCase(routine.name());
        return routine.isPublic() ? type(routine.owner()) + "_" + name : internal(routine.owner(), name, fileOf);
    }

    /** Returns the name of a static function or table, which the network's file has for each subsystem. */
    String internal(String owner, String name, String fileOf) {
        return owner.equals(fileOf) ? name : stems.get(owner) + "_" + name;
    }

    /** Returns the function that tests a controller, after which its file is named too. */
    String selfTest(String unit) {
        return type(unit) + "_self_test";
    }

    String selfTestProgram() {
        return prefix + "_self_test";
    }
}
