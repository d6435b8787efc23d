package org.cascadelang.lang.ui.internal.wizard;

import java.io.ByteArrayInputStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.cascadelang.lang.ui.internal.build.CodePreferences;
import org.cascadelang.lang.ui.internal.build.Nature;
import org.cascadelang.lang.ui.internal.build.SourceFolder;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a project that generates its controllers on save, into a folder that Java's tools take for a source folder. */
public final class NewProjectWizard extends BasicNewResourceWizard {
    private static final String JAVA_NATURE = "org.eclipse.jdt.core.javanature";

    /** Written by hand, so that the plug-in needs no Java tools, and the project is ready for them if they come. */
    private static final String CLASS_PATH = """
            <?xml version="1.0" encoding="UTF-8"?>
            <classpath>
            \t<classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
            \t<classpathentry kind="src" path="src"/>
            \t<classpathentry kind="src" path="%s"/>
            \t<classpathentry kind="output" path="bin"/>
            </classpath>
            """;

    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void addPages() {
        setWindowTitle("New Cascade Project");
        page.setTitle("Cascade Project");
        page.setDescription("A project that generates the controllers of its Cascade files on every save.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    create(project, description);
                }
            });
        } catch (InvocationTargetException failure) {
            page.setErrorMessage(failure.getTargetException().getMessage());
            return false;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            return false;
        }
        selectAndReveal(project);
        return true;
    }

    private static void create(IProject project, IProjectDescription description) throws CoreException {
        project.create(description, null);
        project.open(null);
        Optional<IFolder> generated = SourceFolder.of(project);
        if (generated.isPresent()) {
            make(generated.get());
            if (CodePreferences.of(Optional.of(project)).target().equals("java")) {
                prepareForJava(project, generated.get());
            }
        }
        Nature.set(project, true);
    }

    /** The location may hold a project already, whose own class path and natures stay. */
    private static void prepareForJava(IProject project, IFolder generated) throws CoreException {
        IFile classPath = project.getFile(".classpath");
        if (classPath.exists()) {
            return;
        }
        make(project.getFolder("src"));
        String path = generated
                .getProjectRelativePath()
                .toPortableString()
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace("\"", "&quot;");
        classPath.create(
                new ByteArrayInputStream(CLASS_PATH.formatted(path).getBytes(StandardCharsets.UTF_8)), true, null);
        if (project.getWorkspace().getNatureDescriptor(JAVA_NATURE) != null && !project.hasNature(JAVA_NATURE)) {
            IProjectDescription description = project.getDescription();
            description.setNatureIds(Stream.concat(Stream.of(JAVA_NATURE), Arrays.stream(description.getNatureIds()))
                    .toArray(String[]::new));
            project.setDescription(description, null);
        }
    }

    private static void make(IFolder folder) throws CoreException {
        if (!folder.exists()) {
            if (folder.getParent() instanceof IFolder parent) {
                make(parent);
            }
            folder.create(true, true, null);
        }
    }
}
