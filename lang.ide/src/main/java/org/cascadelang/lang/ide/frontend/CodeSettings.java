package org.cascadelang.lang.ide.frontend;

import java.nio.file.Path;

/**
 * Which controllers to write, and where.
 *
 * @param folder the source folder
 * @param target one of {@link EditorServices#targets()}
 * @param packageName the Java package, or the prefix of the names in C; if blank, it is made from the cascade's name
 * @param replace whether the controllers of another file with the same cascade name may go
 */
public record CodeSettings(Path folder, String target, String packageName, boolean replace) {}
