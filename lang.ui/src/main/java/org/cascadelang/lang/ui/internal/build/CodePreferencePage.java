package org.cascadelang.lang.ui.internal.build;

import java.util.Locale;
import java.util.Optional;
import org.cascadelang.lang.ide.frontend.EditorServices;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.IWorkbenchPropertyPage;
import org.jspecify.annotations.Nullable;
import org.osgi.service.prefs.BackingStoreException;

/** Edits the {@link CodePreferences} of the workspace, or of a project, which stores only where it differs. */
public final class CodePreferencePage extends FieldEditorPreferencePage
        implements IWorkbenchPreferencePage, IWorkbenchPropertyPage {
    private Optional<IProject> project = Optional.empty();

    public CodePreferencePage() {
        super(GRID);
        setDescription(
                "Where and how controllers are generated. Without a package, each cascade gets one of its own name.");
    }

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    public @Nullable IAdaptable getElement() {
        return project.orElse(null);
    }

    @Override
    public void setElement(IAdaptable element) {
        project = Optional.ofNullable(Adapters.adapt(element, IProject.class));
    }

    private CodePreferences inherited() {
        return project.isPresent() ? CodePreferences.of(Optional.empty()) : CodePreferences.DEFAULT;
    }

    @Override
    protected IPreferenceStore doGetPreferenceStore() {
        PreferenceStore draft = new PreferenceStore() {
            /** The dialog would save it to a file that it does not have. */
            @Override
            public boolean needsSaving() {
                return false;
            }
        };
        inherited().byKey().forEach(draft::setDefault);
        CodePreferences.of(project).byKey().forEach(draft::setValue);
        return draft;
    }

    @Override
    protected void createFieldEditors() {
        StringFieldEditor folder =
                new StringFieldEditor(CodePreferences.FOLDER, "&Folder, from the project:", getFieldEditorParent());
        folder.setEmptyStringAllowed(false);
        folder.setErrorMessage("Name a folder, such as src-gen.");
        addField(folder);
        addField(new StringFieldEditor(CodePreferences.PACKAGE, "&Package, or prefix in C:", getFieldEditorParent()));
        String[][] targets = EditorServices.targets().stream()
                .map(target -> new String[] {
                    "&" + target.substring(0, 1).toUpperCase(Locale.ROOT) + target.substring(1), target
                })
                .toArray(String[][]::new);
        addField(new RadioGroupFieldEditor(
                CodePreferences.TARGET, "Target:", targets.length, targets, getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        super.performOk();
        IEclipsePreferences stored = project.isPresent()
                ? new ProjectScope(project.get()).getNode(CascadePlugin.ID)
                : InstanceScope.INSTANCE.getNode(CascadePlugin.ID);
        inherited().byKey().forEach((key, inherited) -> {
            String value = getPreferenceStore().getString(key);
            if (value.equals(inherited)) {
                stored.remove(key);
            } else {
                stored.put(key, value);
            }
        });
        try {
            stored.flush();
        } catch (BackingStoreException e) {
            CascadePlugin.log(e);
        }
        Builder.runSoon();
        return true;
    }
}
