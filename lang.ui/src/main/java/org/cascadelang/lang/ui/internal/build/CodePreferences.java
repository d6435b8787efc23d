package org.cascadelang.lang.ui.internal.build;

import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IScopeContext;

/**
 * How controllers are generated: as a project says, or else as the workspace does.
 *
 * @param folder relative to the project
 * @param packageName blank for the one that is made from the cascade's name
 */
public record CodePreferences(String folder, String packageName, String target) {
    static final String FOLDER = "folder";
    static final String PACKAGE = "package";
    static final String TARGET = "target";
    static final CodePreferences DEFAULT =
            new CodePreferences("src-gen", "", EditorServices.targets().get(0));

    public static CodePreferences of(Optional<IProject> project) {
        IScopeContext[] scopes = project.stream().map(ProjectScope::new).toArray(IScopeContext[]::new);
        BinaryOperator<String> setting = (key, fallback) -> Platform.getPreferencesService()
                .getString(CascadePlugin.ID, key, fallback, scopes)
                .strip();
        return new CodePreferences(
                setting.apply(FOLDER, DEFAULT.folder),
                setting.apply(PACKAGE, DEFAULT.packageName),
                setting.apply(TARGET, DEFAULT.target));
    }

    Map<String, String> byKey() {
        return Map.of(FOLDER, folder, PACKAGE, packageName, TARGET, target);
    }
}
