package org.cascadelang.generator.internal.output;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files of one network in one language, which belong in one folder. The last is the main one. */
public final class GeneratedFiles {
    /** What a compiler should show while the files are incomplete. */
    public static final String INTERRUPTED = "Generating these controllers was interrupted. Generate them again.";

    private static final String JAVA = ".java";

    private final String owner;
    private final String compileError;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private String mainFile = "";

    /**
     * Starts without files.
     *
     * @param owner tells these files from others in the folder: the network's name, as a comment may hold it
     * @param compileError a line at which a compiler of the language stops
     */
    public GeneratedFiles(String owner, String compileError) {
        this.owner = owner;
        this.compileError = compileError;
    }

    /** Adds a file, whose first line becomes its stamp. */
    public void add(String file, CharSequence text) {
        StringBuilder tidy = new StringBuilder(Stamp.of(file, owner)).append('\n');
        // Xtend ends lines as the platform does, and indents empty ones.
        text.toString()
                .lines()
                .forEach(line -> tidy.append(line.stripTrailing()).append('\n'));
        texts.put(file, tidy.toString());
        mainFile = file;
    }

    /** Returns the text of each file by its name. */
    public Map<String, String> texts() {
        return Collections.unmodifiableMap(texts);
    }

    /** Returns the name of the last file. */
    public String mainFile() {
        return mainFile;
    }

    /** Returns the class of a Java file, and the whole name of any other. */
    public static String shortName(String file) {
        return file.endsWith(JAVA) ? file.substring(0, file.length() - JAVA.length()) : file;
    }

    String owner() {
        return owner;
    }

    /** Returns what stands in for the main file while the others change. */
    String placeholder() {
        return Stamp.of(mainFile, owner) + "\n" + compileError + "\n";
    }
}
