package org.cascadelang.lang.ui.internal.build;

import java.util.Arrays;
import java.util.stream.Stream;
import org.cascadelang.lang.ui.internal.CascadePlugin;
import org.cascadelang.lang.ui.internal.live.BuildMarkers;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;

/** Marks a project whose controllers are generated on save. */
public final class Nature implements IProjectNature {
    private static final String ID = CascadePlugin.ID + ".nature";

    @SuppressWarnings("NullAway.Init") // Eclipse calls setProject first.
    private IProject project;

    static boolean isOn(IProject project) throws CoreException {
        return project.hasNature(ID);
    }

    public static void set(IProject project, boolean on) throws CoreException {
        IProjectDescription description = project.getDescription();
        Stream<String> others = Arrays.stream(description.getNatureIds()).filter(id -> !id.equals(ID));
        description.setNatureIds((on ? Stream.concat(others, Stream.of(ID)) : others).toArray(String[]::new));
        project.setDescription(description, null);
    }

    /** The builder goes first, so that a Java builder compiles the new classes in the same build. */
    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(Builder.ID);
        description.setBuildSpec(
                Stream.concat(Stream.of(builder), otherBuilders(description)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        project.setDescription(description, null);
        BuildMarkers.clear(project);
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Arrays.stream(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(Builder.ID));
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject project) {
        this.project = project;
    }
}
